package dev.brume.internal.geometry;

import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.state.Slots;
import dev.brume.internal.stream.DrawCommands;

/**
 * The slow route that can draw anything: each primitive's corners are read on the CPU and written as plain floats. It
 * serves element types that the GPU lacks, unaligned strides, instance divisors and cylindrical wrapping.
 */
public final class Repacker {
    private static final int CHUNK_BYTES = 1 << 19;
    private static final int VERTEX_FLOATS = PipelineKey.ATTRIBUTES * Slots.VECTOR;

    private final VertexInput input;
    private final Resolver resolver;
    private final DrawCommands commands;
    private final float[] first = new float[VERTEX_FLOATS];
    private final float[] corner = new float[VERTEX_FLOATS];
    private byte[] packed = {};
    private int size;
    private int vertices;

    public Repacker(Resolver resolver, DrawCommands commands) {
        this.resolver = resolver;
        this.commands = commands;
        input = resolver.input;
    }

    public void draw(Geometry geometry) {
        size = 0;
        vertices = 0;
        for (int instance = 0; instance < geometry.instances; instance++) {
            for (int primitive = 0; primitive < geometry.primitives; primitive++) {
                for (int i = 0; i < Primitives.corners(geometry.type); i++) {
                    append(
                            geometry,
                            geometry.base + geometry.index(Primitives.vertexAt(geometry.type, primitive, i)),
                            instance,
                            i == 0);
                }
                if (size >= CHUNK_BYTES) {
                    submit();
                }
            }
        }
        if (vertices > 0) {
            submit();
        }
    }

    private void append(Geometry geometry, long vertex, int instance, boolean isFirst) {
        packed = Bytes.atLeast(packed, size + VERTEX_FLOATS * Float.BYTES);
        float[] values = isFirst ? first : corner;
        for (int location = 0; location < PipelineKey.ATTRIBUTES; location++) {
            if (!input.has(location)) {
                continue;
            }
            geometry.read(input, location, vertex, instance, values, location * Slots.VECTOR);
            int wrapping = isFirst ? 0 : input.wrapping(location);
            for (int component = 0; component < Slots.VECTOR; component++) {
                int at = location * Slots.VECTOR + component;
                // Wrapping interpolates the short way round, so each corner comes within a half of the first.
                float turns = (wrapping >> component & 1) != 0 ? (float) Math.rint(values[at] - first[at]) : 0;
                Bytes.putFloat(packed, size, values[at] - turns);
                size += Float.BYTES;
            }
        }
        vertices++;
    }

    private void submit() {
        commands.begin(resolver.key(), resolver.samplers());
        commands.range(0, packed, 0, size);
        commands.draw(0, vertices, 0, 1, resolver.visibleArea());
        size = 0;
        vertices = 0;
    }
}
