package dev.brume.internal.draw;

import dev.brume.D3DException;
import dev.brume.internal.resource.Context;
import java.util.ArrayList;
import java.util.List;

/** Holds small draws back, and hands them to the backend as few large ones that give the same picture. */
final class Batcher implements Context.HeldDraws {
    /** Of the draws whose place does not matter, one in so many is measured all the same, to estimate the coverage. */
    private static final int MEASURE_EVERY = 16;

    private final Context context;
    private final Resolver resolver;
    private final VertexBaker baker;
    private final BoundsMeter meter;
    private final OverlapGrid grid = new OverlapGrid();
    private final List<Batch> batches = new ArrayList<>();
    /** Of each open batch's key and samplers; searching these touches far less memory than searching the batches. */
    private final int[] hashes = new int[OverlapGrid.MAX_BATCHES];

    private int open;
    private int lastJoined;
    private long submitted;
    private int unmeasured;
    private long pixels;

    Batcher(Context context, Resolver resolver) {
        this.context = context;
        this.resolver = resolver;
        baker = new VertexBaker(resolver);
        meter = new BoundsMeter(resolver);
    }

    void add(Geometry geometry, long visibleArea) {
        if (open == OverlapGrid.MAX_BATCHES) {
            context.flush();
        }
        // A draw that follows one of its kind at the bottom of the pile overtakes nothing, so its place does not
        // matter.
        boolean follows = open > 0
                && lastJoined == open - 1
                && grid.isFloor(lastJoined)
                && batches.get(lastJoined).accepts(resolver.key, resolver.samplers);
        if (!follows || ++unmeasured % MEASURE_EVERY == 0) {
            meter.measure(geometry);
            pixels = meter.bounds.pixels(visibleArea);
        }
        if (!follows) {
            if (open == 0) {
                // Held draws share their viewport.
                grid.fit(resolver.call.raster);
            }
            lastJoined = choose(grid.select(meter.bounds, Math.max(open - 1, 0)));
            grid.mark(lastJoined);
        }
        Batch batch = batches.get(lastJoined);
        batch.add(baker, geometry, pixels);
        if (batch.isFull()) {
            context.flush();
        }
    }

    private int choose(int first) {
        if (lastJoined >= first
                && lastJoined < open
                && batches.get(lastJoined).accepts(resolver.key, resolver.samplers)) {
            return lastJoined;
        }
        int hash = resolver.key.hashCode() + resolver.samplers.hash();
        for (int index = first; index < open; index++) {
            if (hashes[index] == hash && batches.get(index).accepts(resolver.key, resolver.samplers)) {
                return index;
            }
        }
        if (open == batches.size()) {
            batches.add(new Batch());
        }
        batches.get(open).begin(resolver.key, resolver.samplers);
        hashes[open] = hash;
        return open++;
    }

    @Override
    public boolean isEmpty() {
        return open == 0;
    }

    /** One batch that fails, say for a pipeline that does not compile, does not take the others with it. */
    @Override
    public void flush() {
        int count = open;
        discard();
        D3DException failure = null;
        for (int index = 0; index < count; index++) {
            try {
                if (!batches.get(index).isEmpty()) {
                    batches.get(index).fill(resolver.call);
                    submit();
                }
            } catch (D3DException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Drops the held draws. */
    void discard() {
        open = 0;
        grid.clear();
    }

    /** Hands the resolver's call to the backend. Every draw of every route passes here. */
    void submit() {
        context.gpuOutOfOrder().draw(resolver.call);
        submitted++;
    }

    long submitted() {
        return submitted;
    }
}
