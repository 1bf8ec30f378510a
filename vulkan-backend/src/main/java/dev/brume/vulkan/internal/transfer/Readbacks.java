package dev.brume.vulkan.internal.transfer;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.draw.Passes;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.Regions;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.memory.VulkanImage;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Copies images into buffers that the CPU reads, without waiting or allocating. Belongs to the backend's calling thread. */
public final class Readbacks {
    private final Submissions submissions;
    private final Allocator allocator;
    private final Barriers barriers;
    private final ResourceStates states;
    private final Passes passes;
    private final Regions.BufferCopy copy = new Regions.BufferCopy();

    public Readbacks(
            Submissions submissions, Allocator allocator, Barriers barriers, ResourceStates states, Passes passes) {
        this.submissions = submissions;
        this.allocator = allocator;
        this.barriers = barriers;
        this.states = states;
        this.passes = passes;
    }

    /** Records a copy to the start of a buffer. */
    public void download(ImageRegion region, VulkanBuffer buffer) {
        VulkanImage image = (VulkanImage) region.image();
        passes.end();
        VkCommandBuffer commands = submissions.commands();
        states.read(region, ImageUse.COPY_SOURCE);
        if (buffer.lastUse != 0) {
            long transfer = VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT;
            barriers.memory(transfer, VK_ACCESS_2_TRANSFER_WRITE_BIT, transfer, VK_ACCESS_2_TRANSFER_WRITE_BIT);
        }
        barriers.flush();

        vkCmdCopyImageToBuffer(commands, image.handle, ImageUse.COPY_SOURCE.layout, buffer.handle, copy.of(region, 0));
        buffer.lastUse = submissions.mark();
        buffer.hostIsBehind = true;
        barriers.toHost(VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT);
    }

    /** Reads from a buffer whose copy is finished. */
    public void read(VulkanBuffer buffer, int start, byte[] data, int size) {
        if (buffer.hostIsBehind) {
            allocator.invalidate(buffer);
            buffer.hostIsBehind = false;
        }
        buffer.bytes().get(start, data, 0, size);
    }
}
