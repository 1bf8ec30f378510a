package dev.brume.vulkan.internal.transfer;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.draw.Passes;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.Regions;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.TransientMemory;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.VertexLayout;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Moves bytes between the CPU and buffers or images. Belongs to the backend's calling thread. */
public final class Transfers {
    /** A larger buffer for reading back is not kept for the next time. */
    private static final int LARGEST_KEPT = 32 << 20;

    private final Submissions submissions;
    private final Allocator allocator;
    private final TransientMemory staging;
    private final Barriers barriers;
    private final ResourceStates states;
    private final Passes passes;
    private final Readbacks readbacks;
    private final VkBufferCopy.Buffer bufferCopy = VkBufferCopy.create(1);
    private @Nullable VulkanBuffer readBack;

    public Transfers(
            Submissions submissions,
            Allocator allocator,
            TransientMemory staging,
            Barriers barriers,
            ResourceStates states,
            Passes passes,
            Readbacks readbacks) {
        this.submissions = submissions;
        this.allocator = allocator;
        this.staging = staging;
        this.barriers = barriers;
        this.states = states;
        this.passes = passes;
        this.readbacks = readbacks;
    }

    public void upload(VulkanBuffer buffer, byte[] data, int offset, int size) {
        if (size == 0) {
            return;
        }
        boolean reachesEnd = offset + size + VertexLayout.PADDING_BYTES == buffer.size;
        int padded = reachesEnd ? size + VertexLayout.PADDING_BYTES : size;
        if (buffer.isMapped() && submissions.isFinished(buffer.lastUse)) {
            buffer.write(offset, data, offset, size, padded);
            allocator.flush(buffer, offset, padded);
            return;
        }
        VkCommandBuffer commands = outsidePass();
        int source = staging.put(data, offset, size, padded, ResourceStates.STAGING_ALIGNMENT);
        states.write(buffer);
        barriers.flush();
        bufferCopy.srcOffset(source).dstOffset(offset).size(padded);
        vkCmdCopyBuffer(commands, staging.buffer().handle, buffer.handle, bufferCopy);
    }

    public void upload(ImageRegion region, byte[] data) {
        VkCommandBuffer commands = outsidePass();
        int size = Regions.byteSize(region);
        int offset = staging.put(data, 0, size, size, ResourceStates.STAGING_ALIGNMENT);
        long source = staging.buffer().handle;
        states.write(region);
        barriers.flush();
        try (MemoryStack stack = stackPush()) {
            long image = ((VulkanImage) region.image()).handle;
            vkCmdCopyBufferToImage(
                    commands, source, image, ImageUse.COPY_DESTINATION.layout, Regions.copy(region, offset, stack));
        }
    }

    public void download(ImageRegion region, byte[] data) {
        int size = Regions.byteSize(region);
        VulkanBuffer buffer = takeReadBack(size);
        try {
            readbacks.download(region, buffer);
            submissions.finish();
            readbacks.read(buffer, 0, data, size);
            readBack = buffer.size <= LARGEST_KEPT ? buffer : null;
        } finally {
            if (readBack != buffer) {
                allocator.release(buffer);
            }
        }
    }

    private VulkanBuffer takeReadBack(int size) {
        VulkanBuffer kept = readBack;
        readBack = null;
        if (kept != null) {
            if (kept.size >= size) {
                return kept;
            }
            allocator.release(kept);
        }
        return allocator.readableBuffer(size, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    }

    private VkCommandBuffer outsidePass() {
        passes.end();
        return submissions.commands();
    }
}
