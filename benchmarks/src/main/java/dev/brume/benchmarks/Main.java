package dev.brume.benchmarks;

import dev.brume.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** {@code benchmarks/run}: a workload, or one of the other measurements. */
public final class Main {
    private static final int LOADING_SCREEN_MILLIS = 1000;
    private static final String USAGE = """
            usage: benchmarks/run WORKLOAD [PICTURE.png]   draws, churn, sprites, terrain, world, shaded, passes,
                                                           cold or debut;
                                                           prints "WORKLOAD median_ms worst_ms calls_ms cpu_ms"
                   benchmarks/run garbage                  heap bytes that a frame allocates on all threads; fails above 0
                   benchmarks/run scaling                  the time of ten times the draws; fails above 11 times
                   benchmarks/run pipelines                the first draw of each kind of fog: cold, warm and pre-warmed
                   benchmarks/run opengl                   the hand-over to OpenGL at 1920 x 1080; needs a display
                   benchmarks/run start                    from starting a JVM to its first frame, with a warm cache
                   benchmarks/run keys [JMH OPTION...]     building and finding keys, among 10 and 10,000
            """;

    private Main() {}

    /** Runs what the arguments name. */
    public static void main(String[] args) throws Exception {
        String name = args.length == 0 ? "" : args[0];
        switch (name) {
            case "garbage" -> require(Garbage.measure(), "a steady frame allocates");
            case "scaling" -> require(Scaling.measure(), "the time grows faster than the draws");
            case "pipelines" -> FirstDraws.measure();
            case "opengl" -> require(HandOver.measure(), "sharing costs a tenth of readPixels and upload, or more");
            case "start" -> StartUp.measure();
            case "keys" -> org.openjdk.jmh.Main.main(Arrays.copyOfRange(args, 1, args.length));
            default -> {
                Optional<Workload> workload = Workload.named(name);
                if (workload.isEmpty() || args.length > 2) {
                    System.err.print(USAGE);
                    System.exit(2);
                }
                time(workload.orElseThrow(), args.length > 1 ? Path.of(args[1]) : null);
            }
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            System.err.println("failed: " + otherwise);
            System.exit(1);
        }
    }

    private static void time(Workload workload, @Nullable Path picture) throws IOException {
        try (ScratchCache cache = ScratchCache.create();
                Device device = cache.builder().create()) {
            IntConsumer calls = workload.load(device);
            FrameTimer timer = new FrameTimer(device);
            if (workload == Workload.DEBUT) {
                FrameTimer.rest(LOADING_SCREEN_MILLIS);
            }
            FrameTimer.Figures figures = workload.isSteady() ? timer.steady(calls) : timer.paced(calls);
            System.out.printf(
                    Locale.ROOT,
                    "%s %.2f %.2f %.2f %.2f%n",
                    workload,
                    figures.median(),
                    figures.worst(),
                    figures.calls(),
                    figures.cpu());
            if (picture != null) {
                device.readPixels().writePng(picture);
            }
        }
    }
}
