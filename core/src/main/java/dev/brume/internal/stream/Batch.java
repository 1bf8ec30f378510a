package dev.brume.internal.stream;

import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.PipelineKey;

/** Small draws with one key and one set of samplers, joined in their order into one list with 16-bit indices. */
public final class Batch {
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
     * @param list the corners of its primitives, counted from its first vertex
     * @param pixels about how many it covers
     */
    public int add(int count, int stride, short[] list, int corners, long pixels) {
        int first = vertexBytes;
        int size = count * stride;
        if (first + size > vertices.length || indexBytes + corners * Short.BYTES > indices.length) {
            vertices = Bytes.atLeast(vertices, first + size);
            indices = Bytes.atLeast(indices, indexBytes + corners * Short.BYTES);
        }
        for (int i = 0; i < corners; i++) {
            Bytes.putShort(indices, indexBytes + i * Short.BYTES, list[i] + vertexCount);
        }
        indexBytes += corners * Short.BYTES;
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
