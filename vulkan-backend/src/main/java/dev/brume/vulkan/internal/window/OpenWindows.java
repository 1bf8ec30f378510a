package dev.brume.vulkan.internal.window;

import static org.lwjgl.vulkan.KHRSurface.vkDestroySurfaceKHR;
import static org.lwjgl.vulkan.KHRSurface.vkGetPhysicalDeviceSurfaceSupportKHR;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_TRUE;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.vulkan.VulkanWindow;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.Windows;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Vk;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.lwjgl.vulkan.VkInstance;

/** Gives each window of a backend its surface and presenter, and ends those that are left when the backend closes. */
final class OpenWindows implements Windows {
    private final Parts parts;
    private final List<String> extensions;
    private final IdentityHashMap<VulkanWindow, Cleanup> endings = new IdentityHashMap<>();
    private final GpuWindow first;

    /** The first window's surface exists already, and ends with the instance, which has these extensions. */
    OpenWindows(Parts parts, VulkanWindow window, long surface, List<String> extensions) {
        this.parts = parts;
        this.extensions = extensions;
        parts.context.onClose(() -> List.copyOf(endings.values()).forEach(Cleanup::close));
        first = new WindowPresenter(parts, window, surface, enter(window));
    }

    /** Creates a window's surface, which {@code cleanup} destroys. */
    static long createSurface(String call, VulkanWindow window, VkInstance instance, Cleanup cleanup) {
        long surface = window.createSurface(instance);
        if (surface == VK_NULL_HANDLE) {
            throw Errors.unavailable(
                    "%s: the window gave no Vulkan surface; create it without an OpenGL context, and list its "
                            + "toolkit's extensions in instanceExtensions",
                    call);
        }
        cleanup.add(() -> vkDestroySurfaceKHR(instance, surface, null));
        return surface;
    }

    private Cleanup enter(VulkanWindow window) {
        Cleanup ending = new Cleanup();
        endings.put(window, ending);
        ending.add(() -> endings.remove(window));
        return ending;
    }

    @Override
    public GpuWindow first() {
        return first;
    }

    @Override
    public GpuWindow open(String call, VulkanWindow window) {
        if (endings.containsKey(window)) {
            throw Errors.invalid("%s: the window has a swap chain already; close that first", call);
        }
        List<String> missing = new ArrayList<>(window.instanceExtensions());
        missing.removeAll(extensions);
        if (!missing.isEmpty()) {
            throw Errors.unavailable(
                    "%s: the window needs %s, which the device's own window did not ask for; use one toolkit for both, "
                            + "or add that to the first window's instanceExtensions",
                    call, missing);
        }
        Gpu gpu = parts.context.gpu();
        Cleanup ending = enter(window);
        return ending.unlessDone(() -> {
            long surface = createSurface(call, window, gpu.handle().getInstance(), ending);
            int[] supported = {0};
            Vk.call(
                    "vkGetPhysicalDeviceSurfaceSupportKHR",
                    () -> vkGetPhysicalDeviceSurfaceSupportKHR(gpu.handle(), gpu.queueFamily(), surface, supported));
            if (supported[0] != VK_TRUE) {
                throw Errors.unavailable(
                        "%s: the device's GPU cannot draw to this window; give it a device of its own", call);
            }
            return new WindowPresenter(parts, window, surface, ending);
        });
    }
}
