package dev.brume.vulkan.internal.memory;

/** A buffer or image together with its memory. {@link Allocator} creates and frees it. */
public abstract sealed class Allocation permits VulkanBuffer, VulkanImage {
    /** The {@code VkBuffer} or {@code VkImage}. */
    public final long handle;
    /** The size of its memory in bytes. */
    public final long size;
    /** The serial of the last submission that uses it; for an image, that changed its use. */
    public long lastUse;
    /** VMA's handle, or null if someone else owns the object. */
    final long memory;

    Allocation(long handle, long memory, long size) {
        this.handle = handle;
        this.memory = memory;
        this.size = size;
    }
}
