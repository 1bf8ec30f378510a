package dev.brume.internal.geometry;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.rules.VertexInput;
import org.jspecify.annotations.Nullable;

/** Where one stream's vertices, or a draw's indices, lie on the heap. */
public final class Source {
    /** Long enough for any element of one vertex. */
    static final byte[] ZEROS = new byte[KeyField.ATTRIBUTE_OFFSET.max() + VertexInput.VECTOR_BYTES];

    /** The buffer that the bytes belong to, or null for a user pointer. */
    @Nullable
    BufferResource buffer;

    private byte[] copied = ZEROS;
    /** Where element 0 begins; negative if only later ones were copied. */
    long start;
    /** The byte after the last valid one. */
    int limit;

    public int stride;
    /** The instances that share one element, or 0 if the stream advances with each vertex. */
    public int divisor;

    void set(BufferResource source, long offset, int elementStride) {
        source.collectLocks();
        if (buffer != source) {
            buffer = source;
        }
        start = offset;
        limit = source.size();
        stride = elementStride;
    }

    void set(byte[] bytes, long offset, int length, int elementStride) {
        buffer = null;
        if (copied != bytes) {
            copied = bytes;
        }
        start = offset;
        limit = length;
        stride = elementStride;
        divisor = 0;
    }

    public byte[] bytes() {
        return buffer != null ? buffer.bytes() : copied;
    }

    /** Returns how many elements have their first {@code size} bytes there. The stride must not be 0. */
    long count(int size) {
        return holds(0, size) ? (limit - start - size) / stride + 1 : 0;
    }

    /** Returns where an element begins. */
    public long at(long element) {
        return start + element * stride;
    }

    /** Returns whether the first {@code size} bytes of an element are there. */
    public boolean holds(long element, int size) {
        return element >= 0 && at(element) >= 0 && at(element) + size <= limit;
    }
}
