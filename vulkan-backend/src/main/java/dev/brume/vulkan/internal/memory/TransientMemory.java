package dev.brume.vulkan.internal.memory;

import dev.brume.vulkan.internal.command.Pacer;
import dev.brume.vulkan.internal.command.Submissions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Memory that the CPU writes once and the current submission reads. It advances through a chunk, across submissions,
 * and uses a full chunk again when the last submission that could read it is finished. Belongs to the calling thread.
 */
public final class TransientMemory {
    private final Allocator allocator;
    private final Submissions submissions;
    private final Pacer pacer;
    private final int usage;
    private final int chunkSize;
    private final Deque<VulkanBuffer> full = new ArrayDeque<>();
    private final List<VulkanBuffer> oversized = new ArrayList<>();
    private @Nullable VulkanBuffer chunk;
    private @Nullable VulkanBuffer last;
    private int used;
    private int flushed;

    public TransientMemory(Allocator allocator, Submissions submissions, Pacer pacer, int usage, int chunkSize) {
        this.allocator = allocator;
        this.submissions = submissions;
        this.pacer = pacer;
        this.usage = usage;
        this.chunkSize = chunkSize;
        submissions.beforeSubmit(this::flush);
    }

    /** Makes sure that the next {@code size} bytes lie in one chunk, and returns that. A buffer is being recorded. */
    public VulkanBuffer reserve(int size) {
        if (chunk != null && used + size <= chunkSize) {
            return chunk;
        }
        flushChunk();
        VulkanBuffer next = !full.isEmpty() && submissions.isFinished(full.element().lastUse)
                ? full.remove()
                : allocator.writableBuffer(chunkSize, usage);
        if (chunk != null) {
            chunk.lastUse = submissions.mark();
            full.add(chunk);
        }
        chunk = next;
        used = 0;
        flushed = 0;
        return next;
    }

    /** Returns the offset in {@link #buffer} of new bytes; the alignment is a power of two. A buffer is being recorded. */
    public int allocate(int size, int alignment) {
        if (size > chunkSize / 2) {
            last = allocator.writableBuffer(size, usage);
            last.lastUse = submissions.mark();
            oversized.add(last);
            pacer.hold(size);
            return 0;
        }
        last = reserve(size + alignment);
        int offset = (used + alignment - 1) & -alignment;
        pacer.hold(offset + size - used);
        used = offset + size;
        return offset;
    }

    /** Copies bytes in, then zeros up to {@code paddedSize}, and returns their offset in {@link #buffer}. */
    public int put(byte[] data, int start, int size, int paddedSize, int alignment) {
        int offset = allocate(paddedSize, alignment);
        buffer().write(offset, data, start, size, paddedSize);
        return offset;
    }

    /** Returns the buffer of the last allocation. */
    public VulkanBuffer buffer() {
        return Objects.requireNonNull(last);
    }

    private void flush() {
        flushChunk();
        while (!oversized.isEmpty()) {
            VulkanBuffer buffer = oversized.get(oversized.size() - 1);
            allocator.flush(buffer, 0, buffer.size);
            allocator.release(buffer);
            oversized.remove(oversized.size() - 1);
        }
    }

    private void flushChunk() {
        if (chunk != null && used > flushed) {
            allocator.flush(chunk, flushed, used - flushed);
            flushed = used;
        }
    }
}
