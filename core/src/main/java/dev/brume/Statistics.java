package dev.brume;

import java.time.Duration;

/** A snapshot of what a device has done since it was created. */
public interface Statistics {
    /** Returns the draw calls that were carried out. */
    long draws();

    /** Returns the draws sent to the GPU; fewer than {@link #draws} where draws were merged. */
    long batches();

    /** Returns the batches that found the pipeline made for their state ready. */
    long hits();

    /** Returns the batches that drew through the generic pipeline, or waited for a compile. */
    long misses();

    /** Returns the pipelines that were compiled, generic ones and pipeline libraries included. */
    long pipelines();

    /** Returns the time spent compiling, on all threads. */
    Duration compileTime();
}
