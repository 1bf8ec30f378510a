package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import dev.brume.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** The measurements beside the workloads' frame times that need a device. */
final class Measurements {
    private static final int WARM_FRAMES = 60;
    private static final int FEW_DRAWS = 20_000;
    private static final int FOG_KINDS = 9;
    private static final List<String> SOURCES = List.of("vertex", "range", "table");
    private static final List<String> FORMULAS = List.of("EXP", "EXP2", "LINEAR");

    private Measurements() {}

    static void garbage() throws IOException, InterruptedException {
        for (String name : List.of("draws", "churn", "sprites", "terrain")) {
            try (ScratchCache cache = ScratchCache.create();
                    Device device = cache.builder().create()) {
                List<FrameTimer.Frame> frames =
                        new FrameTimer(device).run(new Workloads(device).named(name), WARM_FRAMES, 0);
                Statistics statistics = device.statistics();
                int all = WARM_FRAMES + frames.size();
                System.out.printf(
                        Locale.ROOT,
                        "%s: %.0f bytes a frame, for %d draws in %d batches%n",
                        name,
                        FrameTimer.median(frames, FrameTimer.Frame::callBytes),
                        statistics.draws() / all,
                        statistics.batches() / all);
            }
        }
    }

    static void scaling() throws IOException, InterruptedException {
        try (ScratchCache cache = ScratchCache.create();
                Device device = cache.builder().create()) {
            Workloads workloads = new Workloads(device);
            FrameTimer timer = new FrameTimer(device);
            double few = FrameTimer.median(
                    timer.run(frame -> workloads.draws(frame, FEW_DRAWS), WARM_FRAMES, 0), FrameTimer.Frame::millis);
            double many = FrameTimer.median(
                    timer.run(frame -> workloads.draws(frame, 10 * FEW_DRAWS), 1, 0), FrameTimer.Frame::millis);
            System.out.printf(
                    Locale.ROOT,
                    "%d draws: %.2f ms; ten times as many: %.2f ms; ratio %.1f%n",
                    FEW_DRAWS,
                    few,
                    many,
                    many / few);
        }
    }

    /** Times the first frame with each variant, waiting for it: with no cache, with its SPIR-V stored, and compiled ahead. */
    static void pipelines() throws IOException, InterruptedException {
        try (ScratchCache cache = ScratchCache.create()) {
            double[] cold = firstFrames(cache.builder());
            double[] preWarmed = firstFrames(cache.builder().warmUp((done, total) -> {}));
            // Without its key list a cache compiles nothing ahead, but still has the SPIR-V and the driver's blob.
            Files.delete(PipelineCache.read(cache.folder()).keyList());
            double[] warm = firstFrames(cache.builder());
            System.out.println("fog            cold_ms  warm_ms  pre_warmed_ms");
            for (int kind = 0; kind < FOG_KINDS; kind++) {
                System.out.printf(
                        Locale.ROOT,
                        "%-14s %7.1f %8.1f %14.1f%n",
                        SOURCES.get(kind / 3) + " " + FORMULAS.get(kind % 3),
                        cold[kind],
                        warm[kind],
                        preWarmed[kind]);
            }
        }
    }

    private static double[] firstFrames(DeviceBuilder builder) throws InterruptedException {
        try (Device device = builder.pipelineMode(PipelineMode.DETERMINISTIC).create()) {
            Workloads workloads = new Workloads(device);
            FrameTimer timer = new FrameTimer(device);
            // A frame without fog pays for everything that only the first frame does.
            device.setRenderState(D3DRS_FOGENABLE, false);
            timer.time(workloads::foggedQuad, 0);
            device.setRenderState(D3DRS_FOGENABLE, true);
            double[] millis = new double[FOG_KINDS];
            for (int kind = 0; kind < FOG_KINDS; kind++) {
                millis[kind] = timer.time(workloads::foggedQuad, kind).millis();
            }
            return millis;
        }
    }
}
