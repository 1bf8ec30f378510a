package dev.brume.tools.demo;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import java.util.List;

/**
 * The demo's picture: on top the mist that a program supplies, and below it a panel for each source and formula. Used
 * from one thread.
 */
public final class Poster {
    private static final List<Weather.Source> COLUMNS =
            List.of(Weather.Source.VERTEX, Weather.Source.RANGE, Weather.Source.TABLE_W, Weather.Source.TABLE_Z);
    private static final int GAP = 4;
    private static final int PANEL_WIDTH = 317;
    private static final int PANEL_HEIGHT = 132;
    private static final int HEADING_HEIGHT = 32;
    private static final int BANNER_HEIGHT = 440;
    private static final int INSET = 10;
    private static final int WIDTH = COLUMNS.size() * (PANEL_WIDTH + GAP) - GAP;
    private static final int GRID_TOP = BANNER_HEIGHT + 2 * HEADING_HEIGHT;
    private static final int HEIGHT = GRID_TOP + Weather.Formula.values().length * (PANEL_HEIGHT + GAP) - GAP;

    // The panels look wide, where range fog departs from vertex fog, and down on the lake, where table fog does.
    private static final float PANEL_FIELD_DEGREES = 122;
    private static final float PANEL_RISE = 50;
    private static final float PANEL_ADVANCE = 60;
    private static final float PANEL_TILT = -0.12f;

    private static final int PAPER = 0xFF1B2133;
    private static final int RULE = 0xFF39415C;
    private static final Lettering TITLE = new Lettering(34, 2.6f, 0.62f, 0xFFFFFAF0);
    private static final int TITLE_BASELINE = 58;
    private static final Lettering HEADING = new Lettering(11, 1.5f, 0.38f, 0xFFFFEEDD);
    private static final Lettering DETAIL = new Lettering(8, 1f, 0.42f, 0xFFB4BBD4);
    private static final Lettering FORMULA = new Lettering(10, 1.5f, 0.42f, PAPER);

    private final Device device;
    private final Scene scene;
    private final Canvas canvas = Canvas.filled(WIDTH, HEIGHT, PAPER);

    private Poster(Device device) {
        this.device = device;
        this.scene = new Scene(device);
    }

    /** Draws the picture on a device of its own. */
    public static Pixels draw(DeviceBuilder builder) {
        try (Device device =
                builder.presentParameters(doubled(WIDTH, BANNER_HEIGHT)).create()) {
            Poster poster = new Poster(device);
            poster.drawBanner();
            poster.drawGrid();
            return Pixels.of(WIDTH, HEIGHT, poster.canvas.pixels());
        }
    }

    /** Returns where the panel of a source and a formula lies. */
    static Rect panel(Weather.Source source, Weather.Formula formula) {
        int left = COLUMNS.indexOf(source) * (PANEL_WIDTH + GAP);
        int top = GRID_TOP + formula.ordinal() * (PANEL_HEIGHT + GAP);
        return new Rect(left, top, left + PANEL_WIDTH, top + PANEL_HEIGHT);
    }

    /** One view whose halves get the same mist in different ways, and so meet without a seam. */
    private void drawBanner() {
        device.beginScene();
        device.setRenderState(D3DRS_SCISSORTESTENABLE, true);
        int left = 0;
        for (Weather.Source source : List.of(Weather.Source.SPECULAR_ALPHA, Weather.Source.SHADER)) {
            device.setScissorRect(new Rect(2 * left, 0, 2 * left + WIDTH, 2 * BANNER_HEIGHT));
            scene.draw(new Camera(), Weather.FIRST.with(source));
            writeHeading(source, left, BANNER_HEIGHT);
            left += WIDTH / 2;
        }
        device.endScene();
        paste(0, 0);
        TITLE.write(canvas, "Brume", (WIDTH - TITLE.width("Brume")) / 2, TITLE_BASELINE);
        canvas.fill(new Rect(0, BANNER_HEIGHT + HEADING_HEIGHT, WIDTH, BANNER_HEIGHT + HEADING_HEIGHT + 1), RULE);
    }

    private void drawGrid() {
        device.reset(doubled(PANEL_WIDTH, PANEL_HEIGHT));
        Camera camera = new Camera(PANEL_FIELD_DEGREES);
        camera.move(0, PANEL_RISE, PANEL_ADVANCE);
        camera.turn(0, PANEL_TILT);
        for (Weather.Source source : COLUMNS) {
            writeHeading(source, panel(source, Weather.Formula.LINEAR).left(), GRID_TOP - HEADING_HEIGHT);
            for (Weather.Formula formula : Weather.Formula.values()) {
                device.beginScene();
                scene.draw(camera, Weather.FIRST.with(source).with(formula));
                device.endScene();
                Rect panel = panel(source, formula);
                paste(panel.left(), panel.top());
                FORMULA.write(canvas, formula.name(), panel.left() + INSET, panel.top() + 2 * INSET);
            }
        }
    }

    private void writeHeading(Weather.Source source, int left, int top) {
        float baseline = top + (HEADING_HEIGHT + HEADING.height() + 1) / 2;
        HEADING.write(canvas, source.title, left + INSET, baseline);
        DETAIL.write(canvas, source.detail, left + HEADING.width(source.title) + 2.5f * INSET, baseline);
    }

    private void paste(int left, int top) {
        Pixels view = device.readPixels();
        canvas.pasteHalved(new Canvas(view.width(), view.height(), view.toArray()), left, top);
    }

    /** Views are drawn at twice their size, which smooths edges alike on every GPU. */
    private static PresentParameters doubled(int width, int height) {
        return PresentParameters.of(2 * width, 2 * height);
    }
}
