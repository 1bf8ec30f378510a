package dev.brume.examples;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.vulkan.VulkanWindow;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWVulkan;
import org.lwjgl.vulkan.VkInstance;

/** A GLFW window that Brume can draw to. Like all of GLFW, it belongs to the main thread. */
public final class GlfwWindow implements VulkanWindow, AutoCloseable {
    private final long handle;
    private final int[] size = {0};

    /** Starts GLFW and opens a window. */
    public GlfwWindow(int width, int height, String title) {
        if (!glfwInit()) {
            throw new IllegalStateException("GLFW did not start; is there a display?");
        }
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        handle = glfwCreateWindow(width, height, title, 0, 0);
        if (handle == 0) {
            glfwTerminate();
            throw new IllegalStateException("GLFW could not open a window");
        }
    }

    /** Returns GLFW's handle of the window. */
    public long handle() {
        return handle;
    }

    @Override
    public List<String> instanceExtensions() {
        List<String> names = new ArrayList<>();
        PointerBuffer required = GLFWVulkan.glfwGetRequiredInstanceExtensions();
        while (required != null && required.hasRemaining()) {
            names.add(required.getStringUTF8());
        }
        return names;
    }

    @Override
    public long createSurface(VkInstance instance) {
        long[] surface = {0};
        return GLFWVulkan.glfwCreateWindowSurface(instance, handle, null, surface) == VK_SUCCESS ? surface[0] : 0;
    }

    @Override
    public int width() {

        glfwGetFramebufferSize(handle, size, null);
        return size[0];
    }

    @Override
    public int height() {

        glfwGetFramebufferSize(handle, null, size);
        return size[0];
    }

    /** Closes the window, which must outlive its device, and ends GLFW. */
    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        glfwDestroyWindow(handle);
        glfwTerminate();
    }
}
