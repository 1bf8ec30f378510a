package dev.brume.internal.geometry.merge;

import dev.brume.internal.geometry.Geometry;
import dev.brume.internal.geometry.Primitives;
import dev.brume.internal.geometry.Source;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.stream.Batch;
import dev.brume.internal.stream.DrawCommands;

/** Bakes small draws into the stream's held batches, each into the earliest that leaves the picture the same. */
public final class Merger {
    /** The most vertices in a draw that is worth merging. Beyond this, baking costs more than a draw call. */
    private static final int MAX_VERTICES = 32;

    /** Of the draws whose place does not matter, one in so many is measured all the same, to estimate the coverage. */
    private static final int MEASURE_EVERY = 16;

    /** A run of this many draws of one kind is worth a draw call, and need not be measured to join an earlier one. */
    private static final int LONG_RUN = 16;

    private final Resolver resolver;
    private final VertexInput input;
    private final DrawCommands commands;
    private final VertexBaker baker;
    private final BoundsMeter meter;
    private final OverlapGrid grid = new OverlapGrid();

    /** Of each held batch's key and samplers; searching these touches far less memory than searching the batches. */
    private final int[] hashes = new int[OverlapGrid.MAX_BATCHES];

    private int lastJoined;

    /** How many draws in a row have joined that batch, and whether the run before them was long. */
    private int run;

    private boolean runsAreLong;
    private Batch joined = new Batch();
    private long pixels;

    public Merger(Resolver resolver, DrawCommands commands) {
        this.resolver = resolver;
        this.commands = commands;
        input = resolver.input;
        baker = new VertexBaker(resolver);
        meter = new BoundsMeter(resolver);
    }

    /** Returns whether a draw can be merged, and is small enough for that to pay. */
    public boolean accepts(Geometry geometry) {
        if (!input.mergeable
                || geometry.count > Geometry.MOST_LISTED
                || !(input.pretransformed || resolver.transforms.isAffine())) {
            return false;
        }
        Source source = geometry.streams[input.firstStream()];
        int size = input.extents[input.firstStream()];
        long lowest = geometry.lowestVertex();
        long highest = geometry.highestVertex();
        return source.divisor == 0
                && highest - lowest < MAX_VERTICES
                && source.holds(lowest, size)
                && source.holds(highest, size);
    }

    public void add(Geometry geometry) {
        int held = commands.heldBatches();
        boolean continues = lastJoined < held && joined.accepts(resolver.key(), resolver.samplers());
        if (continues) {
            run++;
        } else {
            runsAreLong = run >= LONG_RUN;
            run = 1;
        }
        // A draw that follows one of its kind at the bottom of the pile overtakes nothing, wherever it lands.
        if (!continues || lastJoined != held - 1 || !grid.isFloor(lastJoined)) {
            place(geometry);
        } else if (run % MEASURE_EVERY == 0) {
            measure(geometry);
        }
        Batch batch = joined;
        int count = (int) (geometry.highestVertex() - geometry.lowestVertex()) + 1;
        int corners = geometry.primitives * Primitives.corners(geometry.type);
        int offset = batch.add(count, baker.stride(), geometry.asList(), corners, pixels);
        baker.bake(geometry, count, batch.vertices(), offset);
        if (batch.isFull()) {
            commands.sendBatches();
        }
    }

    private void measure(Geometry geometry) {
        meter.measure(geometry);
        pixels = meter.bounds.pixels(resolver.visibleArea());
    }

    private void place(Geometry geometry) {
        if (commands.heldBatches() == OverlapGrid.MAX_BATCHES) {
            commands.sendBatches();
        }
        int held = commands.heldBatches();
        if (held == 0) {
            grid.clear();
            // Held draws share their viewport.
            grid.fit(resolver.raster());
        }
        measure(geometry);
        meter.bounds.unknown |= runsAreLong || run >= LONG_RUN;
        lastJoined = choose(grid.select(meter.bounds, Math.max(held - 1, 0)), held);
        joined = commands.batch(lastJoined);
        grid.mark(lastJoined);
    }

    private boolean fits(int batch) {
        return commands.batch(batch).accepts(resolver.key(), resolver.samplers());
    }

    private int choose(int first, int held) {
        if (lastJoined >= first && lastJoined < held && run > 1) {
            return lastJoined;
        }
        int hash = resolver.key().hashCode() + resolver.samplers().hash();
        for (int index = first; index < held; index++) {
            if (hashes[index] == hash && fits(index)) {
                return index;
            }
        }
        commands.holdBatch(resolver.key(), resolver.samplers());
        hashes[held] = hash;
        return held;
    }
}
