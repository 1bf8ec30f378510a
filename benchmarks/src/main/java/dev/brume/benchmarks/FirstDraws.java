package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** Measures the first frame with each kind of fog, at three temperatures of the cache. */
final class FirstDraws {
    private static final int FOG_KINDS = 9;
    private static final List<String> SOURCES = List.of("vertex", "range", "table");
    private static final List<String> FORMULAS = List.of("EXP", "EXP2", "LINEAR");

    private FirstDraws() {}

    /** Times the first frame with each variant, waiting for it: with no cache, with its SPIR-V stored, and compiled ahead. */
    static void measure() throws IOException {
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

    private static double[] firstFrames(DeviceBuilder builder) {
        try (Device device = builder.pipelineMode(PipelineMode.DETERMINISTIC).create()) {
            SmallWorkloads workloads = new SmallWorkloads(new Scene(device));
            FrameTimer timer = new FrameTimer(device);
            // A frame without fog pays for everything that only the first frame does.
            device.setRenderState(D3DRS_FOGENABLE, false);
            timer.time(workloads::foggedQuad, 0);
            device.setRenderState(D3DRS_FOGENABLE, true);
            double[] millis = new double[FOG_KINDS];
            for (int kind = 0; kind < FOG_KINDS; kind++) {
                millis[kind] = timer.time(workloads::foggedQuad, kind);
            }
            return millis;
        }
    }
}
