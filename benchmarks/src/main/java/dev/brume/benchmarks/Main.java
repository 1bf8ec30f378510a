package dev.brume.benchmarks;

import dev.brume.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code benchmarks/run}: a workload, or one of the other measurements. */
public final class Main {
    private static final int UNTIMED_FRAMES = 40;
    private static final int GAME_FRAME_MILLIS = 33;
    private static final String USAGE = """
            usage: benchmarks/run WORKLOAD [PICTURE.png]   draws, churn, sprites, terrain or cold;
                                                           prints "WORKLOAD median_ms worst_ms calls_ms"
                   benchmarks/run garbage                  heap bytes that the calls of a frame allocate
                   benchmarks/run scaling                  the time of ten times the draws
                   benchmarks/run pipelines                the first draw of each kind of fog: cold, warm and pre-warmed
                   benchmarks/run start                    from starting a JVM to its first frame, with a warm cache
                   benchmarks/run keys [JMH OPTION...]     building and finding keys, among 10 and 10,000
            """;

    private Main() {}

    /** Runs what the arguments name. */
    public static void main(String[] args) throws Exception {
        String name = args.length == 0 ? "" : args[0];
        switch (name) {
            case "garbage" -> Measurements.garbage();
            case "scaling" -> Measurements.scaling();
            case "pipelines" -> Measurements.pipelines();
            case "start" -> StartUp.measure();
            case "keys" -> org.openjdk.jmh.Main.main(Arrays.copyOfRange(args, 1, args.length));
            default -> {
                if (!Workloads.NAMES.contains(name) || args.length > 2) {
                    System.err.print(USAGE);
                    System.exit(2);
                }
                workload(name, args.length > 1 ? Path.of(args[1]) : null);
            }
        }
    }

    private static void workload(String name, @Nullable Path picture) throws IOException, InterruptedException {
        try (ScratchCache cache = ScratchCache.create();
                Device device = cache.builder().create()) {
            boolean cold = name.equals("cold");
            List<FrameTimer.Frame> frames = new FrameTimer(device)
                    .run(new Workloads(device).named(name), cold ? 1 : UNTIMED_FRAMES, cold ? GAME_FRAME_MILLIS : 0);
            System.out.printf(
                    Locale.ROOT,
                    "%s %.2f %.2f %.2f%n",
                    name,
                    FrameTimer.median(frames, FrameTimer.Frame::millis),
                    frames.stream().mapToDouble(FrameTimer.Frame::millis).max().orElseThrow(),
                    FrameTimer.median(frames, FrameTimer.Frame::callMillis));
            if (picture != null) {
                device.readPixels().writePng(picture);
            }
        }
    }
}
