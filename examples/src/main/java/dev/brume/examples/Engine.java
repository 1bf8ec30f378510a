package dev.brume.examples;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.Pixels;
import dev.brume.vulkan.BrumeVulkan;
import dev.brume.vulkan.VulkanHost;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;

/** Stands in for an engine with a Vulkan device of its own. Only the two lines that name Brume are special. */
public final class Engine implements AutoCloseable {
    private final Deque<Runnable> cleanup = new ArrayDeque<>();
    private final VkPhysicalDevice gpu;
    private final VkDevice device;
    private final VkQueue queue;
    private final VulkanHost host;
    private final long commandPool;

    /**
     * One of the engine's images.
     *
     * @param handle the {@code VkImage}
     * @param info what it was created from
     */
    public record Image(long handle, VkImageCreateInfo info) {
        int aspect() {
            return info.format() == VK_FORMAT_D16_UNORM ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT;
        }
    }

    /** Opens the instance's first GPU, whose first queue family must be able to draw. */
    public Engine(VkInstance instance) {
        this(firstGpu(instance));
    }

    /** Creates a device on this GPU. */
    public Engine(VkPhysicalDevice gpu) {
        this.gpu = gpu;
        try (MemoryStack stack = stackPush()) {
            PointerBuffer handle = stack.callocPointer(1);
            var queues =
                    VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1));
            var info = VkDeviceCreateInfo.calloc(stack).sType$Default().pQueueCreateInfos(queues);

            BrumeVulkan.addRequirements(gpu, info, stack);
            check(vkCreateDevice(gpu, info, null, handle));
            device = new VkDevice(handle.get(0), gpu, info);
            vkGetDeviceQueue(device, 0, 0, handle);
            queue = new VkQueue(handle.get(0), device);
            host = VulkanHost.of(queue, 0, info);

