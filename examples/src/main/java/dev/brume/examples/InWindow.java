package dev.brume.examples;

import static dev.brume.D3D9.*;
import static org.lwjgl.glfw.GLFW.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.vulkan.BrumeVulkan;
import java.util.concurrent.atomic.AtomicBoolean;

/** Draws in a resizable window. V switches vsync, and Escape ends the program. */
public final class InWindow {
    private InWindow() {}

    /** Runs until the window is closed, or for as many frames as the first argument says. */
    public static void main(String[] args) {
        long frames = args.length > 0 ? Long.parseLong(args[0]) : Long.MAX_VALUE;
        Floor floor = new Floor();
        try (GlfwWindow window = new GlfwWindow(800, 500, "Brume");
                Device device = BrumeVulkan.window(window).create()) {
            AtomicBoolean vsync = new AtomicBoolean(true);
            glfwSetKeyCallback(window.handle(), (handle, key, code, action, modifiers) -> {
                if (action == GLFW_PRESS && key == GLFW_KEY_V) {
                    vsync.set(!vsync.get());
                } else if (key == GLFW_KEY_ESCAPE) {
                    glfwSetWindowShouldClose(handle, true);
                }
            });
            for (long frame = 0; frame < frames && !glfwWindowShouldClose(window.handle()); frame++) {
                glfwPollEvents();
                int width = window.width();
                int height = window.height();
                if (width == 0 || height == 0) {
                    glfwWaitEvents();
                } else {
                    int interval = vsync.get() ? D3DPRESENT_INTERVAL_DEFAULT : D3DPRESENT_INTERVAL_IMMEDIATE;
                    drawFrame(device, PresentParameters.of(width, height).withPresentationInterval(interval), floor);
                }
            }
        }
    }

    private static void drawFrame(Device device, PresentParameters wanted, Floor floor) {
        try {
            if (device.testCooperativeLevel() != D3D_OK || !wanted.equals(device.getPresentParameters())) {
                device.reset(wanted);
            }
            device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Floor.SKY, 1f, 0);
            floor.draw(device, (float) glfwGetTime() / 5);
            device.present();
        } catch (D3DException e) {
            // The next frame resets a lost device.
            if (e.code() != D3DERR_DEVICELOST) {
                throw e;
            }
        }
    }
}
