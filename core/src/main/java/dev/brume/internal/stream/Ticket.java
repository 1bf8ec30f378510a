package dev.brume.internal.stream;

import dev.brume.internal.backend.GpuQuery;
import org.jspecify.annotations.Nullable;

/** A place in the stream that a program can ask about, and what was measured there. It is used again and again. */
public final class Ticket {
    /** How often it was issued, and how many submissions had been asked for at the last. The program's thread has these. */
    int issues;

    long submissionsBefore;

    /** The last issue that the encoder has reached. Writing it publishes the fields below. */
    volatile int reached;

    long mark;

    @Nullable
    GpuQuery measurement;

    boolean isReached() {
        return reached == issues;
    }
}
