package dev.brume.internal.geometry;

import static dev.brume.D3D9.*;

import dev.brume.internal.Errors;
import dev.brume.internal.Warnings;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.state.Bindable;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Fills the {@link Geometry} from the bound streams or from a user pointer. Windows checks neither a draw's bindings nor
 * its counts, so what is not there is left out and logged. A method that returns false has left nothing to draw.
 */
public final class GeometryFinder {
    private static final int FREQUENCY_COUNT = ~(D3DSTREAMSOURCE_INDEXEDDATA | D3DSTREAMSOURCE_INSTANCEDATA);
    /** Bounds the time that one instanced call can take. */
    private static final long MAX_INSTANCED_PRIMITIVES = 1L << 26;

    /** No buffer is longer, so a longer stride reads the same. */
    private static final int LONGEST_STRIDE = 1 << 30;

    private static final String NO_BUFFER = "no vertex buffer";
    private static final String OLD_BUFFER = "unbound buffer";
    private static final String NO_POSITION = "no position";
    private static final String NO_INDICES = "no index buffer";
    private static final String FEW_VERTICES = "too few vertices";
    private static final String FEW_INDICES = "too few indices";

    private final StateStore state;
    private final Warnings warnings;
    private final VertexInput input;
    private final Geometry geometry;
    private byte[] userVertices = {};
    private byte[] userIndices = {};

    public GeometryFinder(StateStore state, Warnings warnings, VertexInput input, Geometry geometry) {
        this.warnings = warnings;
        this.state = state;
        this.input = input;
        this.geometry = geometry;
    }

    /** Finds the buffers of the streams that the draw reads, but for stream 0 of a draw from a user pointer. */
    public boolean bindStreams(String call, boolean userPointer) {
        boolean anyInstanced = false;
        int missing = 0;
        for (int rest = userPointer ? input.streamMask & ~1 : input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            BufferResource buffer = buffer(call, Slots.STREAMS + stream);
            if (buffer == null) {
                source.set(Source.ZEROS, 0, Source.ZEROS.length, 0);
                missing |= 1 << stream;
                continue;
            }
            // Direct3D's offset and stride have no sign.
            int stride = state.get(Slots.STREAM_STRIDES + stream);
            source.set(
                    buffer,
                    Integer.toUnsignedLong(state.get(Slots.STREAM_OFFSETS + stream)),
                    stride >= 0 && stride < LONGEST_STRIDE ? stride : LONGEST_STRIDE);
            int frequency = state.get(Slots.STREAM_FREQUENCIES + stream);
            source.divisor =
                    (frequency & D3DSTREAMSOURCE_INSTANCEDATA) != 0 ? Math.max(frequency & FREQUENCY_COUNT, 1) : 0;
            anyInstanced |= source.divisor != 0;
        }
        // As on Windows, the count needs indices and a stream that advances with the instance.
        if (anyInstanced && geometry.indexed) {
            geometry.instances = Math.max(state.get(Slots.STREAM_FREQUENCIES) & FREQUENCY_COUNT, 1);
        }
        return (missing == 0 && input.placingStreams != 0) || drawsWithout(call, missing);
    }

    private @Nullable BufferResource buffer(String call, int binding) {
        Bindable buffer = state.bound(binding);
        if (buffer == null) {
            buffer = state.bound(Slots.lingering(binding));
            if (buffer != null && warnings.isNew(OLD_BUFFER)) {
                warn(
                        OLD_BUFFER,
                        "%s: a buffer that was set to null in this scene is still drawn from; leave it bound until its last draw",
                        call);
            }
        }
        return (BufferResource) buffer;
    }

    /** Returns whether the vertices have a place, though some streams have no buffer. A shader may need no input. */
    private boolean drawsWithout(String call, int missing) {
        boolean placed = (input.placingStreams & ~missing) != 0 || (input.shader != null && missing == 0);
        if (!placed && warnings.isNew(NO_POSITION)) {
            warn(
                    NO_POSITION,
                    "%s: the vertices have no position, or its stream has no buffer, so nothing is drawn; check the layout and setStreamSource",
                    call);
        } else if (placed && missing != 0 && warnings.isNew(NO_BUFFER)) {
            warn(
                    NO_BUFFER,
                    "%s: stream %d has no buffer, so its elements read as 0; bind one or leave them out of the layout",
                    call,
                    Integer.numberOfTrailingZeros(missing));
        }
        return placed;
    }

    /** Refuses a draw that is too large even after it has been cut to its buffers. */
    public void checkSize(String call, int primitiveCount) {
        if (geometry.primitives > Primitives.MOST) {
            Errors.inRange(call, "primitiveCount", primitiveCount, 0, Primitives.MOST);
        }
        if ((long) geometry.instances * geometry.primitives > MAX_INSTANCED_PRIMITIVES) {
            throw Errors.invalid(
                    "%s: %d instances of %d primitives are more than %d in all; split the draw",
                    call, geometry.instances, geometry.primitives, MAX_INSTANCED_PRIMITIVES);
        }
    }