            var poolInfo = VkCommandPoolCreateInfo.calloc(stack).sType$Default();
            commandPool = create(out -> vkCreateCommandPool(device, poolInfo, null, out));
        }
    }

    private static VkPhysicalDevice firstGpu(VkInstance instance) {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer handle = stack.callocPointer(1);
            check(vkEnumeratePhysicalDevices(instance, stack.ints(1), handle));
            return new VkPhysicalDevice(handle.get(0), instance);
        }
    }

    /** Returns the device and queue, as Brume takes them. */
    public VulkanHost host() {
        return host;
    }

    /** Returns the queue. */
    public VkQueue queue() {
        return queue;
    }

    /** Creates an image in {@code VK_FORMAT_B8G8R8A8_UNORM} or {@code VK_FORMAT_D16_UNORM}. */
    public Image createImage(int format, int usage, int width, int height) {
        VkImageCreateInfo info = VkImageCreateInfo.create()
                .sType$Default()
                .flags(format == VK_FORMAT_D16_UNORM ? 0 : VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)
                .imageType(VK_IMAGE_TYPE_2D)
                .format(format)
                .extent(extent -> extent.set(width, height, 1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(usage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
        long image = create(out -> vkCreateImage(device, info, null, out));
        VkMemoryRequirements needs = VkMemoryRequirements.create();
        vkGetImageMemoryRequirements(device, image, needs);
        check(vkBindImageMemory(device, image, allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT), 0));
        cleanup.push(() -> vkDestroyImage(device, image, null));
        return new Image(image, info);
    }

    /** The engine's pass before Brume's: fills both images, and leaves them in {@code TRANSFER_DST_OPTIMAL}. */
    public void drawBackground(Image color, int argb, Image depth, float z) {
        int layout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
        VkClearColorValue value = VkClearColorValue.create();
        value.float32()
                .put((argb >> 16 & 0xFF) / 255f)
                .put((argb >> 8 & 0xFF) / 255f)
                .put((argb & 0xFF) / 255f)
                .put(1);
        submit(commands -> {
            discard(commands, color, layout);
            discard(commands, depth, layout);
            vkCmdClearColorImage(commands, color.handle, layout, value, whole(color));
            vkCmdClearDepthStencilImage(
                    commands,
                    depth.handle,
                    layout,
                    VkClearDepthStencilValue.create().depth(z),
                    whole(depth));
        });
    }

    /** The engine's pass after Brume's: reads a colour image that is in {@code TRANSFER_SRC_OPTIMAL}. */
    public Pixels read(Image color) {
        VkExtent3D size = color.info.extent();
        int[] argb = new int[size.width() * size.height()];
        var info = VkBufferCreateInfo.create()
                .sType$Default()
                .size(4L * argb.length)
                .usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        long buffer = create(out -> vkCreateBuffer(device, info, null, out));
        VkMemoryRequirements needs = VkMemoryRequirements.create();
        vkGetBufferMemoryRequirements(device, buffer, needs);
        long memory = allocate(needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
        check(vkBindBufferMemory(device, buffer, memory, 0));
        cleanup.push(() -> vkDestroyBuffer(device, buffer, null));

        var copy = VkBufferImageCopy.create(1)
                .imageExtent(size)
                .imageSubresource(level -> level.set(color.aspect(), 0, 0, 1));
        var toHost = VkMemoryBarrier.create(1)
                .sType$Default()
                .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
        submit(commands -> {
            vkCmdCopyImageToBuffer(commands, color.handle, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, copy);
            vkCmdPipelineBarrier(
                    commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, toHost, null, null);
        });
        check(vkQueueWaitIdle(queue));
        PointerBuffer address = BufferUtils.createPointerBuffer(1);
        check(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, address));
        address.getIntBuffer(0, argb.length).get(argb);
        return Pixels.of(size.width(), size.height(), argb);
    }

    private static void discard(VkCommandBuffer commands, Image image, int layout) {
        var barrier = VkImageMemoryBarrier.create(1)
                .sType$Default()
                .image(image.handle)
                .subresourceRange(whole(image))
                .dstAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .newLayout(layout);
        vkCmdPipelineBarrier(
                commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, null, null, barrier);
    }

    private static VkImageSubresourceRange whole(Image image) {
        return VkImageSubresourceRange.create().set(image.aspect(), 0, 1, 0, 1);
    }

    private void submit(Consumer<VkCommandBuffer> recording) {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer handle = stack.callocPointer(1);
            var info = VkCommandBufferAllocateInfo.calloc(stack)
                    .sType$Default()
                    .commandPool(commandPool)
                    .commandBufferCount(1);
            check(vkAllocateCommandBuffers(device, info, handle));
            VkCommandBuffer commands = new VkCommandBuffer(handle.get(0), device);
            check(vkBeginCommandBuffer(
                    commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default()));
            recording.accept(commands);
            check(vkEndCommandBuffer(commands));
            check(vkQueueSubmit(
                    queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(handle), VK_NULL_HANDLE));
        }
    }

    private long allocate(VkMemoryRequirements needs, int flags) {
        VkPhysicalDeviceMemoryProperties types = VkPhysicalDeviceMemoryProperties.create();
        vkGetPhysicalDeviceMemoryProperties(gpu, types);
        int type = IntStream.range(0, types.memoryTypeCount())
                .filter(i -> (needs.memoryTypeBits() >> i & 1) != 0
                        && (types.memoryTypes(i).propertyFlags() & flags) == flags)
                .findFirst()
                .orElseThrow();
        var info = VkMemoryAllocateInfo.create()
                .sType$Default()
                .allocationSize(needs.size())
                .memoryTypeIndex(type);
        long memory = create(out -> vkAllocateMemory(device, info, null, out));
        cleanup.push(() -> vkFreeMemory(device, memory, null));
        return memory;
    }

    private static long create(ToIntFunction<long[]> call) {
        long[] handle = {0};
        check(call.applyAsInt(handle));
        return handle[0];
    }

    static void check(int result) {
        if (result < VK_SUCCESS) {
            throw new IllegalStateException("VkResult " + result);
        }
    }

    @Override
    public void close() {
        check(vkDeviceWaitIdle(device));
        cleanup.forEach(Runnable::run);
        vkDestroyCommandPool(device, commandPool, null);
        vkDestroyDevice(device, null);
    }
}
