package dev.brume.internal.stream;

import dev.brume.internal.backend.DataRange;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.UniformBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The commands of draws. It remembers the state that it has sent, and sends only what differs.
 *
 * <p>It also holds {@link Batch}es back while more draws may join them. They differ from each other only in key and
 * samplers, so any other command sends them off first.
 */
public final class DrawCommands {
    /** The binding of the indices, which follows those of the vertices. */
    public static final int INDICES = PipelineKey.STREAMS;

    /** Enough for a key, all samplers and all ranges. */
    private static final int MOST_REFERENCES = 1 + PipelineKey.SAMPLERS + PipelineKey.STREAMS + 1;

    private static final int MOST_WORDS = 4 * MOST_REFERENCES + 8;

    private final Writer out;
    private final Targets targets = new Targets();
    private final RasterState raster = new RasterState();
    private final SamplerBindings samplers = new SamplerBindings();
    private final DataRange[] ranges =
            Stream.generate(DataRange::new).limit(INDICES + 1).toArray(DataRange[]::new);
    private final List<Batch> batches = new ArrayList<>();
    private PipelineKey key = PipelineKey.EMPTY;
    private int held;
    private long sent;

    DrawCommands(Writer out) {
        this.out = out;
    }

    public void targets(Targets next) {
        if (!targets.sameAs(next)) {
            sendBatches();
            targets.set(next);
            out.begin(Op.TARGETS, Op.TARGET_REFERENCES, Op.TARGET_WORDS).targets(next);
        }
    }

    public void raster(RasterState next) {
        if (!raster.sameAs(next)) {
            sendBatches();
            raster.set(next);
            out.begin(Op.RASTER, 0, next.values.length).words(next.values, 0, next.values.length);
        }
    }

    /** Replaces {@code count} words of a block from word {@code first} on, and says how many the shaders read now. */
    public void uniforms(UniformBlock block, int length, int first, int[] source, int from, int count) {
        sendBatches();
        out.begin(Op.UNIFORMS, 0, count + 3)
                .word(block.ordinal())
                .word(length)
                .word(first)
                .words(source, from, count);
    }

    /** Begins a draw. Its ranges follow, and then {@link #draw}, with no other command between. */
    public void begin(PipelineKey nextKey, SamplerBindings nextSamplers) {
        sendBatches();
        select(nextKey, nextSamplers);
    }

    @SuppressWarnings("ReferenceEquality") // Keys are interned, and sending one again does no harm.
    private void select(PipelineKey nextKey, SamplerBindings next) {
        out.reserve(MOST_REFERENCES, MOST_WORDS);
        if (key != nextKey) {
            key = nextKey;
            out.begin(Op.KEY, 1, 0).reference(nextKey);
        }
        if (samplers.mask != next.mask) {
            samplers.mask = next.mask;
            out.begin(Op.SAMPLER_MASK, 0, 1).word(next.mask);
        }
        for (int rest = next.mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            GpuImage image = next.images[sampler];
            long state = next.states[sampler];
            if (samplers.images[sampler] != image || samplers.states[sampler] != state) {
                samplers.images[sampler] = image;
                samplers.states[sampler] = state;
                out.begin(Op.SAMPLER, 1, 3)
                        .reference(image)
                        .word(sampler)
                        .word((int) state)
                        .word((int) (state >>> 32));
            }
        }
    }

    /** Points a binding at a part of a buffer. */
    public void range(int binding, GpuBuffer buffer, int offset, int size) {
        DataRange range = ranges[binding];
        if (range.buffer != buffer || range.offset != offset || range.size != size) {
            range.set(buffer, offset, size);
            out.begin(Op.RANGE, 1, 3)
                    .reference(buffer)
                    .word(binding)
                    .word(offset)
                    .word(size);
        }
    }

    /** Gives a binding a copy of these bytes, for this draw alone. */
    public void range(int binding, byte[] bytes, int offset, int size) {
        ranges[binding].buffer = null;
        out.begin(Op.RANGE, 1, 3).word(binding).bytes(bytes, offset, size).word(size);
    }

    /** Ends a draw. The arguments are those of a {@link DrawCall}. */
    public void draw(int indexSize, int count, int baseVertex, int instances, long coverage) {
        out.begin(Op.DRAW, 0, 5).word(indexSize).word(count).word(baseVertex).word(instances);
        out.word((int) Math.min(coverage, Integer.MAX_VALUE)).end();
        sent++;
    }

    /** Returns the number of draws so far, in which a batch counts as one. */
    public long sent() {
        return sent;
    }

    /** Returns the number of batches that are held back. */
    public int heldBatches() {
        return held;
    }

    public Batch batch(int index) {
        return batches.get(index);
    }

    /** Begins a batch that is drawn after those that are held. */
    public void holdBatch(PipelineKey batchKey, SamplerBindings batchSamplers) {
        if (held == batches.size()) {
            batches.add(new Batch());
        }
        batches.get(held++).begin(batchKey, batchSamplers);
    }

    /** Sends the batches that are held. */
    public void sendBatches() {
        int count = held;
        if (count > 0) {
            held = 0;
            for (int index = 0; index < count; index++) {
                send(batches.get(index));
            }
        }
    }

    private void send(Batch batch) {
        if (batch.indexBytes > 0) {
            select(batch.key, batch.samplers);
            range(0, batch.vertices, 0, batch.vertexBytes);
            range(INDICES, batch.indices, 0, batch.indexBytes);
            draw(Short.BYTES, batch.indexBytes / Short.BYTES, 0, 1, batch.coverage);
        }
    }

    void dropBatches() {
        held = 0;
    }
}
