package dev.brume.vulkan.internal.memory;

import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.internal.context.Formats;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkOffset3D;

/** Puts an {@link ImageRegion} in Vulkan's terms. */
public final class Regions {
    private Regions() {}

    /** Fills in where a region begins, with all its aspects. */
    public static void locate(ImageRegion region, VkImageSubresourceLayers subresource, VkOffset3D offset) {
        subresource.set(Formats.aspects(region.image().desc().format()), region.level(), region.layer(), 1);
        offset.set(region.left(), region.top(), region.front());
    }

    public static void measure(ImageRegion region, VkExtent3D extent) {
        extent.set(region.width(), region.height(), region.depth());
    }

    /** A copy between a region and a buffer, which is described again for each use. */
    public static final class BufferCopy {
        private final VkBufferImageCopy.Buffer copy = VkBufferImageCopy.create(1);
        private final VkImageSubresourceLayers subresource = copy.imageSubresource();
        private final VkOffset3D offset = copy.imageOffset();
        private final VkExtent3D extent = copy.imageExtent();

        public VkBufferImageCopy.Buffer of(ImageRegion region, int bufferOffset) {
            locate(region, subresource, offset);
            subresource.aspectMask(Formats.mainAspect(region.image().desc().format()));
            measure(region, extent);
            return copy.bufferOffset(bufferOffset);
        }
    }
}
