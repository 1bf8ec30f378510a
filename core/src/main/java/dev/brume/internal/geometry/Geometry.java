package dev.brume.internal.geometry;

import dev.brume.VertexElement;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.ElementTypes;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.state.Slots;
import dev.brume.internal.stream.Batch;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vertices of the draw in hand, whichever of the four calls gave them. */
public final class Geometry {
    /** The most indices of a draw that {@link #asList} takes. */
    public static final int MOST_LISTED = 96;

    public final Source[] streams =
            Stream.generate(Source::new).limit(PipelineKey.STREAMS).toArray(Source[]::new);
    /** Begins at the first index of the draw. */
    final Source indices = new Source();

    public int type;
    public int primitives;
    /** The number of indices, or without them of vertices. */
    public int count;

    boolean indexed;
    /** What is added to each index, or without indices the first vertex. */
    int base;

    int instances;

    /** Whether {@link #lowest} and {@link #highest} hold for this draw. */
    private boolean scanned;

    private long lowest;
    private long highest;
    private final long[] list = new long[3 * MOST_LISTED / Batch.PACKED];
    private boolean listed;

    // What was scanned last. Drawing one mesh many times is common, and then needs no second look.
    private @Nullable BufferResource scannedBuffer;
    private long scannedVersion;
    private long scannedStart;

    public void begin(int primitiveType, int primitiveCount, boolean hasIndices, int baseVertex) {
        scanned &= type == primitiveType && primitives == primitiveCount && indexed == hasIndices;
        type = primitiveType;
        primitives = primitiveCount;
        count = Primitives.vertices(primitiveType, primitiveCount);
        indexed = hasIndices;
        base = baseVertex;
        instances = 1;
    }

    /** Leaves out the primitives from {@code kept} on. */
    void cut(int kept) {
        scanned = false;
        primitives = kept;
        count = Primitives.vertices(type, kept);
    }

    /** Notes that {@link #indices} has been set for this draw. */
    void indicesChosen() {
        BufferResource buffer = indices.buffer;
        if (buffer == null
                || buffer != scannedBuffer
                || buffer.version() != scannedVersion
                || indices.start != scannedStart) {
            scanned = false;
        }
    }

    /** Returns the corners of a small draw's primitives as a list, counted from its lowest vertex, as {@link Batch#add} takes them. */
    public long[] asList() {
        scan();
        if (!listed) {
            Arrays.fill(list, 0);
            int corners = Primitives.corners(type);
            for (int primitive = 0, at = 0; primitive < primitives; primitive++) {
                for (int corner = 0; corner < corners; corner++, at++) {
                    long index = index(Primitives.vertexAt(type, primitive, corner)) - lowest;
                    list[at / Batch.PACKED] |= index << at % Batch.PACKED * Short.SIZE;
                }
            }
            listed = true;
        }
        return list;
    }

    /** Returns the index at a position of the draw, before the base is added. */
    long index(int position) {
        if (!indexed) {
            return position;
        }
        int at = (int) indices.start + position * indices.stride;
        return indices.stride == Short.BYTES
                ? Bytes.getShort(indices.bytes(), at) & 0xFFFF
                : Integer.toUnsignedLong(Bytes.getInt(indices.bytes(), at));
    }

    /** Returns the lowest vertex that the draw reads. A program's own hints are often wrong, so this looks. */
    public long lowestVertex() {
        scan();
        return lowest + base;
    }

    /** Returns the highest vertex that the draw reads. */
    public long highestVertex() {
        scan();
        return highest + base;
    }

    private void scan() {
        if (scanned) {
            return;
        }
        scanned = true;
        listed = false;
        if (indexed) {
            BufferResource buffer = indices.buffer;
            scannedBuffer = buffer;
            scannedVersion = buffer == null ? 0 : buffer.version();
            scannedStart = indices.start;
        }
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

    /** Reads an attribute of one vertex into four floats. What is missing or out of range reads as 0, 0, 0, 1. */
    void read(VertexInput input, int location, long vertex, int instance, float[] dest, int offset) {
        VertexElement element = Objects.requireNonNull(input.elements[location]);
        Source source = streams[element.stream()];
        long index = source.divisor == 0 ? vertex : instance / source.divisor;
        boolean there = source.holds(index, ElementTypes.end(element));
        int at = (int) source.at(index) + element.offset();
        int elementType = input.typeOnCpu(location);
        for (int component = 0; component < Slots.VECTOR; component++) {
            dest[offset + component] =
                    there ? ElementTypes.read(elementType, source.bytes(), at, component) : component == 3 ? 1 : 0;
        }
    }
}
