package dev.brume.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part of the command line of {@code brume cache measure} that it hands on to each run. */
final class PlayOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "RECORDING",
            description = "An apitrace recording. Default: a flight through the demo's landscape and its kinds of fog.")
    @Nullable
    Path recording;

    @Option(
            names = "--frames",
            paramLabel = "A-B",
            converter = FrameRange.Converter.class,
            description = "Measure only frames A to B, counting from 0, and stop after B. Also A- and A.")
    FrameRange frames = FrameRange.ALL;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Play at most N frames a second; 0 for no limit. Default: 60.")
    int framesASecond = 60;

    @Option(
            names = "--no-warm-up",
            description = "Compile listed pipelines in the background, not before the first frame.")
    boolean noWarmUp;

    @Mixin
    GpuOption gpu;

    /** Returns the words that give these options again. */
    List<String> arguments() {
        List<String> words = new ArrayList<>(gpu.arguments());
        words.add("--frames=" + frames.first() + "-" + (frames.last() == Long.MAX_VALUE ? "" : frames.last()));
        words.add("--fps=" + framesASecond);
        if (noWarmUp) {
            words.add("--no-warm-up");
        }
        if (recording != null) {
            words.add(recording.toAbsolutePath().toString());
        }
        return words;
    }
}
