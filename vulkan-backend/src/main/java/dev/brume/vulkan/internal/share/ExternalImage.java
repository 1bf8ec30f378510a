package dev.brume.vulkan.internal.share;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.function.LongConsumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkExportMemoryAllocateInfo;
import org.lwjgl.vulkan.VkExternalImageFormatProperties;
import org.lwjgl.vulkan.VkExternalMemoryImageCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatProperties2;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryDedicatedAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDeviceExternalImageFormatInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceImageFormatInfo2;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/** A Vulkan image in an allocation of its own, which can be exported. Used during calls of its device. */
final class ExternalImage {
    private final VulkanContext context;
    private final MemoryHandle kind;
    private final VkImageMemoryBarrier2.Buffer release = VkImageMemoryBarrier2.create(1);
    private final VkDependencyInfo dependency = VkDependencyInfo.create();
    private long handle;
    private long memory;
    private long size;

    ExternalImage(VulkanContext context, MemoryHandle kind, ImageDesc desc) {
        this.context = context;
        this.kind = kind;
        try (MemoryStack stack = stackPush()) {
            createImage(desc, stack);
            allocate(stack);
        } catch (RuntimeException e) {
            destroy();
            throw e;
        }
        release.sType$Default()
                .image(handle)
                .srcStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
                .srcAccessMask(VK_ACCESS_2_MEMORY_WRITE_BIT)
                .oldLayout(VK_IMAGE_LAYOUT_GENERAL)
                .newLayout(VK_IMAGE_LAYOUT_GENERAL)
                .srcQueueFamilyIndex(context.gpu().queueFamily())
                .dstQueueFamilyIndex(VK_QUEUE_FAMILY_EXTERNAL)
                .subresourceRange()
                .set(Formats.aspects(desc.format()), 0, 1, 0, 1);
        dependency.sType$Default().pImageMemoryBarriers(release);
    }

    /** OpenGL cannot be told an image's usage, and lays it out as if it had all the usual ones. */
    static int usage(StorageFormat format) {
        return VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                | VK_IMAGE_USAGE_TRANSFER_DST_BIT
                | VK_IMAGE_USAGE_SAMPLED_BIT
                | Formats.targetUsage(format);
    }

    static boolean canExport(VulkanContext context, MemoryHandle kind, ImageDesc desc) {
        try (MemoryStack stack = stackPush()) {
            var info = VkPhysicalDeviceImageFormatInfo2.calloc(stack)
                    .sType$Default()
                    .pNext(VkPhysicalDeviceExternalImageFormatInfo.calloc(stack)
                            .sType$Default()
                            .handleType(kind.type))
                    .format(Formats.of(desc.format()))
                    .type(VK_IMAGE_TYPE_2D)
                    .tiling(VK_IMAGE_TILING_OPTIMAL)
                    .usage(usage(desc.format()));
            var external = VkExternalImageFormatProperties.calloc(stack).sType$Default();
            var most = VkImageFormatProperties2.calloc(stack).sType$Default().pNext(external);
            int result = vkGetPhysicalDeviceImageFormatProperties2(context.gpu().handle(), info, most);
            int features = external.externalMemoryProperties().externalMemoryFeatures();
            return result == VK_SUCCESS
                    && (features & VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT) != 0
                    && desc.width() <= most.imageFormatProperties().maxExtent().width()
                    && desc.height() <= most.imageFormatProperties().maxExtent().height();
        }
    }

    private void createImage(ImageDesc desc, MemoryStack stack) {
        VkImageCreateInfo info = VkImageCreateInfo.calloc(stack)
                .sType$Default()
                .pNext(VkExternalMemoryImageCreateInfo.calloc(stack)
                        .sType$Default()
                        .handleTypes(kind.type))
                .imageType(VK_IMAGE_TYPE_2D)
                .format(Formats.of(desc.format()))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(1)
                .usage(usage(desc.format()));
        info.extent().set(desc.width(), desc.height(), 1);
        handle = Vk.create("vkCreateImage", out -> vkCreateImage(context.device(), info, null, out));
    }

    private void allocate(MemoryStack stack) {
        VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
        vkGetImageMemoryRequirements(context.device(), handle, needs);
        size = needs.size();
        VkMemoryAllocateInfo info = VkMemoryAllocateInfo.calloc(stack)
                .sType$Default()
                .pNext(VkExportMemoryAllocateInfo.calloc(stack).sType$Default().handleTypes(kind.type))
                .pNext(VkMemoryDedicatedAllocateInfo.calloc(stack)
                        .sType$Default()
                        .image(handle))
                .allocationSize(size)
                .memoryTypeIndex(memoryType(needs.memoryTypeBits(), stack));
        memory = Vk.create("vkAllocateMemory", out -> vkAllocateMemory(context.device(), info, null, out));
        Vk.call("vkBindImageMemory", () -> vkBindImageMemory(context.device(), handle, memory, 0));
    }

    /** Returns the first of the allowed types that is the GPU's own, or else the first. */
    private int memoryType(int allowed, MemoryStack stack) {
        VkPhysicalDeviceMemoryProperties properties = VkPhysicalDeviceMemoryProperties.calloc(stack);
        vkGetPhysicalDeviceMemoryProperties(context.gpu().handle(), properties);
        for (int rest = allowed; rest != 0; rest &= rest - 1) {
            int type = Integer.numberOfTrailingZeros(rest);
            if ((properties.memoryTypes(type).propertyFlags() & VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT) != 0) {
                return type;
            }
        }
        return Integer.numberOfTrailingZeros(allowed);
    }

    long handle() {
        return handle;
    }

    long size() {
        return size;
    }

    void export(LongConsumer importer) {
        kind.export(context.device(), memory, importer);
    }

    /** Passes an image in the general layout from Brume's queue to the other API. It comes back without its contents. */
    void recordRelease(VkCommandBuffer commands) {
        vkCmdPipelineBarrier2(commands, dependency);
    }

    /** Frees the image. An API that imported the memory keeps it alive. */
    void destroy() {
        context.destroy(VK10::vkDestroyImage, handle);
        context.destroy(VK10::vkFreeMemory, memory);
    }
}
