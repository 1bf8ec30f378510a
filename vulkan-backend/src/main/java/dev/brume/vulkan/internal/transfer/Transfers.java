package dev.brume.vulkan.internal.transfer;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.frame.Planner;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.TransientMemory;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.VertexLayout;
import org.jspecify.annotations.Nullable;

/** Moves bytes between the CPU and buffers or images. Belongs to the backend's calling thread. */
public final class Transfers {
    /** A larger buffer for reading back is not kept for the next time. */
    private static final int LARGEST_KEPT = 32 << 20;

    private final Submissions submissions;
    private final Allocator allocator;
    private final TransientMemory staging;
    private final Planner planner;
    private final Readbacks readbacks;

    private @Nullable VulkanBuffer readBack;

    public Transfers(
            Submissions submissions,
            Allocator allocator,
            TransientMemory staging,
            Planner planner,
            Readbacks readbacks) {
        this.submissions = submissions;
        this.allocator = allocator;
        this.staging = staging;
        this.planner = planner;
        this.readbacks = readbacks;
    }

    public void upload(VulkanBuffer buffer, int offset, byte[] data, int start, int size) {
        if (size > 0) {
            boolean reachesEnd = offset + size + VertexLayout.PADDING_BYTES == buffer.size;
            int padded = reachesEnd ? size + VertexLayout.PADDING_BYTES : size;
            int source = stage(data, start, size, padded);
            planner.upload(buffer, offset, padded, staging.buffer(), source);
            buffer.lastUse = submissions.mark();
        }
    }

    public void upload(ImageRegion region, byte[] data, int start) {
        ((VulkanImage) region.image()).requireAllowed(ImageUse.COPY_DESTINATION);
        int source = stage(data, start, region.byteSize(), region.byteSize());
        planner.upload(region, staging.buffer(), source);
    }

    private int stage(byte[] data, int start, int size, int paddedSize) {
        submissions.commands();
        return staging.put(data, start, size, paddedSize, ResourceStates.STAGING_ALIGNMENT);
    }

    public void download(ImageRegion region, byte[] data) {
        int size = region.byteSize();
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
}
