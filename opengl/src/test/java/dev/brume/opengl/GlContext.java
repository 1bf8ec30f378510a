package dev.brume.opengl;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.*;

import org.lwjgl.opengl.GL;

/** A hidden window of 64 x 64, whose context is current on the thread that opened it. */
final class GlContext implements AutoCloseable {
    private final long window;

    GlContext(boolean core) {
        assertTrue(glfwInit(), "OpenGL needs a display; use scripts/test or xvfb-run");
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, core ? GLFW_OPENGL_CORE_PROFILE : GLFW_OPENGL_COMPAT_PROFILE);
        window = glfwCreateWindow(64, 64, "test", 0, 0);
        assertNotEquals(0, window, "no OpenGL 3.3 driver");
        glfwMakeContextCurrent(window);
        GL.createCapabilities();
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        glfwDestroyWindow(window);
    }
}
