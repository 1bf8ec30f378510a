package dev.brume.vulkan.internal.memory;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Formats;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageSubresourceRange;

/**
 * Takes images and buffers from one use to the next. A new image is zeroed only where it is read before it is written,
 * and what draws are likely to read is made ready when a pass begins, so that they need not break the pass. Used
 * outside passes, on the backend's calling thread.
 */
public final class ResourceStates {
    /** A multiple of every format's block size. */
    public static final int STAGING_ALIGNMENT = 16;

    private final Submissions submissions;
    private final Barriers barriers;
    private final TransientMemory staging;
    private final List<VulkanImage> awaitingSampling = new ArrayList<>();
    private boolean geometryWritten;

    public ResourceStates(Submissions submissions, Barriers barriers, TransientMemory staging) {
        this.submissions = submissions;
        this.barriers = barriers;
        this.staging = staging;
        submissions.beforeSubmit(this::forgetReleased);
    }

    /** Gathers the barrier for an image's next use. */
    public void use(VulkanImage image, ImageUse next) {
        if (hasBlanks(image)) {
            zeroBlanks(image);
        }
        transition(image, next);
    }

    /** Gathers the barrier for a transfer that writes to a region. */
    public void write(ImageRegion region) {
        VulkanImage image = (VulkanImage) region.image();
        int level = 1 << region.level();
        boolean blank = (image.blankLevels[region.layer()] & level) != 0;
        if (!blank) {
            transition(image, ImageUse.COPY_DESTINATION);
        } else if (image.desc().format().hasStencil() || !region.box().equals(image.box(region.level()))) {
            use(image, ImageUse.COPY_DESTINATION);
        } else {
            // Nothing has touched this level, so writes to the others need not be waited for.
            if (image.use != ImageUse.COPY_DESTINATION) {
                transition(image, ImageUse.COPY_DESTINATION);
            }
            image.blankLevels[region.layer()] &= ~level;
            image.lastUse = submissions.mark();
        }
    }

    /** Gathers the barrier for a transfer that writes to a vertex or index buffer. */
    public void write(VulkanBuffer buffer) {
        if (buffer.lastUse != 0) {
            barriers.memory(
                    VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT | VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,
                    VK_ACCESS_2_TRANSFER_WRITE_BIT,
                    VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,
                    VK_ACCESS_2_TRANSFER_WRITE_BIT);
        }
        buffer.lastUse = submissions.mark();
        geometryWritten = true;
    }

    /** Gathers the barriers for all that the draws of a pass to these targets may read. */
    public void beforePass(Targets targets) {
        if (geometryWritten) {
            barriers.memory(
                    VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,
                    VK_ACCESS_2_TRANSFER_WRITE_BIT,
                    VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,
                    VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT | VK_ACCESS_2_INDEX_READ_BIT);
            geometryWritten = false;
        }
        for (int i = 0; i < awaitingSampling.size(); i++) {
            VulkanImage image = awaitingSampling.get(i);
            if (image.awaitsSampling && !hasBlanks(image) && !isTarget(image, targets)) {
                transition(image, ImageUse.SAMPLED);
            }
            image.awaitsSampling = false;
        }
        awaitingSampling.clear();
    }

    /** Gathers the barrier after which a borrowed image's owner may do anything with it, in this layout. */
    public void handOver(VulkanImage image, int layout) {
        barriers.image(image, ImageUse.FOREIGN, layout);
        image.withOwner = true;
    }

    private void transition(VulkanImage image, ImageUse next) {
        image.requireAllowed(next);
        barriers.image(image, next, next.layout);
        // A texture's depth buffer is seldom read, and making it readable can decompress it.
        boolean likelyRead = image.desc().sampled() && !image.desc().format().isDepth();
        if (likelyRead && next != ImageUse.SAMPLED && !image.awaitsSampling) {
            image.awaitsSampling = true;
            awaitingSampling.add(image);
        }
    }

    private void forgetReleased() {
        awaitingSampling.removeIf(image -> !image.awaitsSampling);
    }

    private static boolean isTarget(VulkanImage image, Targets targets) {
        for (Attachment color : targets.colors) {
            if (color != null && color.image() == image) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasBlanks(VulkanImage image) {
        for (int levels : image.blankLevels) {
            if (levels != 0) {
                return true;
            }
        }
        return false;
    }

    private void zeroBlanks(VulkanImage image) {
        transition(image, ImageUse.COPY_DESTINATION);
        barriers.flush();
        for (int layer = 0; layer < image.blankLevels.length; layer++) {
            while (image.blankLevels[layer] != 0) {
                int level = Integer.numberOfTrailingZeros(image.blankLevels[layer]);
                zero(image, layer, level);
                image.blankLevels[layer] &= ~(1 << level);
            }
        }
    }

    private void zero(VulkanImage image, int layer, int level) {
        VkCommandBuffer commands = submissions.commands();
        StorageFormat format = image.desc().format();
        try (MemoryStack stack = stackPush()) {
            VkImageSubresourceRange range =
                    VkImageSubresourceRange.calloc(stack).set(Formats.aspects(format), level, 1, layer, 1);
            if (format.isDepth()) {
                vkCmdClearDepthStencilImage(
                        commands, image.handle, image.layout, VkClearDepthStencilValue.calloc(stack), range);
            } else if (format.blockSide() == 1) {
                vkCmdClearColorImage(commands, image.handle, image.layout, VkClearColorValue.calloc(stack), range);
            } else {
                // Vulkan cannot clear a compressed image.
                ImageRegion region = new ImageRegion(image, layer, level, image.box(level));
                int size = Regions.byteSize(region);
                int offset = staging.allocate(size, STAGING_ALIGNMENT);
                MemoryUtil.memSet(MemoryUtil.memAddress(staging.buffer().bytes(), offset), 0, size);
                vkCmdCopyBufferToImage(
                        commands,
                        staging.buffer().handle,
                        image.handle,
                        image.layout,
                        Regions.copy(region, offset, stack));
            }
        }
    }
}
