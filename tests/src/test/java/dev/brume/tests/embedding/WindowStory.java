package dev.brume.tests.embedding;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.lwjgl.glfw.GLFW.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.examples.GlfwWindow;
import dev.brume.vulkan.BrumeVulkan;
import dev.brume.vulkan.VulkanWindow;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;
import java.nio.file.Path;
import java.util.List;
import org.lwjgl.vulkan.VkInstance;

/** Takes a window through all that can happen to one, checks the screen after each step, and prints the step's name. */
final class WindowStory implements VulkanWindow {
    private static final int CORNER = 0xFFFFFFFF;

    private final GlfwWindow window;
    private final Path screen;
    private boolean minimised;
    private int color = 0xFF102030;

    private WindowStory(GlfwWindow window, Path screen) {
        this.window = window;
        this.screen = screen;
    }

    public static void main(String[] args) throws Exception {
        try (GlfwWindow window = new GlfwWindow(64, 48, "test")) {
            glfwSetWindowPos(window.handle(), 0, 0);
            WindowStory story = new WindowStory(window, Path.of(args[0]));
            try (Device device = BrumeVulkan.window(story).noPipelineCache().create()) {
                story.changeSizeAndSettings(device);
                story.failAndRecover(device);
            }
        }
        assertEquals(0, Vk.liveObjects());
    }

    private void changeSizeAndSettings(Device device) throws Exception {
        assertEquals(64, device.getPresentParameters().width());
        expect("shown", device);

        glfwSetWindowSize(window.handle(), 128, 96);
        expect("stretched", device);
        device.reset(PresentParameters.of(128, 96).withMultiSampleType(D3DMULTISAMPLE_4_SAMPLES));
        expect("multisampled", device);
        device.reset(PresentParameters.of(128, 96).withPresentationInterval(D3DPRESENT_INTERVAL_IMMEDIATE));
        expect("immediate", device);
        device.reset(PresentParameters.of(32, 32));
        expect("vsync", device);

        // Xvfb has no window manager that could minimise a window.
        minimised = true;
        for (int frame = 0; frame < 20; frame++) {
            draw(device, 0xFFFF0000);
        }
        assertEquals(color, Screen.read(screen).get(window.width() - 1, 0));
        minimised = false;
        expect("restored", device);
    }

    private void failAndRecover(Device device) throws Exception {
        for (String call : List.of("vkAcquireNextImageKHR", "vkQueuePresentKHR")) {
            Faults.inject(call, Faults.Kind.OUT_OF_DATE, 0, 1);
            draw(device, color);
            assertEquals(1, Faults.clear());
            expect("outdated", device);
        }
        Faults.inject("vkQueueSubmit", Faults.Kind.OUT_OF_DEVICE_MEMORY, 1, 1);
        assertEquals(
                D3DERR_OUTOFVIDEOMEMORY,
                assertThrows(D3DException.class, () -> draw(device, color)).code());
        expect("starved", device);

        Faults.inject("vkQueuePresentKHR", Faults.Kind.DEVICE_LOST, 0, 1);
        assertEquals(
                D3DERR_DEVICELOST,
                assertThrows(D3DException.class, () -> draw(device, color)).code());
        device.reset(PresentParameters.of(128, 96));
        expect("lost", device);
    }

    /** Draws a new colour, with a white top left quarter. */
    private static void draw(Device device, int argb) {
        PresentParameters size = device.getPresentParameters();
        device.clear(D3DCLEAR_TARGET, argb, 1, 0);
        device.clear(List.of(new Rect(0, 0, size.width() / 2, size.height() / 2)), D3DCLEAR_TARGET, CORNER, 1, 0);
        device.present();
    }

    /** Presents one frame, and waits for it to reach the screen. */
    private void expect(String step, Device device) throws Exception {
        glfwPollEvents();
        color += 0x101008;
        draw(device, color);
        int right = window.width() - 1;
        int bottom = window.height() - 1;
        Pixels shown = Screen.await(screen, right, bottom, color);
        assertEquals(color, shown.get(right, bottom), step);
        assertEquals(CORNER, shown.get(right / 2 - 4, bottom / 2 - 4), step);
        System.out.print(step + " ");
    }

    @Override
    public List<String> instanceExtensions() {
        return window.instanceExtensions();
    }

    @Override
    public long createSurface(VkInstance instance) {
        return window.createSurface(instance);
    }

    @Override
    public int width() {
        return minimised ? 0 : window.width();
    }

    @Override
    public int height() {
        return minimised ? 0 : window.height();
    }
}
