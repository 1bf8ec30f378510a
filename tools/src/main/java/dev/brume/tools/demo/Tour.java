package dev.brume.tools.demo;

import dev.brume.Device;
import dev.brume.PresentParameters;
import java.util.ArrayList;
import java.util.List;

/** A short flight over the landscape that meets a new kind of fog every few frames. Used from one thread. */
public final class Tour {
    /** Small, like the landscape's detail, so that a software rasteriser's frames do not hide a stutter. */
    public static final PresentParameters SIZE = PresentParameters.of(320, 180);

    private static final int LAND_COARSENESS = 5;
    private static final int FRAMES_A_WEATHER = 12;
    private static final float RADIANS_A_FRAME = 0.004f;

    private final Device device;
    private final Scene scene;
    private final Camera camera = new Camera();
    private final List<Weather> weathers = new ArrayList<>();
    private int frame;

    /** Builds the landscape on a device, which owns it from then on. */
    public Tour(Device device) {
        this.device = device;
        scene = new Scene(device, LAND_COARSENESS);
        for (Weather.Source source : Weather.Source.values()) {
            Weather weather = Weather.FIRST.with(source);
            if (source.suppliesFactor()) {
                weathers.add(weather);
                continue;
            }
            for (Weather.Formula formula : Weather.Formula.values()) {
                weathers.add(weather.with(formula));
            }
        }
    }

    /** Returns the number of frames in the whole tour. */
    public int length() {
        return weathers.size() * FRAMES_A_WEATHER;
    }

    /** Draws and presents the next frame. */
    public void next() {
        device.beginScene();
        scene.draw(camera, weathers.get(frame++ / FRAMES_A_WEATHER));
        device.endScene();
        device.present();
        camera.turn(RADIANS_A_FRAME, 0);
    }
}
