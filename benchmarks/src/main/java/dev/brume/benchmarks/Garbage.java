package dev.brume.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.brume.Device;
import dev.brume.Statistics;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/** Measures what steady frames allocate on the Java heap, on every thread of the process. */
final class Garbage {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** A late compile may fall into one run of frames, while garbage that comes of drawing is in all of them. */
    private static final int MOST_RUNS = 5;

    private Garbage() {}

    /** Prints a line for each steady workload, and returns whether none allocates. */
    static boolean measure() throws IOException {
        boolean clean = true;
        for (Workload workload : Workload.values()) {
            if (workload.isSteady()) {
                clean &= measure(workload);
            }
        }
        return clean;
    }

    private static boolean measure(Workload workload) throws IOException {
        try (ScratchCache cache = ScratchCache.create();
                Device device = cache.builder().create()) {
            IntConsumer calls = workload.load(device);
            FrameTimer timer = new FrameTimer(device);
            timer.warmUp(calls);
            Runnable frames = () -> {
                for (int frame = 0; frame < FrameTimer.TIMED_FRAMES; frame++) {
                    timer.time(calls, frame);
                    device.present();
                }
            };
            Map<String, Long> least = allocatedBy(frames);
            for (int run = 1; run < MOST_RUNS && !least.isEmpty(); run++) {
                Map<String, Long> next = allocatedBy(frames);
                least = total(next) < total(least) ? next : least;
            }
            Statistics before = device.statistics();
            timer.time(calls, 0);
            Statistics after = device.statistics();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.0f bytes a frame, for %d draws in %d batches%n",
                    workload,
                    Math.ceil(total(least) / (double) FrameTimer.TIMED_FRAMES),
                    after.draws() - before.draws(),
                    after.batches() - before.batches());
            least.forEach((thread, bytes) -> System.out.printf(
                    Locale.ROOT, "    %d bytes in %d frames on %s%n", bytes, FrameTimer.TIMED_FRAMES, thread));
            return least.isEmpty();
        }
    }

    /** Returns the bytes allocated while {@code work} runs, by the name of each thread that allocated any. */
    private static Map<String, Long> allocatedBy(Runnable work) {
        Map<Long, Long> before = new HashMap<>();
        for (long id : THREADS.getAllThreadIds()) {
            before.put(id, THREADS.getThreadAllocatedBytes(id));
        }
        // This thread is counted apart, since counting the others allocates on it.
        long own = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        own = THREADS.getCurrentThreadAllocatedBytes() - own;
        Map<String, Long> bytes = new TreeMap<>();
        for (ThreadInfo thread : THREADS.dumpAllThreads(false, false, 0)) {
            long id = thread.getThreadId();
            long allocated = id == Thread.currentThread().getId()
                    ? own
                    : THREADS.getThreadAllocatedBytes(id) - before.getOrDefault(id, 0L);
            if (allocated > 0) {
                bytes.merge(thread.getThreadName(), allocated, Long::sum);
            }
        }
        return bytes;
    }

    private static long total(Map<String, Long> bytesByThread) {
        return bytesByThread.values().stream().mapToLong(Long::longValue).sum();
    }
}
