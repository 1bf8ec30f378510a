package dev.brume.tools;

import dev.brume.Brume;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineMode;
import dev.brume.tools.trace.TraceException;
import dev.brume.tools.trace.TraceReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line of {@code brume replay}. */
@Command(name = "replay", sortOptions = false, description = "Plays an apitrace recording of a Direct3D 9 program.")
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording, compressed with snappy, gzip or brotli.")
    private Path file;

    @Option(
            names = "--snapshots",
            paramLabel = "DIR",
            description = "Write the back buffer at each Present to DIR/frame-00000.png and so on.")
    private @Nullable Path snapshots;

    @Option(names = "--alpha", description = "Keep the back buffer's alpha in the snapshots.")
    private boolean alpha;

    @Option(
            names = "--frames",
            paramLabel = "A-B",
            converter = FrameRange.Converter.class,
            description = "Write and explain only frames A to B, counting from 0, and stop after B. Also A- and A.")
    private FrameRange frames = FrameRange.ALL;

    @Option(
            names = "--explain",
            paramLabel = "CALL",
            arity = "0..1",
            parameterConsumer = OptionalCall.class,
            description = "Say which fog the draw with this call number gets and why, and which state has no effect."
                    + " Without a number, sum this up over all draws.")
    private @Nullable Long explain;

    @Option(names = "--force-w-fog", description = "Make table fog use W whatever the projection matrix is.")
    private boolean forceWFog;

    @Option(
            names = "--pipelines",
            paramLabel = "MODE",
            description = "deterministic, background or generic. Default: $BRUME_PIPELINES, or deterministic.")
    private @Nullable PipelineMode pipelines;

    @Option(names = "--cache", paramLabel = "DIR", description = "Keep compiled pipelines in DIR. Default: nowhere.")
    private @Nullable Path cache;

    @Mixin
    private GpuOption gpu;

    @Override
    public Integer call() throws IOException {
        if (alpha && snapshots == null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "--alpha needs --snapshots DIR");
        }
        Replay replay = new Replay(
                new Replay.Wishes(snapshots, alpha, frames, explain),
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
        try (TraceReader reader = TraceReader.open(file)) {
            return replay.run(reader, this::builder) ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
        } catch (TraceException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private DeviceBuilder builder() {
        DeviceBuilder builder = gpu.applyTo(Brume.headless(1, 1)).forceWFog(forceWFog);
        if (pipelines != null) {
            builder.pipelineMode(pipelines);
        } else if (System.getenv().getOrDefault("BRUME_PIPELINES", "").isBlank()) {
            builder.pipelineMode(PipelineMode.DETERMINISTIC);
        }
        return cache == null ? builder.noPipelineCache() : builder.pipelineCache(cache);
    }

    /** Takes the next word only if it is a number, so that the file may follow {@code --explain}. */
    static final class OptionalCall implements CommandLine.IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // The stack is picocli's.
        public void consumeParameters(Stack<String> words, CommandLine.Model.ArgSpec option, CommandSpec command) {
            boolean given = !words.isEmpty() && words.peek().matches("\\d{1,18}");
            option.setValue(given ? Long.parseLong(words.pop()) : Replay.EVERY_DRAW);
        }
    }
}
