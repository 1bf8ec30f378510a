package dev.brume.benchmarks;

import dev.brume.Device;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Measures whether a frame's time grows no faster than its draws, for merged quads and for meshes. */
final class Scaling {
    private static final int FACTOR = 10;
    private static final int GREATEST_RATIO = 11;

    /** Few, since a long frame of meshes takes a software rasteriser a second. */
    private static final int LONG_FRAMES = 21;

    private Scaling() {}

    /** Prints a line for each of three workloads, and returns whether all are within the limit. */
    static boolean measure() throws IOException {
        boolean linear = true;
        for (Workload workload : List.of(Workload.DRAWS, Workload.WORLD, Workload.SHADED)) {
            linear &= measure(workload);
        }
        return linear;
    }

    private static boolean measure(Workload workload) throws IOException {
        try (ScratchCache cache = ScratchCache.create();
                Device device = cache.builder().create()) {
            IntConsumer once = workload.load(device);
            IntConsumer repeated = frame -> {
                for (int i = 0; i < FACTOR; i++) {
                    once.accept(frame);
                }
            };
            FrameTimer timer = new FrameTimer(device);
            timer.time(once, 0);
            long draws = device.statistics().draws();
            double few = timer.steady(once).median();
            double many = timer.run(repeated, 0, LONG_FRAMES, 0).median();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d draws: %.2f ms; ten times as many: %.2f ms; ratio %.1f%n",
                    workload,
                    draws,
                    few,
                    many,
                    many / few);
            return many <= GREATEST_RATIO * few;
        }
    }
}
