package dev.brume.internal.geometry.merge;

import dev.brume.internal.format.Bytes;
import dev.brume.internal.geometry.Geometry;
import dev.brume.internal.geometry.Source;
import dev.brume.internal.rules.Transforms;
import dev.brume.internal.rules.VertexInput;

/** The vertices of the draw that is being merged, from its lowest to its highest. */
final class SmallDraw {
    /** The most vertices in a draw that is worth merging. Beyond this, baking costs more than a draw call. */
    private static final int MAX_VERTICES = 32;

    byte[] bytes = {};
    int start;
    int stride;
    int count;

    /** The x, y and z of each vertex in eye space, after {@link #transform}. */
    final float[] eye = new float[3 * MAX_VERTICES];

    private final VertexInput input;
    private final Transforms transforms;

    SmallDraw(VertexInput input, Transforms transforms) {
        this.input = input;
        this.transforms = transforms;
    }

    /** Takes a draw's vertices, unless it cannot be merged or is too large for that to pay. */
    boolean take(Geometry geometry) {
        if (!input.mergeable
                || geometry.count > Geometry.MOST_LISTED
                || !(input.pretransformed || transforms.isAffine())) {
            return false;
        }
        Source source = geometry.streams[input.mergedStream];
        long lowest = geometry.lowestVertex();
        long highest = geometry.highestVertex();
        if (source.divisor != 0
                || highest - lowest >= MAX_VERTICES
                || !source.holds(lowest, input.mergedBytes)
                || !source.holds(highest, input.mergedBytes)) {
            return false;
        }
        // Storing a reference costs the collector's barrier.
        if (bytes != source.bytes()) {
            bytes = source.bytes();
        }
        start = (int) source.at(lowest);
        stride = source.stride;
        count = (int) (highest - lowest) + 1;
        return true;
    }

    /** The operations and their order are those of transformPoint() in the shader, so both give the same bits. */
    void transform() {
        float[] m = transforms.worldView;
        for (int to = 0, at = start + input.positionOffset; to < 3 * count; to += 3, at += stride) {
            float z = Bytes.getFloat(bytes, at + 8);
            float y = Bytes.getFloat(bytes, at + 4);
            float x = Bytes.getFloat(bytes, at);
            float eyeZ = m[2] * x + m[6] * y + m[10] * z + m[14];
            float eyeY = m[1] * x + m[5] * y + m[9] * z + m[13];
            float eyeX = m[0] * x + m[4] * y + m[8] * z + m[12];
            eye[to + 2] = eyeZ;
            eye[to + 1] = eyeY;
            eye[to] = eyeX;
        }
    }
}
