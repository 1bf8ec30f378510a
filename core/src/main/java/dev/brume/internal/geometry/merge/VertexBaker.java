package dev.brume.internal.geometry.merge;

import dev.brume.internal.format.Bytes;
import dev.brume.internal.rules.FogRules;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.Transforms;
import dev.brume.internal.rules.VertexInput;

/**
 * Folds a small draw's own constants into its vertices, so that it can share a draw call with others: the position and
 * normal go to eye space, and the fog values are appended.
 */
final class VertexBaker {
    private static final int VECTOR_BYTES = 3 * Float.BYTES;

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
        return input.mergedBytes + (input.carriesFog() ? VertexInput.FOG_BYTES : 0);
    }

    void bake(SmallDraw draw, byte[] dest, int offset) {
        if (!input.carriesFog() && draw.stride == input.mergedBytes) {
            System.arraycopy(draw.bytes, draw.start, dest, offset, draw.count * draw.stride);
        } else {
            bakeEach(draw, dest, offset);
        }
    }

    private void bakeEach(SmallDraw draw, byte[] dest, int offset) {
        byte[] bytes = draw.bytes;
        int size = input.mergedBytes;
        int replaced = replacedAtStart();
        long fogValues = Integer.toUnsignedLong(Float.floatToRawIntBits(fog.first()))
                | (long) Float.floatToRawIntBits(fog.second()) << Integer.SIZE;
        int stride = stride();
        int end = offset + draw.count * stride;
        for (int to = offset, from = draw.start, eye = 0; to < end; to += stride, from += draw.stride, eye += 3) {
            copy(bytes, from + replaced, dest, to + replaced, size - replaced);
            if (stride > size) {
                Bytes.putLong(dest, to + size, fogValues);
            }
            if (!input.pretransformed) {
                int position = to + input.positionOffset;
                Bytes.putFloat(dest, position + 8, draw.eye[eye + 2]);
                Bytes.putFloat(dest, position + 4, draw.eye[eye + 1]);
                Bytes.putFloat(dest, position, draw.eye[eye]);
            }
            if (input.normalOffset >= 0) {
                turn(bytes, from + input.normalOffset, dest, to + input.normalOffset);
            }
        }
    }

    /** Returns how many bytes at the start of a vertex need no copy, as they are its position and its normal. */
    private int replacedAtStart() {
        if (input.pretransformed || input.positionOffset != 0) {
            return 0;
        }
        return input.normalOffset == VECTOR_BYTES ? 2 * VECTOR_BYTES : VECTOR_BYTES;
    }

    /** What is left of most vertices is too short for the library's copy to pay, and goes as two halves that may overlap. */
    private static void copy(byte[] source, int from, byte[] dest, int to, int size) {
        if (size < Long.BYTES || size > 2 * Long.BYTES) {
            System.arraycopy(source, from, dest, to, size);
            return;
        }
        Bytes.putLong(dest, to, Bytes.getLong(source, from));
        if (size > Long.BYTES) {
            Bytes.putLong(dest, to + size - Long.BYTES, Bytes.getLong(source, from + size - Long.BYTES));
        }
    }

    private void turn(byte[] source, int from, byte[] dest, int to) {
        float[] m = transforms.normal;
        float z = Bytes.getFloat(source, from + 8);
        float y = Bytes.getFloat(source, from + 4);
        float x = Bytes.getFloat(source, from);
        Bytes.putFloat(dest, to + 8, m[2] * x + m[6] * y + m[10] * z);
        Bytes.putFloat(dest, to + 4, m[1] * x + m[5] * y + m[9] * z);
        Bytes.putFloat(dest, to, m[0] * x + m[4] * y + m[8] * z);
    }
}
