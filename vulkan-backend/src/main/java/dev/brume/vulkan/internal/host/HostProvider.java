package dev.brume.vulkan.internal.host;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.vulkan.internal.VulkanBackend;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.DeviceFeatures;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.GpuSurvey;
import dev.brume.vulkan.internal.context.LwjglJars;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.Switches;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/**
 * Opens backends on a host engine's queue. Closing one leaves the host's instance, device and queue as they were.
 *
 * @param gpu the host's GPU, with the options that the host enabled
 * @param queue the host's queue
 * @param queueLock held for each submission
 */
public record HostProvider(Gpu gpu, VkQueue queue, Lock queueLock) implements BackendProvider {
    /** Checks that a host's device can carry Brume. */
    public static HostProvider of(String call, VkQueue queue, int queueFamily, VkDeviceCreateInfo info) {
        VkPhysicalDevice handle = queue.getDevice().getPhysicalDevice();
        requireVersion(call, handle);
        VkQueueFamilyProperties.Buffer families = Gpu.familiesOf(handle);
        VkDeviceQueueCreateInfo.Buffer queues = info.pQueueCreateInfos();
        boolean created = queues != null && queues.stream().anyMatch(each -> each.queueFamilyIndex() == queueFamily);
        if (!created || !Gpu.drawsAndComputes(families.get(queueFamily))) {
            throw Errors.invalid(
                    "%s: queueFamily is %d; pass the family of the queue, which must do graphics and compute",
                    call, queueFamily);
        }
        List<String> missing = DeviceFeatures.missing(info);
        if (!missing.isEmpty()) {
            throw Errors.unavailable(
                    "%s: the device was created without %s; call BrumeVulkan.addRequirements before vkCreateDevice",
                    call, String.join(", ", missing));
        }
        boolean minimal = Switches.read().minimal();
        Set<Option> options = minimal ? Set.of() : DeviceFeatures.enabled(info);
        return new HostProvider(
                new Gpu(handle, Gpu.propertiesOf(handle), queueFamily, options, minimal), queue, new ReentrantLock());
    }

    /** Refuses a GPU, or an instance, that is older than Vulkan 1.3. */
    public static void requireVersion(String call, VkPhysicalDevice gpu) {
        LwjglJars.requireCompatible();
        VkPhysicalDeviceProperties properties = Gpu.propertiesOf(gpu);
        if (!gpu.getCapabilities().Vulkan13) {
            throw Errors.unavailable(
                    "%s: the instance is older than Vulkan 1.3; set VkApplicationInfo.apiVersion to 1.3 or later",
                    call);
        }
        if (properties.apiVersion() < VK_API_VERSION_1_3) {
            throw Errors.unavailable(
                    "%s: the driver of %s is older than Vulkan 1.3; update it, or choose another GPU",
                    call, properties.deviceNameString());
        }
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        return GpuSurvey.describe(gpu);
    }

    @Override
    public Backend open(BackendOptions options) {
        Cleanup cleanup = new Cleanup();
        return cleanup.unlessDone(
                () -> new VulkanBackend(new VulkanContext(gpu, queue, queueLock, cleanup), options, parts -> null));
    }
}
