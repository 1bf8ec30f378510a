package dev.brume.internal.stream;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The encoder threads of the process. One that is inside a driver while the exit unloads it can crash. Thread-safe. */
public final class EncoderThreads {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final Set<Encoder> RUNNING = ConcurrentHashMap.newKeySet();

    private EncoderThreads() {}

    static void add(Encoder encoder) {
        RUNNING.add(encoder);
    }

    static void remove(Encoder encoder) {
        RUNNING.remove(encoder);
    }

    /** Ends them all, but does not wait long for one that hangs. Their devices go on working without them. */
    public static void stopAll() {
        List<Encoder> encoders = List.copyOf(RUNNING);
        encoders.forEach(Encoder::stop);
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (Encoder encoder : encoders) {
            encoder.join(Math.max(1, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())));
        }
    }
}
