package dev.brume.tools.demo;

import static org.lwjgl.glfw.GLFW.*;

import dev.brume.vulkan.VulkanWindow;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWVulkan;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkInstance;

/** GLFW and its one window. Whoever opens it closes it, after its device, and uses it from the main thread. */
final class GlfwWindow implements VulkanWindow, AutoCloseable {
    private final long handle;

    private GlfwWindow(long handle) {
        this.handle = handle;
    }

    /** Opens a window that tells {@code onKey} of each key that is pressed or repeats. Escape closes it. */
    static GlfwWindow open(String title, int width, int height, IntConsumer onKey) throws IOException {
        if (!glfwInit()) {
            throw noWindow();
        }
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        long handle = glfwCreateWindow(width, height, title, MemoryUtil.NULL, MemoryUtil.NULL);
        if (handle == MemoryUtil.NULL) {
            IOException failure = noWindow();
            glfwTerminate();
            throw failure;
        }
        glfwSetKeyCallback(handle, (window, key, scanCode, action, modifiers) -> {
            if (key == GLFW_KEY_ESCAPE) {
                glfwSetWindowShouldClose(window, true);
            } else if (action != GLFW_RELEASE) {
                onKey.accept(key);
            }
        });
        return new GlfwWindow(handle);
    }

    /** Handles events, waiting for as long as the window is minimised. Returns whether it is still wanted. */
    boolean handleEvents() {
        glfwPollEvents();
        while (!glfwWindowShouldClose(handle)
                && (width() == 0 || height() == 0 || glfwGetWindowAttrib(handle, GLFW_ICONIFIED) == GLFW_TRUE)) {
            glfwWaitEvents();
        }
        return !glfwWindowShouldClose(handle);
    }

    boolean isHeld(int key) {
        return glfwGetKey(handle, key) == GLFW_PRESS;
    }

    @Override
    public List<String> instanceExtensions() {
        PointerBuffer names = GLFWVulkan.glfwGetRequiredInstanceExtensions();
        return names == null
                ? List.of()
                : IntStream.range(0, names.remaining())
                        .mapToObj(names::getStringUTF8)
                        .toList();
    }

    @Override
    public long createSurface(VkInstance instance) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer surface = stack.callocLong(1);
            return GLFWVulkan.glfwCreateWindowSurface(instance, handle, null, surface) == 0 ? surface.get(0) : 0;
        }
    }

    @Override
    public int width() {
        int[] width = new int[1];
        glfwGetFramebufferSize(handle, width, null);
        return width[0];
    }

    @Override
    public int height() {
        int[] height = new int[1];
        glfwGetFramebufferSize(handle, null, height);
        return height[0];
    }

    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        glfwDestroyWindow(handle);
        glfwTerminate();
    }

    private static IOException noWindow() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return new IOException("cannot open a window (" + MemoryUtil.memUTF8Safe(description.get(0))
                    + "); run this on a desktop, or without --window to get a picture");
        }
    }
}
