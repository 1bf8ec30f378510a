package dev.brume.vulkan.internal.memory;

import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.vulkan.internal.frame.History;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** A buffer, which is mapped for its whole life if the CPU can reach its memory. */
public final class VulkanBuffer extends Allocation implements GpuBuffer, GpuReadback {
    /** Whether the GPU has written to it since the last {@link Allocator#invalidate}. */
    public boolean hostIsBehind;

    private final @Nullable ByteBuffer bytes;
    private final @Nullable IntBuffer words;

    VulkanBuffer(long handle, long memory, int size, long address) {
        super(handle, memory, size, History.ofUnknownContents());
        bytes = MemoryUtil.memByteBufferSafe(address, size);
        words = MemoryUtil.memIntBufferSafe(address, size / Integer.BYTES);
    }

    /** Returns the memory of a mapped buffer. Its position is never moved. */
    public ByteBuffer bytes() {
        return Objects.requireNonNull(bytes);
    }

    /** Copies bytes to a mapped buffer, then zeros up to {@code paddedSize}. */
    public void write(int offset, byte[] data, int start, int size, int paddedSize) {
        bytes().put(offset, data, start, size);
        if (paddedSize > size) {
            MemoryUtil.memSet(MemoryUtil.memAddress(bytes(), offset + size), 0, paddedSize - size);
        }
    }

    /** Returns the same memory as {@link #bytes}. */
    public IntBuffer words() {
        return Objects.requireNonNull(words);
    }
}
