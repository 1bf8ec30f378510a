package dev.brume.vulkan.internal.memory;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Formats;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageSubresourceRange;

/**
 * Takes images from one use to the next as commands are recorded, and zeroes a level that is read before it was written.
 * Used outside passes, on the backend's calling thread.
 */
public final class ResourceStates {
    /** A multiple of every format's block size. */
    public static final int STAGING_ALIGNMENT = 16;

    private final Submissions submissions;
    private final Barriers barriers;
    private final TransientMemory staging;
    private final ImageRegion blank = new ImageRegion();
    private final Regions.BufferCopy copy = new Regions.BufferCopy();
    private final VkImageSubresourceRange range = VkImageSubresourceRange.create();
    private final VkClearDepthStencilValue zeroDepth = VkClearDepthStencilValue.create();
    private final VkClearColorValue zeroColor = VkClearColorValue.create();

    public ResourceStates(Submissions submissions, Barriers barriers, TransientMemory staging) {
        this.submissions = submissions;
        this.barriers = barriers;
        this.staging = staging;
    }

    /** Gathers the barrier for a use of an image whose levels are taken care of. */
    public void transition(VulkanImage image, ImageUse next) {
        image.requireAllowed(next);
        barriers.image(image, next, next.layout);
    }

    /** Gathers the barrier for reading all of an image. */
    public void read(VulkanImage image, ImageUse next) {
        for (int layer = 0; layer < image.desc().layers(); layer++) {
            for (int level = 0; level < image.desc().levels(); level++) {
                zeroIfBlank(image, layer, level);
            }
        }
        transition(image, next);
    }

    /** Gathers the barrier for reading a region. */
    public void read(ImageRegion region, ImageUse next) {
        VulkanImage image = (VulkanImage) region.image();
        zeroIfBlank(image, region.layer(), region.level());
        transition(image, next);
    }

    /** Gathers the barrier for writing to a region. */
    public void write(ImageRegion region, ImageUse next) {
        VulkanImage image = (VulkanImage) region.image();
        if (!region.isWhole()) {
            zeroIfBlank(image, region.layer(), region.level());
        }
        transition(image, next);
        image.history().fill(region.layer(), region.level());
    }

    /** Gathers the barrier after which a borrowed image's owner may do anything with it, in this layout. */
    public void handOver(VulkanImage image, int layout) {
        barriers.image(image, ImageUse.FOREIGN, layout);
        image.withOwner = true;
    }

    /** Records the zeroing of a level that was never written. */
    public void zeroIfBlank(VulkanImage image, int layer, int level) {
        submissions.commands();
        if (image.history().fill(layer, level)) {
            transition(image, ImageUse.COPY_DESTINATION);
            barriers.flush();
            zero(blank.setLevel(image, layer, level));
        }
    }

    /** Records the zeroing of a whole level, whose image is ready to be copied to. */
    public void zero(ImageRegion level) {
        VkCommandBuffer commands = submissions.commands();
        VulkanImage image = (VulkanImage) level.image();
        StorageFormat format = image.desc().format();
        range.set(Formats.aspects(format), level.level(), 1, level.layer(), 1);
        if (format.isDepth()) {
            vkCmdClearDepthStencilImage(commands, image.handle, image.layout, zeroDepth, range);
        } else if (format.blockSide() == 1) {
            vkCmdClearColorImage(commands, image.handle, image.layout, zeroColor, range);
        } else {
            // Vulkan cannot clear a compressed image.
            int offset = staging.allocate(level.byteSize(), STAGING_ALIGNMENT);
            MemoryUtil.memSet(MemoryUtil.memAddress(staging.buffer().bytes(), offset), 0, level.byteSize());
            vkCmdCopyBufferToImage(
                    commands, staging.buffer().handle, image.handle, image.layout, copy.of(level, offset));
        }
    }
}
