package dev.brume.vulkan.internal.context;

import static org.lwjgl.vulkan.VK13.*;

import java.util.Set;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/**
 * A physical device, as one backend uses it. Immutable, and valid while its instance is.
 *
 * @param handle the physical device
 * @param properties its properties, in memory that the garbage collector frees
 * @param queueFamily the family of the one queue, which can draw and compute
 * @param options what is, or will be, enabled
 * @param minimal whether all that Vulkan does not promise is hidden
 */
public record Gpu(
        VkPhysicalDevice handle,
        VkPhysicalDeviceProperties properties,
        int queueFamily,
        Set<Option> options,
        boolean minimal) {
    /** The largest alignment that Vulkan lets a driver ask of a uniform buffer's offset. */
    private static final int COARSEST_ALIGNMENT = 256;

    private static final int VECTOR_BYTES = 16;

    public static VkPhysicalDeviceProperties propertiesOf(VkPhysicalDevice handle) {
        VkPhysicalDeviceProperties properties = VkPhysicalDeviceProperties.create();
        vkGetPhysicalDeviceProperties(handle, properties);
        return properties;
    }

    public static VkQueueFamilyProperties.Buffer familiesOf(VkPhysicalDevice handle) {
        int[] count = {0};
        vkGetPhysicalDeviceQueueFamilyProperties(handle, count, null);
        VkQueueFamilyProperties.Buffer families = VkQueueFamilyProperties.create(count[0]);
        vkGetPhysicalDeviceQueueFamilyProperties(handle, count, families);
        return families;
    }

    public static boolean drawsAndComputes(VkQueueFamilyProperties family) {
        int needed = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
        return (family.queueFlags() & needed) == needed;
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    public VkPhysicalDeviceLimits limits() {
        return properties.limits();
    }

    public boolean isSoftware() {
        return properties.deviceType() == VK_PHYSICAL_DEVICE_TYPE_CPU
                && !Switches.read().hardware();
    }

    public int uniformAlignment() {
        return minimal ? COARSEST_ALIGNMENT : (int) Math.max(VECTOR_BYTES, limits().minUniformBufferOffsetAlignment());
    }

    /** Returns the bits of a timestamp that count, or 0 if the queue has no clock. */
    public int timestampBits() {
        return minimal ? 0 : familiesOf(handle).get(queueFamily).timestampValidBits();
    }
}
