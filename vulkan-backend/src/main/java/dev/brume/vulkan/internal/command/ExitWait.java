package dev.brume.vulkan.internal.command;

import dev.brume.internal.stream.EncoderThreads;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Lets the GPU finish before the process ends with a device open. A driver's own threads may be compiling or drawing, and
 * crash if the exit tears its libraries down under them. Thread-safe.
 */
public final class ExitWait {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final Set<Timeline> OPEN = new HashSet<>();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(ExitWait::awaitAll, "brume-exit-wait"));
        } catch (IllegalStateException alreadyExiting) {
            // The device was created by another hook, which must close it too.
        }
    }

    private ExitWait() {}

    static synchronized void add(Timeline timeline) {
        OPEN.add(timeline);
    }

    /** Must come before the timeline is destroyed, which it holds back while a wait is running. */
    static synchronized void remove(Timeline timeline) {
        OPEN.remove(timeline);
    }

    /** Stops the encoders, and waits for what the open devices have submitted, but not for a GPU that hangs. */
    public static void awaitAll() {
        EncoderThreads.stopAll();
        awaitSubmitted();
    }

    private static synchronized void awaitSubmitted() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (Timeline timeline : OPEN) {
            timeline.drain(Math.max(0, deadline - System.nanoTime()));
        }
    }
}
