package dev.brume.vulkan.internal.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRSurface;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** Chooses the physical device: the one that the user named, or else the best that can do the job. */
final class GpuSelector {
    private static final List<Integer> WORST_TO_BEST = List.of(
            VK_PHYSICAL_DEVICE_TYPE_CPU,
            VK_PHYSICAL_DEVICE_TYPE_OTHER,
            VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU,
            VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
            VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU);

    private GpuSelector() {}

    private record Candidate(int position, VkPhysicalDevice handle, VkPhysicalDeviceProperties properties) {
        boolean answersTo(String wanted) {
            return wanted.matches("[0-9]{1,2}")
                    ? Integer.parseInt(wanted) == position
                    : properties.deviceNameString().toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT));
        }

        int rank() {
            return WORST_TO_BEST.indexOf(properties.deviceType());
        }

        @Override
        public String toString() {
            int version = properties.apiVersion();
            return position + ": " + properties.deviceNameString() + ", Vulkan " + VK_API_VERSION_MAJOR(version) + "."
                    + VK_API_VERSION_MINOR(version);
        }
    }

    /** Chooses a GPU, which can present to {@code surface} unless that is null. */
    static Gpu choose(VkInstance instance, @Nullable String wanted, long surface, boolean minimal) {
        List<Candidate> all = candidates(instance);
        if (all.isEmpty()) {
            throw Errors.unavailable("create: Vulkan found no GPU; %s", Loader.DRIVER_ADVICE);
        }
        List<Candidate> named = new ArrayList<>(all);
        named.removeIf(candidate -> wanted != null && !candidate.answersTo(wanted));
        if (named.isEmpty()) {
            throw Errors.unavailable("create: there is no GPU '%s'; choose one of %s", wanted, all);
        }
        List<Candidate> recent = new ArrayList<>(named);
        recent.removeIf(candidate -> candidate.properties.apiVersion() < VK_API_VERSION_1_3);
        if (recent.isEmpty()) {
            throw Errors.unavailable("create: the driver of %s is too old; %s", named, Loader.DRIVER_ADVICE);
        }
        recent.sort((a, b) -> b.rank() - a.rank());
        for (Candidate candidate : recent) {
            int family = queueFamily(candidate.handle, surface);
            if (family >= 0) {
                Set<Option> options = minimal ? Set.of() : DeviceFeatures.supported(candidate.handle);
                return new Gpu(candidate.handle, candidate.properties, family, options, minimal);
            }
        }
        throw Errors.unavailable(
                "create: none of %s can draw%s; choose another GPU, or %s",
                recent, surface == VK_NULL_HANDLE ? "" : " to this window", Loader.DRIVER_ADVICE);
    }

    private static List<Candidate> candidates(VkInstance instance) {
        try (MemoryStack stack = stackPush()) {
            IntBuffer count = stack.callocInt(1);
            Vk.call("vkEnumeratePhysicalDevices", () -> vkEnumeratePhysicalDevices(instance, count, null));
            PointerBuffer handles = stack.mallocPointer(count.get(0));
            Vk.call("vkEnumeratePhysicalDevices", () -> vkEnumeratePhysicalDevices(instance, count, handles));
            List<Candidate> candidates = new ArrayList<>();
            for (int i = 0; i < count.get(0); i++) {
                VkPhysicalDevice handle = new VkPhysicalDevice(handles.get(i), instance);
                candidates.add(new Candidate(i, handle, Gpu.propertiesOf(handle)));
            }
            return candidates;
        }
    }

    private static int queueFamily(VkPhysicalDevice gpu, long surface) {
        VkQueueFamilyProperties.Buffer families = Gpu.familiesOf(gpu);
        for (int family = 0; family < families.limit(); family++) {
            if (Gpu.drawsAndComputes(families.get(family))
                    && (surface == VK_NULL_HANDLE || presents(gpu, family, surface))) {
                return family;
            }
        }
        return -1;
    }

    private static boolean presents(VkPhysicalDevice gpu, int family, long surface) {
        int[] supported = {VK_FALSE};
        Vk.call(
                "vkGetPhysicalDeviceSurfaceSupportKHR",
                () -> KHRSurface.vkGetPhysicalDeviceSurfaceSupportKHR(gpu, family, surface, supported));
        return supported[0] == VK_TRUE && Extensions.of(gpu).contains(KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME);
    }
}
