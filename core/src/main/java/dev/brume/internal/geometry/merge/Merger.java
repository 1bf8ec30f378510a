package dev.brume.internal.geometry.merge;

import dev.brume.internal.geometry.Geometry;
import dev.brume.internal.geometry.Primitives;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.VertexInput;
import dev.brume.internal.stream.Batch;
import dev.brume.internal.stream.DrawCommands;

/** Bakes small draws into the stream's held batches, each into one of its kind where that leaves the picture the same. */
public final class Merger {

    /** Of the draws whose place does not matter, one in so many is measured all the same, to estimate the coverage. */
    private static final int MEASURE_EVERY = 16;

    /** A run of this many draws of one kind is worth a draw call, and need not be measured to join an earlier one. */
    private static final int LONG_RUN = 16;

    private static final int HASH_BITS = 12;

    private final Resolver resolver;
    private final VertexInput input;
    private final DrawCommands commands;
    private final SmallDraw draw;
    private final VertexBaker baker;
    private final BoundsMeter meter;
    private final OverlapGrid grid = new OverlapGrid();

    /** By the top bits of a hash of key and samplers, the last batch that was begun with such a hash. */
    private final short[] latest = new short[1 << HASH_BITS];

    private int lastJoined;

    /** The {@link Resolver#selection} of the draw that joined it last. */
    private long selection;

    /** How many draws in a row have joined that batch, and whether the run before them was long. */
    private int run;

    private boolean runsAreLong;
    private Batch joined = new Batch();
    private long pixels;

    public Merger(Resolver resolver, DrawCommands commands) {
        this.resolver = resolver;
        this.commands = commands;
        input = resolver.input;
        draw = new SmallDraw(input, resolver.transforms);
        baker = new VertexBaker(resolver);
        meter = new BoundsMeter(resolver);
    }

    /** Returns whether a draw can be merged, and is small enough for that to pay. */
    public boolean accepts(Geometry geometry) {
        return draw.take(geometry);
    }

    /** Adds the draw that was accepted last. */
    public void add(Geometry geometry) {
        if (!input.pretransformed) {
            draw.transform();
        }
        int held = commands.heldBatches();
        boolean continues = lastJoined < held
                && (selection == resolver.selection() || joined.accepts(resolver.key(), resolver.samplers()));
        selection = resolver.selection();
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

        int corners = geometry.primitives * Primitives.corners(geometry.type);
        int offset = batch.add(draw.count, baker.stride(), geometry.asList(), corners, pixels);
        baker.bake(draw, batch.vertices(), offset);
        if (batch.isFull()) {
            commands.sendBatches();
        }
    }

    private void measure(Geometry geometry) {
        meter.measure(draw, geometry.type);
        pixels = meter.bounds.pixels(resolver.visibleArea());
    }

    private void place(Geometry geometry) {
        boolean overtakes = !runsAreLong && run < LONG_RUN;
        // No later draw can pass one that is not measured, so what lies before it need not wait.
        if (commands.heldBatches() == OverlapGrid.MAX_BATCHES || (!overtakes && run == 1)) {
            commands.sendBatches();
        }
        int held = commands.heldBatches();
        if (held == 0) {
            grid.clear();
            // Held draws share their viewport.
            grid.fit(resolver.raster());
        }
        measure(geometry);
        meter.bounds.unknown |= !overtakes;
        grid.select(meter.bounds);
        lastJoined = choose(held);
        joined = commands.batch(lastJoined);
        grid.mark(lastJoined);
    }

    private boolean fits(int batch) {
        return commands.batch(batch).accepts(resolver.key(), resolver.samplers());
    }

    private int choose(int held) {
        if (lastJoined < held && run > 1 && grid.mayJoin(lastJoined, held - 1)) {
            return lastJoined;
        }
        int slot = (resolver.key().hashCode() + resolver.samplers().hash()) >>> (Integer.SIZE - HASH_BITS);
        int known = latest[slot];
        if (known < held && fits(known) && grid.mayJoin(known, held - 1)) {
            return known;
        }
        commands.holdBatch(resolver.key(), resolver.samplers());
        latest[slot] = (short) held;
        return held;
    }
}
