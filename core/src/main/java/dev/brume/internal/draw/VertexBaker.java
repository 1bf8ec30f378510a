package dev.brume.internal.draw;

import dev.brume.internal.resource.Bytes;

/**
 * Folds a small draw's own constants into its vertices, so that it can share a draw call with others: the position and
 * normal go to eye space, and the fog values are appended.
 */
final class VertexBaker {
    /** The most vertices in a draw that is worth merging. Beyond this, baking costs more than a draw call. */
    static final int MAX_VERTICES = 64;
    /** The most indices in such a draw. */
    static final int MAX_INDICES = 6 * MAX_VERTICES;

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
        long fogValues = Integer.toUnsignedLong(Float.floatToRawIntBits(fog.first))
                | (long) Float.floatToRawIntBits(fog.second) << Integer.SIZE;
        int stride = stride();
        for (int to = offset, end = offset + count * stride; to < end; to += stride, from += source.stride) {
            System.arraycopy(bytes, from, dest, to, size);
            Bytes.putLong(dest, to + size, fogValues);
            if (!input.pretransformed) {
                transform(transforms.worldView, bytes, from + input.positionOffset, dest, to + input.positionOffset);
                if (input.normalOffset >= 0) {
                    transform(transforms.normal, bytes, from + input.normalOffset, dest, to + input.normalOffset);
                }
            }
        }
    }

    /** The operations and their order are those of transformPoint() in the shader, so both give the same bits. */
    private static void transform(float[] m, byte[] source, int from, byte[] dest, int to) {
        float z = Bytes.getFloat(source, from + 8);
        float y = Bytes.getFloat(source, from + 4);
        float x = Bytes.getFloat(source, from);
        Bytes.putFloat(dest, to + 8, m[2] * x + m[6] * y + m[10] * z + m[14]);
        Bytes.putFloat(dest, to + 4, m[1] * x + m[5] * y + m[9] * z + m[13]);
        Bytes.putFloat(dest, to, m[0] * x + m[4] * y + m[8] * z + m[12]);
    }
}
