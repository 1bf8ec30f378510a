package dev.brume.internal.geometry;

import static dev.brume.D3D9.*;

import dev.brume.internal.Errors;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/** Fills the {@link Geometry} from the bound streams or from a user pointer, and refuses ranges that are not there. */
public final class GeometryFinder {
    private static final int FREQUENCY_COUNT = ~(D3DSTREAMSOURCE_INDEXEDDATA | D3DSTREAMSOURCE_INSTANCEDATA);
    /** Bounds the time that one instanced call can take. */
    private static final long MAX_INSTANCED_PRIMITIVES = 1L << 26;

    private final StateStore state;
    private final VertexInput input;
    private final Geometry geometry;
    private byte[] userVertices = {};
    private byte[] userIndices = {};

    public GeometryFinder(StateStore state, VertexInput input, Geometry geometry) {
        this.state = state;
        this.input = input;
        this.geometry = geometry;
    }

    public void bindStreams(String call) {
        boolean anyInstanced = false;
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            BufferResource buffer = (BufferResource) Objects.requireNonNull(state.bound(Slots.STREAMS + stream));
            source.set(buffer, state.get(Slots.STREAM_OFFSETS + stream), state.get(Slots.STREAM_STRIDES + stream));
            int frequency = state.get(Slots.STREAM_FREQUENCIES + stream);
            source.divisor =
                    (frequency & D3DSTREAMSOURCE_INSTANCEDATA) != 0 ? Math.max(frequency & FREQUENCY_COUNT, 1) : 0;
            anyInstanced |= source.divisor != 0;
        }
        // As on Windows, the count needs indices and a stream that advances with the instance.
        if (anyInstanced && geometry.indexed) {
            geometry.instances = Math.max(state.get(Slots.STREAM_FREQUENCIES) & FREQUENCY_COUNT, 1);
            if ((long) geometry.instances * geometry.primitives > MAX_INSTANCED_PRIMITIVES) {
                throw Errors.invalid(
                        "%s: %d instances of %d primitives are more than %d in all; split the draw",
                        call, geometry.instances, geometry.primitives, MAX_INSTANCED_PRIMITIVES);
            }
        }
    }

    /** Refuses a draw without indices that reaches past a stream's end. */
    public void checkStreams(String call, String countName, int count) {
        if (geometry.base < 0) {
            throw Errors.invalid("%s: the first vertex is %d; use 0 or more", call, geometry.base);
        }
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            int size = neededBytes(stream, source.stride);
            if (source.divisor == 0 && !source.holds(geometry.highestVertex(), size)) {
                long held = source.holds(0, size) ? (source.limit - source.start - size) / source.stride + 1 : 0;
                throw Errors.invalid(
                        "%s: %s %d needs %d vertices but stream %d holds %d; draw fewer or bind a larger buffer",
                        call, countName, count, geometry.highestVertex() + 1, stream, held);
            }
        }
    }

    /** Programs declare elements past the stride and never use them, so the last vertex need not hold those. */
    private int neededBytes(int stream, int stride) {
        return stride == 0 ? input.extents[stream] : Math.min(input.extents[stream], stride);
    }

    public void bindIndices(String call, int startIndex) {
        if (!(state.bound(Slots.INDICES) instanceof BufferResource.Indices buffer)) {
            throw Errors.invalid("%s: no index buffer is bound; call setIndices first", call);
        }
        int held = buffer.size() / buffer.indexSize();
        if (startIndex < 0 || (long) startIndex + geometry.count > held) {
            throw Errors.invalid(
                    "%s: primitiveCount %d needs %d indices from startIndex %d but the buffer holds %d; draw fewer or bind a larger buffer",
                    call, geometry.primitives, geometry.count, startIndex, held);
        }
        geometry.indices.set(buffer, (long) startIndex * buffer.indexSize(), buffer.indexSize());
        geometry.indicesChosen();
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

    /** Copies the vertices that the draw reads. */
    public void copyVertices(String call, ByteBuffer vertices, int stride) {
        Errors.inRange(call, "stride", stride, 1, KeyField.STREAM_STRIDE.max());
        long start = geometry.lowestVertex() * stride;
        long last = geometry.highestVertex() * stride;
        checkUserData(call, "vertices", vertices, last + neededBytes(0, stride));
        int size = (int) (Math.min(last + input.extents[0], vertices.remaining()) - start);
        userVertices = Bytes.atLeast(userVertices, size);
        vertices.get(vertices.position() + (int) start, userVertices, 0, size);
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
