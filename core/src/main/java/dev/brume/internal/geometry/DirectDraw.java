package dev.brume.internal.geometry;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BufferResource;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.stream.DrawCommands;

/** Draws from vertices and indices in the program's own layout, on the GPU or on the heap. */
public final class DirectDraw {
    private static final int MAX_STRIDE = KeyField.STREAM_STRIDE.max();

    private final VertexInput input;
    private final Resolver resolver;
    private final DrawCommands commands;
    private final long[] starts = new long[PipelineKey.STREAMS];
    private final long[] ends = new long[PipelineKey.STREAMS];
    private byte[] fanIndices = {};

    public DirectDraw(Resolver resolver, DrawCommands commands) {
        this.resolver = resolver;
        this.commands = commands;
        input = resolver.input;
    }

    /** Returns whether Vulkan can read the streams as they are, and tells the rules their strides. */
    public boolean canDraw(Geometry geometry) {
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            if ((source.stride | source.start) % Integer.BYTES != 0
                    || source.stride > MAX_STRIDE
                    || source.divisor > 1) {
                return false;
            }
            input.setStream(stream, source.stride, source.divisor != 0);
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

    public void draw(Geometry geometry) {
        // A stream that is copied from the heap is cut to the vertices in use; then all start at the first of them.
        boolean cut = !geometry.indexed || !allResident(geometry);
        long first = cut ? Math.max(geometry.lowestVertex(), 0) : 0;
        for (int rest = input.streamMask; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            Source source = geometry.streams[stream];
            long end = cut
                    ? source.at(source.divisor == 0 ? geometry.highestVertex() : geometry.instances - 1L)
                            + input.extents[stream]
                    : source.limit;
            starts[stream] = source.at(source.divisor == 0 ? first : 0);
            ends[stream] = Math.min(end, source.limit);
            offerUpload(source, starts[stream], ends[stream]);
        }
        boolean fan = geometry.type == D3DPT_TRIANGLEFAN;
        Source indices = geometry.indices;
        if (fan) {
            listFan(geometry);
        } else if (geometry.indexed) {
            offerUpload(indices, indices.start, indices.at(geometry.count));
        }

        commands.begin(resolver.key(), resolver.samplers());
        for (int rest = input.streamMask, binding = 0; rest != 0; rest &= rest - 1) {
            int stream = Integer.numberOfTrailingZeros(rest);
            point(binding++, geometry.streams[stream], starts[stream], ends[stream]);
        }
        int count = fan ? geometry.primitives * 3 : geometry.count;
        if (fan) {
            commands.range(DrawCommands.INDICES, fanIndices, 0, count * Integer.BYTES);
        } else if (geometry.indexed) {
            point(DrawCommands.INDICES, indices, indices.start, indices.at(count));
        }
        int indexSize = fan ? Integer.BYTES : geometry.indexed ? indices.stride : 0;
        commands.draw(indexSize, count, (int) (geometry.base - first), geometry.instances, resolver.visibleArea());
    }

    private static void offerUpload(Source source, long start, long end) {
        if (source.buffer != null && start >= 0 && start < end) {
            source.buffer.uploadIfItPays(end - start);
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

    private void point(int binding, Source source, long start, long end) {
        GpuBuffer resident = source.buffer == null ? null : source.buffer.currentCopy();
        if (start < 0 || start >= end) {
            commands.range(binding, Source.ZEROS, 0, Source.ZEROS.length);
        } else if (resident != null) {
            // To the buffer's end, so that consecutive draws bind the same range.
            commands.range(binding, resident, (int) start, source.limit - (int) start);
        } else {
            commands.range(binding, source.bytes(), (int) start, (int) (end - start));
        }
    }

    /** Vulkan over Metal has no fans. */
    private void listFan(Geometry geometry) {
        int count = geometry.primitives * 3;
        fanIndices = Bytes.atLeast(fanIndices, count * Integer.BYTES);
        for (int i = 0; i < count; i++) {
            Bytes.putInt(fanIndices, i * Integer.BYTES, (int)
                    geometry.index(Primitives.vertexAt(D3DPT_TRIANGLEFAN, i / 3, i % 3)));
        }
    }
}
