package dev.brume.internal.stream;

import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.PipelineKey;

/** Small draws with one key and one set of samplers, joined in their order into one list with 16-bit indices. */
public final class Batch {
    /** How many indices one {@code long} holds, the first in its lowest bits. */
    public static final int PACKED = Long.BYTES / Short.BYTES;

    private static final long ONE_IN_EACH = 0x0001_0001_0001_0001L;

    /** A batch of this size is sent off, so that the encoder can work while more is drawn. */
    private static final int FULL_BYTES = 96 << 10;

    final SamplerBindings samplers = new SamplerBindings();
    PipelineKey key = PipelineKey.EMPTY;
    byte[] vertices = {};
    byte[] indices = {};
    int vertexBytes;
    int indexBytes;
    long coverage;

    private int vertexCount;

    void begin(PipelineKey batchKey, SamplerBindings batchSamplers) {
        key = batchKey;
        samplers.set(batchSamplers);
        vertexCount = 0;
        vertexBytes = 0;
        indexBytes = 0;
        coverage = 0;
    }

    /** Keys are interned, so identity decides; a rare false "no" only starts another batch. */
    @SuppressWarnings("ReferenceEquality")
    public boolean accepts(PipelineKey otherKey, SamplerBindings otherSamplers) {
        return key == otherKey && samplers.sameAs(otherSamplers);
    }

    /**
     * Adds a draw, and returns where in {@link #vertices()} the caller must put its vertices.
     *
     * @param list the corners of its primitives, counted from its first vertex, {@link #PACKED} to a word
     * @param pixels about how many it covers
     */
    public int add(int count, int stride, long[] list, int corners, long pixels) {
        int first = vertexBytes;
        int size = count * stride;
        int end = indexBytes + corners * Short.BYTES;
        if (first + size > vertices.length || end + Long.BYTES > indices.length) {
            vertices = Bytes.atLeast(vertices, first + size);
            indices = Bytes.atLeast(indices, end + Long.BYTES);
        }
        // What lies past the end is overwritten or left out.
        long bases = vertexCount * ONE_IN_EACH;
        for (int i = 0, at = indexBytes; at < end; i++, at += Long.BYTES) {
            Bytes.putLong(indices, at, list[i] + bases);
        }
        indexBytes = end;
        vertexCount += count;
        vertexBytes += size;
        coverage += pixels;
        return first;
    }

    public byte[] vertices() {
        return vertices;
    }

    public boolean isFull() {
        return vertexBytes + indexBytes >= FULL_BYTES;
    }
}
