package dev.brume.vulkan.internal.memory;

import dev.brume.internal.backend.GpuObject;
import dev.brume.vulkan.internal.frame.History;
import dev.brume.vulkan.internal.frame.Planned;

/** A buffer or image together with its memory. {@link Allocator} creates and frees it. */
public abstract sealed class Allocation implements GpuObject, Planned permits VulkanBuffer, VulkanImage {
    /** The {@code VkBuffer} or {@code VkImage}. */
    public final long handle;
    /** The size of its memory in bytes. */
    public final long size;
    /** The serial of the last submission that uses it; for an image, that changed its use. */
    public long lastUse;
    /** VMA's handle, or null if someone else owns the object. */
    final long memory;

    private final History history;

    Allocation(long handle, long memory, long size, History history) {
        this.history = history;
        this.handle = handle;
        this.memory = memory;
        this.size = size;
    }

    @Override
    public final History history() {
        return history;
    }

    @Override
    public final long memoryBytes() {
        return size;
    }
}
