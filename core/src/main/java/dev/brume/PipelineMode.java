package dev.brume;

/** What a draw does when the pipeline made for its state is not compiled yet. */
public enum PipelineMode {
    /** It draws through the generic pipeline, within 1 of 255 of the same picture, while the variant compiles. */
    BACKGROUND,
    /** It waits for the variant, so that every run gives the same bits. For tests and replays. */
    DETERMINISTIC,
    /** Fixed-function draws always use the generic pipeline. Slow; for telling a fault in one path from the other. */
    GENERIC
}
