package dev.brume.vulkan.internal.memory;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageDesc;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Formats;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkMemoryBarrier2;

/** Gathers barriers, so that one command records them all. Used outside passes, on the backend's calling thread. */
public final class Barriers {
    private static final int BATCH = 512;

    private final Submissions submissions;
    private final VkImageMemoryBarrier2.Buffer imageBarriers = VkImageMemoryBarrier2.create(BATCH);
    private final List<Entry> entries = new ArrayList<>();
    private final List<VulkanImage> images = new ArrayList<>();
    private final VkMemoryBarrier2.Buffer memoryBarrier = VkMemoryBarrier2.create(1);
    private final VkDependencyInfo dependency = VkDependencyInfo.create();
    private boolean hasMemoryBarrier;

    /** One of the structures of the batch, which are wrapped as they are first needed. */
    private record Entry(VkImageMemoryBarrier2 barrier, VkImageSubresourceRange range) {}

    public Barriers(Submissions submissions) {
        this.submissions = submissions;
        memoryBarrier.sType$Default();
        dependency.sType$Default();
        submissions.beforeSubmit(this::flush);
    }

    /** Orders the next use of a whole image after its last. Reads of the same kind need nothing. */
    public void image(VulkanImage image, ImageUse next, int layout) {
        if (image.use == next && image.layout == layout && next.writes == VK_ACCESS_2_NONE) {
            return;
        }
        add(image, next, layout, 0, image.desc().levels());
        image.use = next;
        image.layout = layout;
    }

    /**
     * Turns one level of a copy's destination into a source. The caller does this to each level in order, and only with
     * the last does the image as a whole change its use.
     */
    public void levelToSource(VulkanImage image, int level) {
        add(image, ImageUse.COPY_SOURCE, ImageUse.COPY_SOURCE.layout, level, 1);
        if (level == image.desc().levels() - 1) {
            image.use = ImageUse.COPY_SOURCE;
            image.layout = ImageUse.COPY_SOURCE.layout;
        }
    }

    private void add(VulkanImage image, ImageUse next, int layout, int firstLevel, int levels) {
        submissions.commands();
        if (image.inBatch || images.size() == BATCH) {
            flush();
        }
        ImageDesc desc = image.desc();
        if (images.size() == entries.size()) {
            VkImageMemoryBarrier2 barrier = imageBarriers
                    .clear()
                    .get(entries.size())
                    .sType$Default()
                    .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
                    .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED);
            entries.add(new Entry(barrier, barrier.subresourceRange()));
        }
        Entry entry = entries.get(images.size());
        entry.barrier
                .image(image.handle)
                .srcStageMask(image.use.stages)
                .srcAccessMask(image.use.writes)
                .oldLayout(image.layout)
                .dstStageMask(next.stages)
                .dstAccessMask(next.reads | next.writes)
                .newLayout(layout);
        entry.range.set(Formats.aspects(desc.format()), firstLevel, levels, 0, desc.layers());
        images.add(image);
        image.inBatch = true;
        image.lastUse = submissions.mark();
    }

    /** Orders accesses to buffers. */
    public void memory(long sourceStages, long sourceAccess, long destinationStages, long destinationAccess) {
        submissions.commands();
        if (hasMemoryBarrier) {
            flush();
        }
        memoryBarrier
                .limit(1)
                .srcStageMask(sourceStages)
                .srcAccessMask(sourceAccess)
                .dstStageMask(destinationStages)
                .dstAccessMask(destinationAccess);
        hasMemoryBarrier = true;
    }

    /** Lets the CPU read what these stages wrote, once the submission is finished. */
    public void toHost(long stages, long access) {
        memory(stages, access, VK_PIPELINE_STAGE_2_HOST_BIT, VK_ACCESS_2_HOST_READ_BIT);
    }

    /** Records what was gathered. */
    public void flush() {
        if (images.isEmpty() && !hasMemoryBarrier) {
            return;
        }
        dependency
                .pImageMemoryBarriers(imageBarriers.limit(images.size()))
                .pMemoryBarriers(memoryBarrier.limit(hasMemoryBarrier ? 1 : 0));
        vkCmdPipelineBarrier2(submissions.commands(), dependency);
        for (int i = 0; i < images.size(); i++) {
            images.get(i).inBatch = false;
        }
        images.clear();
        hasMemoryBarrier = false;
    }
}