    /** Cuts a draw without indices to the vertices that a position may come from. Other streams read zeros past their end. */
    public boolean fitVertices(String call, int requested) {
        long last = (long) geometry.base + geometry.count - 1;
        long held = 0;
        boolean advances = false;
        for (int rest = input.placingStreams; rest != 0 && geometry.base >= 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            if (source.divisor == 0 && source.stride != 0) {
                int size = neededBytes(stream, source.stride);
                if (source.holds(last, size)) {
                    return true;
                }
                held = Math.max(held, source.count(size));
                advances = true;
            }
        }
        if (!advances && geometry.base >= 0) {
            return true;
        }
        if (warnings.isNew(FEW_VERTICES)) {
            warn(
                    FEW_VERTICES,
                    "%s: the count %d from vertex %d reaches outside the vertex buffer, and that part is left out; draw fewer or bind a larger buffer",
                    call,
                    requested,
                    geometry.base);
        }
        return keep(geometry.base < 0 ? 0 : held - geometry.base);
    }

    /** Keeps the whole primitives within so many vertices or indices. */
    private boolean keep(long available) {
        geometry.cut((int) Primitives.within(geometry.type, available));
        return geometry.primitives > 0;
    }

    private void warn(String topic, String format, Object... values) {
        warnings.once(topic, String.format(Locale.ROOT, format, values));
    }

    /** Programs declare elements past the stride and never use them, so the last vertex need not hold those. */
    private int neededBytes(int stream, int stride) {
        return stride == 0 ? input.extents[stream] : Math.min(input.extents[stream], stride);
    }

    /** Finds the index buffer, and cuts the draw to it. */
    public boolean bindIndices(String call, int startIndex, int primitiveCount) {
        if (!(buffer(call, Slots.INDICES) instanceof BufferResource.Indices buffer)) {
            if (warnings.isNew(NO_INDICES)) {
                warn(NO_INDICES, "%s: no index buffer is bound, so nothing is drawn; call setIndices first", call);
            }
            return false;
        }
        int held = buffer.size() / buffer.indexSize();
        if (startIndex < 0 || (long) startIndex + geometry.count > held) {
            if (warnings.isNew(FEW_INDICES)) {
                warn(
                        FEW_INDICES,
                        "%s: primitiveCount %d from startIndex %d reaches outside the buffer's %d indices, and that part is left out; draw fewer or bind a larger buffer",
                        call,
                        primitiveCount,
                        startIndex,
                        held);
            }
            if (!keep(startIndex < 0 ? 0 : held - startIndex)) {
                return false;
            }
        }
        geometry.indices.set(buffer, (long) startIndex * buffer.indexSize(), buffer.indexSize());
        geometry.indicesChosen();
        return true;
    }

    public void copyIndices(String call, ByteBuffer indices, int format) {
        int indexSize = BufferResource.Indices.sizeOf(call, format);
        int size = geometry.count * indexSize;
        checkUserData(call, "indices", indices, size);
        userIndices = Bytes.atLeast(userIndices, size);
        indices.get(indices.position(), userIndices, 0, size);
        geometry.indices.set(userIndices, 0, size, indexSize);
        geometry.indicesChosen();
    }

    /** Finds the vertices that the draw reads, and copies them unless they are in an array. The program says that it has {@code promised}; an index may stray past them. */
    public void copyVertices(String call, ByteBuffer vertices, int stride, long promised) {
        Errors.inRange(call, "stride", stride, 1, LONGEST_STRIDE);
        long highest = geometry.highestVertex();
        int needed = neededBytes(0, stride);
        checkUserData(call, "vertices", vertices, promised > 0 ? Math.min(highest, promised - 1) * stride + needed : 0);
        long last = highest * stride;
        if (last + needed > vertices.remaining() && warnings.isNew(call)) {
            warn(
                    call,
                    "%s: index %d is past the vertices, and its vertex reads as zeros; check the indices",
                    call,
                    highest);
        }
        int start = (int) Math.min(geometry.lowestVertex() * stride, vertices.remaining());
        int size = (int) Math.min(last + input.extents[0], vertices.remaining()) - start;
        if (vertices.hasArray()) {
            int offset = vertices.arrayOffset() + vertices.position();
            geometry.streams[0].set(vertices.array(), offset, offset + start + size, stride);
            return;
        }
        if (size > userVertices.length) {
            userVertices = Bytes.atLeast(userVertices, size);
        }
        vertices.get(vertices.position() + start, userVertices, 0, size);
        geometry.streams[0].set(userVertices, -start, size, stride);
    }

    private void checkUserData(String call, String name, ByteBuffer data, long needed) {
        if (Errors.present(call, name, data).order() != ByteOrder.LITTLE_ENDIAN) {
            throw Errors.invalid(
                    "%s: %s is big-endian; call order(ByteOrder.LITTLE_ENDIAN) before filling it", call, name);
        }
        if (data.remaining() < needed) {
            throw Errors.invalid(
                    "%s: primitiveCount %d needs %d bytes of %s but %d remain; draw fewer, or flip() the buffer after filling it",
                    call, geometry.primitives, needed, name, data.remaining());
        }
    }
}
