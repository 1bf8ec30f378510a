package dev.brume.benchmarks;

import dev.brume.Device;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures the time from starting a JVM to its first finished frame. Each start is a new process on one cache folder. */
public final class StartUp {
    private static final int STARTS = 5;

    private StartUp() {}

    static void measure() throws IOException, InterruptedException {
        try (ScratchCache cache = ScratchCache.create()) {
            long cold = start(cache.folder());
            long[] warm = new long[STARTS];
            for (int i = 0; i < STARTS; i++) {
                warm[i] = start(cache.folder());
            }
            Arrays.sort(warm);
            System.out.printf(
                    "first frame: %d ms with an empty cache, %d ms with a warm one%n", cold, warm[STARTS / 2]);
        }
    }

    private static long start(Path cache) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), StartUp.class.getName(), cache.toString()));
        long started = System.currentTimeMillis();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String finished = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the started JVM failed");
        }
        return Long.parseLong(finished.strip()) - started;
    }

    /** Draws the landscape with the cache folder in {@code args[0]}, and prints the time at which that was finished. */
    public static void main(String[] args) {
        try (Device device = new ScratchCache(Path.of(args[0])).builder().create()) {
            new FrameTimer(device).time(new SmallWorkloads(new Scene(device))::terrain, 0);
            System.out.println(System.currentTimeMillis());
        }
    }
}
