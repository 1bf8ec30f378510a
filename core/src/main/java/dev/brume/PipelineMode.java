package dev.brume;

/** What a draw does when the pipeline made for its state is not compiled yet. */
public enum PipelineMode {
    /** It draws through a generic pipeline, within 1 of 255 of the same picture, while the variant compiles. */
    BACKGROUND,
    /** It waits for the variant, so that every run gives the same bits. For tests and replays. */
    DETERMINISTIC,
    /** Draws use a generic pipeline wherever there is one. Slow; for telling a fault in one path from the other. */
    GENERIC
}
