package dev.brume.internal;

import java.util.concurrent.locks.LockSupport;

/** How a thread waits for another that will not wake it: it spins at first, and then sleeps for ever longer. */
public final class Backoff {
    /** With one processor, spinning only keeps the other thread from running. */
    private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 4000 : 0;

    private static final long NAP_NANOS = 10_000;
    private static final int LONGEST_IN_NAPS = 100;

    private Backoff() {}

    /** Returns whether {@link #pause} would still spin at this attempt, counted from 0. */
    public static boolean spins(int attempt) {
        return attempt >= 0 && attempt < SPINS;
    }

    /** Lets some time pass before the next look. */
    public static void pause(int attempt) {
        if (spins(attempt)) {
            Thread.onSpinWait();
            return;
        }
        // An interrupted thread could not sleep.
        boolean interrupted = Thread.interrupted();
        LockSupport.parkNanos(NAP_NANOS * Math.min(Integer.toUnsignedLong(attempt) - SPINS + 1, LONGEST_IN_NAPS));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
