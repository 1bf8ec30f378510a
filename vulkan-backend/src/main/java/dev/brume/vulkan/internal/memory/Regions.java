package dev.brume.vulkan.internal.memory;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.internal.context.Formats;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkOffset3D;

/** Puts an {@link ImageRegion} in Vulkan's terms. */
public final class Regions {
    private Regions() {}

    public static int width(ImageRegion region) {
        return region.box().right() - region.box().left();
    }

    public static int height(ImageRegion region) {
        return region.box().bottom() - region.box().top();
    }

    /** Returns the bytes of a region whose rows have no padding. */
    public static int byteSize(ImageRegion region) {
        long slice = region.image().desc().format().byteSize(width(region), height(region));
        long size = slice * (region.box().back() - region.box().front());
        if (size > Integer.MAX_VALUE) {
            throw new D3DException(E_OUTOFMEMORY, "copy: " + size + " bytes are too many at once; use a smaller image");
        }
        return (int) size;
    }

    /** Describes a copy between a region and a buffer. */
    public static VkBufferImageCopy.Buffer copy(ImageRegion region, int bufferOffset, MemoryStack stack) {
        VkBufferImageCopy.Buffer copy = VkBufferImageCopy.calloc(1, stack).bufferOffset(bufferOffset);
        locate(region, copy.imageSubresource(), copy.imageOffset());
        copy.imageSubresource()
                .aspectMask(Formats.mainAspect(region.image().desc().format()));
        measure(region, copy.imageExtent());
        return copy;
    }

    /** Fills in where a region begins, with all its aspects. */
    public static void locate(ImageRegion region, VkImageSubresourceLayers subresource, VkOffset3D offset) {
        subresource.set(Formats.aspects(region.image().desc().format()), region.level(), region.layer(), 1);
        offset.set(region.box().left(), region.box().top(), region.box().front());
    }

    public static void measure(ImageRegion region, VkExtent3D extent) {
        extent.set(
                width(region),
                height(region),
                region.box().back() - region.box().front());
    }

    /** Describes a blit from one region to another. */
    public static VkImageBlit.Buffer blit(ImageRegion source, ImageRegion destination, MemoryStack stack) {
        VkImageBlit.Buffer blit = VkImageBlit.calloc(1, stack);
        locate(source, blit.srcSubresource(), blit.srcOffsets(0));
        locate(destination, blit.dstSubresource(), blit.dstOffsets(0));
        blit.srcOffsets(1)
                .set(source.box().right(), source.box().bottom(), source.box().back());
        blit.dstOffsets(1)
                .set(
                        destination.box().right(),
                        destination.box().bottom(),
                        destination.box().back());
        return blit;
    }
}
