package dev.brume.internal.draw;

import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.Bytes;

/** Small draws with one key and one set of samplers, joined in their order into one indexed list. */
final class Batch {
    /** A batch of this size goes to the GPU, which can then draw while more is recorded. Its indices fit 16 bits. */
    private static final int FULL_BYTES = 96 << 10;

    private final SamplerBindings samplers = new SamplerBindings();
    private PipelineKey key = PipelineKey.EMPTY;
    private byte[] vertices = {};
    private byte[] indices = {};
    private int vertexCount;
    private int vertexBytes;
    private int indexBytes;
    private long coverage;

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
    boolean accepts(PipelineKey otherKey, SamplerBindings otherSamplers) {
        return key == otherKey && samplers.sameAs(otherSamplers);
    }

    void add(VertexBaker baker, Geometry geometry, long pixels) {
        int count = (int) (geometry.highestVertex() - geometry.lowestVertex()) + 1;
        int size = count * baker.stride();
        int corners = geometry.primitives * Primitives.corners(geometry.type);
        if (vertexBytes + size > vertices.length || indexBytes + corners * Short.BYTES > indices.length) {
            vertices = Bytes.atLeast(vertices, vertexBytes + size);
            indices = Bytes.atLeast(indices, indexBytes + corners * Short.BYTES);
        }
        baker.bake(geometry, count, vertices, vertexBytes);
        short[] list = geometry.asList();
        for (int i = 0; i < corners; i++) {
            Bytes.putShort(indices, indexBytes + i * Short.BYTES, list[i] + vertexCount);
        }
        indexBytes += corners * Short.BYTES;
        vertexCount += count;
        vertexBytes += size;
        coverage += pixels;
    }

    boolean isFull() {
        return vertexBytes + indexBytes >= FULL_BYTES;
    }

    void fill(DrawCall call) {
        call.key = key;
        call.samplers.set(samplers);
        call.streams[0].set(vertices, 0, vertexBytes);
        call.indices.set(indices, 0, indexBytes);
        call.indexSize = Short.BYTES;
        call.count = indexBytes / Short.BYTES;
        call.baseVertex = 0;
        call.instances = 1;
        call.coverage = coverage;
    }

    boolean isEmpty() {
        return indexBytes == 0;
    }
}
