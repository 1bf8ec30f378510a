package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.DataRange;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.frame.Planner;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.TransientMemory;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.pipeline.VertexLayout;
import java.nio.LongBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Binds a draw's vertices and indices, copying those that are in arrays. Belongs to the backend's calling thread. */
public final class GeometryBinder {
    private static final int VERTEX_ALIGNMENT = 16;

    private final Submissions submissions;
    private final TransientMemory memory;
    private final Planner planner;
    private final DataRange filler = new DataRange();
    private final LongBuffer buffers = BufferUtils.createLongBuffer(PipelineKey.STREAMS);
    private final LongBuffer offsets = BufferUtils.createLongBuffer(PipelineKey.STREAMS);
    private final LongBuffer sizes = BufferUtils.createLongBuffer(PipelineKey.STREAMS);
    /** How many bindings, from the first, the command buffer has as the three buffers above list them. */
    private int boundStreams;

    private long boundIndices;
    private int boundIndexSize;

    public GeometryBinder(Submissions submissions, Allocator allocator, TransientMemory memory, Planner planner) {
        this.submissions = submissions;
        this.planner = planner;
        this.memory = memory;
        VulkanBuffer zeros = allocator.writableBuffer(VertexLayout.FILLER_BYTES, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
        zeros.bytes().put(0, new byte[VertexLayout.FILLER_BYTES]);
        allocator.flush(zeros, 0, zeros.size);
        filler.set(zeros, 0, VertexLayout.FILLER_BYTES);
    }

    void forget() {
        boundStreams = 0;
        boundIndices = VK_NULL_HANDLE;
    }

    void bindVertices(VkCommandBuffer commands, DrawCall call, boolean generic) {
        int streams = call.key.get(KeyField.STREAM_COUNT);
        int count = VertexLayout.bindings(call.key, generic);
        int known = boundStreams;
        boolean changed = count > known;
        // A copy that fails leaves the lists half written.
        boundStreams = 0;
        for (int i = 0; i < count; i++) {
            DataRange range = i < streams ? call.streams[i] : filler;
            int size = VertexLayout.wholeVertices(range.size, VertexLayout.stride(call.key, i));
            int offset = place(range, size, VERTEX_ALIGNMENT);
            long buffer = bufferOf(range);
            changed |= buffers.get(i) != buffer || offsets.get(i) != offset || sizes.get(i) != size;
            buffers.put(i, buffer);
            offsets.put(i, offset);
            sizes.put(i, size);
        }
        if (changed) {
            nvkCmdBindVertexBuffers2(
                    commands,
                    0,
                    count,
                    MemoryUtil.memAddress(buffers),
                    MemoryUtil.memAddress(offsets),
                    MemoryUtil.memAddress(sizes),
                    MemoryUtil.NULL);
        }
        boundStreams = Math.max(known, count);
    }

    /** Binds the whole buffer, so that most draws need no binding of their own, and returns the first index in it. */
    int bindIndices(VkCommandBuffer commands, DrawCall call) {
        int offset = place(call.indices, call.indices.size, Integer.BYTES);
        long buffer = bufferOf(call.indices);
        if (buffer != boundIndices || call.indexSize != boundIndexSize) {
            int type = call.indexSize == Short.BYTES ? VK_INDEX_TYPE_UINT16 : VK_INDEX_TYPE_UINT32;
            vkCmdBindIndexBuffer(commands, buffer, 0, type);
            boundIndices = buffer;
            boundIndexSize = call.indexSize;
        }
        return offset / call.indexSize;
    }

    /** Returns the offset of a range in the buffer that {@link #bufferOf} gives next. */
    private int place(DataRange range, int paddedSize, int alignment) {
        if (range.buffer instanceof VulkanBuffer buffer) {
            buffer.lastUse = submissions.mark();
            planner.read(buffer.history());
            return range.offset;
        }
        return memory.put(range.bytes, range.offset, range.size, paddedSize, alignment);
    }

    private long bufferOf(DataRange range) {
        return range.buffer instanceof VulkanBuffer buffer ? buffer.handle : memory.buffer().handle;
    }
}
