package dev.brume.tools;

import dev.brume.Brume;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineMode;
import dev.brume.tools.measure.Scenes;
import dev.brume.tools.measure.Stopwatch;
import dev.brume.tools.trace.TraceException;
import dev.brume.tools.trace.TraceReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One run of {@code brume cache measure}, which starts it in a process of its own. It is not for users. */
@Command(name = MeasuredRunCommand.NAME, hidden = true)
final class MeasuredRunCommand implements Callable<Integer> {
    static final String NAME = "measured-run";

    @Spec
    private CommandSpec spec;

    @Mixin
    private PlayOptions play;

    @Option(names = "--mode", required = true)
    private PipelineMode mode;

    @Option(names = "--cache", required = true)
    private Path cache;

    @Option(names = "--list")
    private @Nullable Path list;

    @Override
    public Integer call() throws IOException {
        Stopwatch watch = new Stopwatch(spec.commandLine().getOut(), play.framesASecond, play.frames.last());
        Path file = play.recording;
        if (file == null) {
            Scenes.tour(builder(), watch);
            return CommandLine.ExitCode.OK;
        }
        try (TraceReader reader = TraceReader.open(file)) {
            Scenes.recording(reader, this::builder, watch);
            if (reader.wasCutOff()) {
                spec.commandLine().getErr().println("brume: the recording is cut off; it was played up to there");
            }
        } catch (TraceException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
        return CommandLine.ExitCode.OK;
    }

    private DeviceBuilder builder() {
        DeviceBuilder builder =
                play.gpu.applyTo(Brume.headless(1, 1)).pipelineMode(mode).pipelineCache(cache);
        if (list != null) {
            builder.shippedPipelines(list);
        }
        return play.noWarmUp ? builder : builder.warmUp((done, total) -> {});
    }
}
