package dev.brume.internal.geometry.merge;

import dev.brume.internal.format.Bytes;
import dev.brume.internal.geometry.Geometry;
import dev.brume.internal.geometry.Source;
import dev.brume.internal.rules.FogRules;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.Transforms;
import dev.brume.internal.rules.VertexInput;

/**
 * Folds a small draw's own constants into its vertices, so that it can share a draw call with others: the position and
 * normal go to eye space, and the fog values are appended.
 */
final class VertexBaker {

    private final VertexInput input;
    private final Transforms transforms;
    private final FogRules fog;

    VertexBaker(Resolver resolver) {
        input = resolver.input;
        transforms = resolver.transforms;
        fog = resolver.fog;
    }

    /** Returns the bytes of a baked vertex. */
    int stride() {
        return input.extents[input.firstStream()] + VertexInput.FOG_BYTES;
    }

    /** Writes {@code count} vertices, from the draw's lowest. */
    void bake(Geometry geometry, int count, byte[] dest, int offset) {
        Source source = geometry.streams[input.firstStream()];
        byte[] bytes = source.bytes;
        int size = input.extents[input.firstStream()];
        int from = (int) source.at(geometry.lowestVertex());
        long fogValues = Integer.toUnsignedLong(Float.floatToRawIntBits(fog.first()))
                | (long) Float.floatToRawIntBits(fog.second()) << Integer.SIZE;
        int stride = stride();
        int end = offset + count * stride;
        for (int to = offset, step = source.stride; to < end; to += stride, from += step) {
            System.arraycopy(bytes, from, dest, to, size);
            Bytes.putLong(dest, to + size, fogValues);
        }
        if (!input.pretransformed) {
            transform(transforms.worldView, dest, offset + input.positionOffset, end, stride);
            if (input.normalOffset >= 0) {
                transform(transforms.normal, dest, offset + input.normalOffset, end, stride);
            }
        }
    }

    /** The operations and their order are those of transformPoint() in the shader, so both give the same bits. */
    private static void transform(float[] m, byte[] vertices, int first, int end, int stride) {
        for (int at = first; at < end; at += stride) {
            float z = Bytes.getFloat(vertices, at + 8);
            float y = Bytes.getFloat(vertices, at + 4);
            float x = Bytes.getFloat(vertices, at);
            float eyeZ = m[2] * x + m[6] * y + m[10] * z + m[14];
            float eyeY = m[1] * x + m[5] * y + m[9] * z + m[13];
            float eyeX = m[0] * x + m[4] * y + m[8] * z + m[12];
            Bytes.putFloat(vertices, at + 8, eyeZ);
            Bytes.putFloat(vertices, at + 4, eyeY);
            Bytes.putFloat(vertices, at, eyeX);
        }
    }
}
