package dev.brume.internal.draw;

import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.Bytes;
import java.util.stream.Stream;

/** The vertices of the draw in hand, whichever of the four calls gave them. */
final class Geometry {
    final Source[] streams =
            Stream.generate(Source::new).limit(PipelineKey.STREAMS).toArray(Source[]::new);
    /** Begins at the first index of the draw. */
    final Source indices = new Source();

    int type;
    int primitives;
    /** The number of indices, or without them of vertices. */
    int count;

    boolean indexed;
    /** What is added to each index, or without indices the first vertex. */
    int base;

    int instances;

    private boolean scanned;
    private long lowest;
    private long highest;

    void begin(int primitiveType, int primitiveCount, boolean hasIndices, int baseVertex) {
        type = primitiveType;
        primitives = primitiveCount;
        count = Primitives.vertices(primitiveType, primitiveCount);
        indexed = hasIndices;
        base = baseVertex;
        instances = 1;
        scanned = false;
    }

    /** Returns the index at a position of the draw, before the base is added. */
    long index(int position) {
        if (!indexed) {
            return position;
        }
        int at = (int) indices.start + position * indices.stride;
        return indices.stride == Short.BYTES
                ? Bytes.getShort(indices.bytes, at) & 0xFFFF
                : Integer.toUnsignedLong(Bytes.getInt(indices.bytes, at));
    }

    /** Returns the lowest vertex that the draw reads. A program's own hints are often wrong, so this looks. */
    long lowestVertex() {
        scan();
        return lowest + base;
    }

    /** Returns the highest vertex that the draw reads. */
    long highestVertex() {
        scan();
        return highest + base;
    }

    private void scan() {
        if (scanned) {
            return;
        }
        scanned = true;
        long low = indexed ? Long.MAX_VALUE : 0;
        long high = indexed ? 0 : count - 1L;
        for (int position = 0; indexed && position < count; position++) {
            long index = index(position);
            low = index < low ? index : low;
            high = index > high ? index : high;
        }
        lowest = low;
        highest = high;
    }
}
