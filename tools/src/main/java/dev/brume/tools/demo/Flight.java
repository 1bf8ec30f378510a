package dev.brume.tools.demo;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PresentParameters;
import dev.brume.vulkan.BrumeVulkan;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** The demo in a window, where keys fly over the landscape and change its fog. Runs on the main thread. */
public final class Flight {
    private static final int WIDTH = 1120;
    private static final int HEIGHT = 600;

    /** After a pause, such as a compile, the camera goes on from where it was. */
    private static final float LONGEST_STEP_SECONDS = 0.25f;

    private static final float NANOS_A_SECOND = 1e9f;

    private Flight() {}

    /**
     * Runs until the window is closed.
     *
     * @param settings completes the device's builder
     * @throws IOException if there is no display
     */
    public static void run(UnaryOperator<DeviceBuilder> settings) throws IOException {
        Controls controls = new Controls();
        try (GlfwWindow window = GlfwWindow.open("Brume", WIDTH, HEIGHT, controls::press);
                Device device = settings.apply(BrumeVulkan.window(window)).create()) {
            Scene scene = new Scene(device);
            Caption caption = new Caption(device, Controls.HELP);
            long before = System.nanoTime();
            while (window.handleEvents()) {
                long now = System.nanoTime();
                controls.fly(window::isHeld, Math.min(LONGEST_STEP_SECONDS, (now - before) / NANOS_A_SECOND));
                before = now;
                fit(device, window);
                device.beginScene();
                scene.draw(controls.camera(), controls.weather());
                caption.draw(controls.weather().describe());
                device.endScene();
                device.present();
            }
        }
    }

    private static void fit(Device device, GlfwWindow window) {
        PresentParameters current = device.getPresentParameters();
        PresentParameters wanted = current.withSize(Math.max(1, window.width()), Math.max(1, window.height()));
        if (!wanted.equals(current)) {
            device.reset(wanted);
        }
    }
}
