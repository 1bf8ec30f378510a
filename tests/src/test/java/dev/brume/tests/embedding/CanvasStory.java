package dev.brume.tests.embedding;

import static org.junit.jupiter.api.Assertions.*;

import dev.brume.Device;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.awt.BrumeCanvas;
import dev.brume.vulkan.BrumeVulkan;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javax.swing.JFrame;

/**
 * Does to a canvas what a Swing program may, looks at the screen after each step, and prints the step's name. Frames are
 * presented only from {@code paint}, so each step also shows that the canvas asks to be painted when it must.
 */
final class CanvasStory {
    private static final int BACKGROUND = 0xFF404040;
    private static final int FIELD = 0xFF2060C0;
    private static final int CORNER = 0xFFFF8000;
    private static final int LEFT = 20;
    private static final int TOP = 10;
    private static final int LOOKS = 1500;

    private final Path folder;
    private final int scale;
    private volatile Device device;
    private final BrumeCanvas canvas = new BrumeCanvas() {
        @Override
        public void paint(Graphics graphics) {
            if (device != null) {
                device.present();
            }
        }
    };

    private CanvasStory(Path folder, int scale) {
        this.folder = folder;
        this.scale = scale;
    }

    public static void main(String[] arguments) {
        System.setProperty("sun.java2d.uiScale", arguments[1]);
        try {
            new CanvasStory(Path.of(arguments[0]), Integer.parseInt(arguments[1])).tell();
        } catch (Exception | AssertionError e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private void tell() throws Exception {
        JFrame first = frame(0);
        JFrame second = frame(200);
        EventQueue.invokeAndWait(() -> {
            canvas.setBounds(LEFT, TOP, 60, 40);
            first.add(canvas);
            device = BrumeVulkan.window(canvas).create();
            draw();
        });
        step("shown", () -> first.setVisible(true), () -> shows(0, 60, 40, true));
        click();
        step("stretched", () -> canvas.setSize(120, 80), () -> shows(0, 120, 80, false));
        Runnable reset = () -> {
            device.reset(device.getPresentParameters().withSize(canvas.width(), canvas.height()));
            draw();
            canvas.repaint();
        };
        step("resized", reset, () -> shows(0, 120, 80, true));
        step("hidden", () -> canvas.setVisible(false), this::isGone);
        step("", () -> canvas.setVisible(true), () -> shows(0, 120, 80, true));
        step("removed", () -> first.remove(canvas), this::isGone);
        // Nothing is drawn from here on, so the back buffer must survive.
        step("added", () -> first.add(canvas), () -> shows(0, 120, 80, true));
        Runnable move = () -> {
            first.dispose();
            second.add(canvas);
            second.setVisible(true);
        };
        step("moved", move, () -> shows(200, 120, 80, true));
        JFrame cover = frame(200);
        step("", () -> cover.setVisible(true), () -> pixel(Screen.read(folder), 200, 5, 5) == BACKGROUND);
        step("uncovered", cover::dispose, () -> shows(200, 120, 80, true));
        race(second);
        addASecondCanvas(second);
        Runnable close = () -> {
            second.dispose();
            device.close();
            device = null;
        };
        step("closed", close, () -> !shows(200, 120, 80, true));
    }

    private static JFrame frame(int x) {
        JFrame frame = new JFrame();
        frame.setUndecorated(true);
        frame.setLayout(null);
        frame.setBackground(new Color(BACKGROUND));
        frame.getContentPane().setBackground(new Color(BACKGROUND));
        frame.setBounds(x, 0, 180, 150);
        return frame;
    }

    /** A field with a single pixel in its top left corner, which only a picture of the right size shows as one. */
    private void draw() {
        device.colorFill(device.getRenderTarget(0), null, FIELD);
        device.colorFill(device.getRenderTarget(0), new Rect(0, 0, 1, 1), CORNER);
    }

    private void click() throws Exception {
        CompletableFuture<MouseEvent> press = new CompletableFuture<>();
        canvas.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                press.complete(event);
            }
        });
        Robot robot = new Robot();
        robot.mouseMove(LEFT + 30, TOP + 20);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        MouseEvent event = press.get(30, TimeUnit.SECONDS);
        assertEquals("30 20", event.getX() + " " + event.getY());
        step("clicked", () -> robot.mouseMove(0, 240), () -> shows(0, 60, 40, true));
    }

    /** Shows an additional chain in a canvas below the first. */
    private void addASecondCanvas(JFrame frame) throws Exception {
        BrumeCanvas other = new BrumeCanvas();
        other.setBounds(LEFT, TOP + 90, 40, 30);
        EventQueue.invokeAndWait(() -> frame.add(other));
        try (SwapChain chain =
                BrumeVulkan.createAdditionalSwapChain(device, other, PresentParameters.of(8, 8), SwapOptions.DEFAULT)) {
            device.colorFill(chain.getBackBuffer(0), null, CORNER);
            step("second", () -> {}, () -> {
                chain.present();
                return Screen.read(folder).get((200 + LEFT + 5) * scale, (TOP + 95) * scale) == CORNER
                        && shows(200, 120, 80, true);
            });
        }
        EventQueue.invokeAndWait(() -> frame.remove(other));
    }

    /** Removes, resizes and adds the canvas while another thread presents. */
    private void race(JFrame frame) throws Exception {
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Void> presenting = CompletableFuture.runAsync(() -> {
            while (!over.get()) {
                device.present();
                LockSupport.parkNanos(100_000);
            }
        });
        for (int i = 20; i >= 0; i--) {
            int width = 120 - i;
            EventQueue.invokeAndWait(() -> {
                frame.remove(canvas);
                frame.add(canvas);
                canvas.setSize(width, 80);
            });
        }
        over.set(true);
        presenting.join();
        step("raced", canvas::repaint, () -> shows(200, 120, 80, true));
    }

    private void step(String name, Runnable action, Callable<Boolean> outcome) throws Exception {
        EventQueue.invokeAndWait(action);
        for (int look = 0; !outcome.call(); look++) {
            assertTrue(look < LOOKS, "the screen never showed the step '" + name + "'");
            Thread.sleep(20);
        }
        System.out.print(name.isEmpty() ? "" : name + " ");
    }

    private boolean isGone() throws Exception {
        device.present();
        return canvas.width() == 0 && canvas.height() == 0 && pixel(Screen.read(folder), 0, 5, 5) == BACKGROUND;
    }

    /** Returns whether the field covers just the canvas and, if {@code sharp}, has its one corner pixel. */
    private boolean shows(int frameX, int width, int height, boolean sharp) throws Exception {
        Pixels screen = Screen.read(folder);
        int right = width * scale;
        int bottom = height * scale;
        return canvas.width() == right
                && canvas.height() == bottom
                && pixel(screen, frameX, right - 1, bottom - 1) == FIELD
                && pixel(screen, frameX, right, bottom - 1) == BACKGROUND
                && pixel(screen, frameX, right - 1, bottom) == BACKGROUND
                && pixel(screen, frameX, 0, 0) == CORNER
                && sharp == (pixel(screen, frameX, 1, 1) == FIELD);
    }

    private int pixel(Pixels screen, int frameX, int x, int y) {
        return screen.get((frameX + LEFT) * scale + x, TOP * scale + y);
    }
}
