package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.DataRange;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.resource.Bytes;

/** Points a draw call at vertices and indices in the program's own layout, on the GPU or on the heap. */
final class DirectDraw {
    /** Stands in for a stream of which the draw reads nothing that exists. */
    private static final byte[] ZEROS = new byte[KeyField.ATTRIBUTE_OFFSET.max() + VertexInput.VECTOR_BYTES];

    private final VertexInput input;
    private final DrawCall call;
    private byte[] fanIndices = {};

    DirectDraw(Resolver resolver) {
        input = resolver.input;
        call = resolver.call;
    }

    /** Returns whether Vulkan can read the streams as they are. */
    boolean canDraw(Geometry geometry) {
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            Source source = geometry.streams[Integer.numberOfTrailingZeros(rest)];
            if ((source.stride | source.start) % Integer.BYTES != 0 || source.divisor > 1) {
                return false;
            }
        }
        return input.fetchable && (allResident(geometry) || staysInside(geometry));
    }

    /**
     * Returns whether every vertex that the draw names exists. Vulkan keeps a stray read only inside the whole buffer,
     * and around a copy from the heap that holds the leftovers of other draws.
     */
    private boolean staysInside(Geometry geometry) {
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            long first = source.divisor == 0 ? geometry.lowestVertex() : 0;
            long last = source.divisor == 0 ? geometry.highestVertex() : geometry.instances - 1L;
            if (first < 0 || !source.holds(last, input.extents[stream])) {
                return false;
            }
        }
        return true;
    }

    void fill(Geometry geometry) {
        // A stream that is copied from the heap is cut to the vertices in use; then all streams start at the first of
        // them.
        boolean cut = !geometry.indexed || !allResident(geometry);
        long first = cut ? Math.max(geometry.lowestVertex(), 0) : 0;
        int binding = 0;
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            long start = source.at(source.divisor == 0 ? first : 0);
            long end = cut
                    ? source.at(source.divisor == 0 ? geometry.highestVertex() : geometry.instances - 1L)
                            + input.extents[stream]
                    : source.limit;
            point(call.streams[binding++], source, start, Math.min(end, source.limit));
        }
        call.baseVertex = (int) (geometry.base - first);
        call.instances = geometry.instances;
        call.count = geometry.count;
        call.indexSize = geometry.indexed ? geometry.indices.stride : 0;
        if (geometry.type == D3DPT_TRIANGLEFAN) {
            listFan(geometry);
        } else if (geometry.indexed) {
            point(call.indices, geometry.indices, geometry.indices.start, geometry.indices.at(geometry.count));
        }
    }

    private boolean allResident(Geometry geometry) {
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            BufferResource buffer = geometry.streams[Integer.numberOfTrailingZeros(rest)].buffer;
            if (buffer == null || buffer.currentCopy() == null) {
                return false;
            }
        }
        return true;
    }

    private static void point(DataRange range, Source source, long start, long end) {
        if (start < 0 || start >= end) {
            range.set(ZEROS, 0, ZEROS.length);
            return;
        }
        GpuBuffer resident = source.buffer == null ? null : source.buffer.residentCopy(end - start);
        if (resident != null) {
            // To the buffer's end, so that consecutive draws bind the same range.
            range.set(resident, (int) start, source.limit - (int) start);
        } else {
            range.set(source.bytes, (int) start, (int) (end - start));
        }
    }

    /** Vulkan over Metal has no fans. */
    private void listFan(Geometry geometry) {
        call.count = geometry.primitives * 3;
        call.indexSize = Integer.BYTES;
        fanIndices = Bytes.atLeast(fanIndices, call.count * Integer.BYTES);
        for (int i = 0; i < call.count; i++) {
            Bytes.putInt(fanIndices, i * Integer.BYTES, (int)
                    geometry.index(Primitives.vertexAt(D3DPT_TRIANGLEFAN, i / 3, i % 3)));
        }
        call.indices.set(fanIndices, 0, call.count * Integer.BYTES);
    }
}
