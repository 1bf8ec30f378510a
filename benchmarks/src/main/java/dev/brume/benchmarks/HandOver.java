package dev.brume.benchmarks;

import static dev.brume.D3D9.*;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.Query;
import dev.brume.Surface;
import dev.brume.opengl.GlFrame;
import java.util.Arrays;
import java.util.Locale;
import org.lwjgl.opengl.GL;

/** Times the ways from a finished frame of 1920 x 1080 to an OpenGL texture, until both APIs are idle again. */
final class HandOver {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final int UNTIMED_FRAMES = 30;
    private static final int TIMED_FRAMES = 60;

    private final Device device;
    private final Query drawn;

    private HandOver(Device device) {
        this.device = device;
        drawn = device.createQuery(D3DQUERYTYPE_EVENT);
    }

    /** Returns whether sharing costs under a tenth of {@code readPixels} and an upload. */
    static boolean measure() {
        openContext();
        try (Device device = Brume.headless(WIDTH, HEIGHT).noPipelineCache().create();
                GlFrame shared = GlFrame.of(device);
                GlFrame copied = GlFrame.copying(device)) {
            return new HandOver(device).compare(shared, copied);
        } finally {
            glfwTerminate();
        }
    }

    private static void openContext() {
        if (!glfwInit()) {
            throw new IllegalStateException("OpenGL needs a display; run this under xvfb-run");
        }
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        long window = glfwCreateWindow(1, 1, "Brume", 0, 0);
        if (window == 0) {
            throw new IllegalStateException("no driver has OpenGL 3.2; install one, such as Mesa's llvmpipe");
        }
        glfwMakeContextCurrent(window);
        GL.createCapabilities();
    }

    private boolean compare(GlFrame shared, GlFrame copied) {
        Surface color = device.getBackBuffer();
        Surface depth = device.getDepthStencilSurface();
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, WIDTH, HEIGHT, 0, GL_BGRA, GL_UNSIGNED_BYTE, 0L);
        double byHand = time("readPixels and upload", () -> {
            int[] argb = device.readPixels().toArray();
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, argb);
        });
        time("copied", () -> {
            copied.update(color, null);
            copied.finish();
        });
        shared.update(color, null);
        if (!shared.isShared()) {
            System.out.println("these drivers do not share memory");
            return false;
        }
        double sharing = time("shared", () -> shared.update(color, null));
        time("shared, with depth", () -> shared.update(color, depth));
        shared.colorTexture();
        time("shared, with depth, turned into textures", () -> shared.update(color, depth));
        System.out.printf(Locale.ROOT, "shared / readPixels and upload: %.3f%n", sharing / byHand);
        return sharing < byHand / 10;
    }

    private double time(String name, Runnable handOver) {
        double[] millis = new double[TIMED_FRAMES];
        for (int frame = -UNTIMED_FRAMES; frame < TIMED_FRAMES; frame++) {
            device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFF808080 + frame, 1, 0);
            drawn.issue(D3DISSUE_END);
            drawn.getData();
            long start = System.nanoTime();
            handOver.run();
            glFinish();
            millis[Math.max(frame, 0)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "%-42s %6.2f ms%n", name, millis[TIMED_FRAMES / 2]);
        return millis[TIMED_FRAMES / 2];
    }
}
