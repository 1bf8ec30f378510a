package dev.brume.tools;

import dev.brume.Brume;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineMode;
import dev.brume.tools.demo.Flight;
import dev.brume.tools.demo.Poster;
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

/** The command line of {@code brume demo}. */
@Command(name = "demo", description = "Draws a landscape under every kind of fog.")
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The PNG file to write. Default: fog.png.")
    private @Nullable Path output;

    @Option(names = "--window", description = "Fly over the landscape in a window, and change the fog by key.")
    private boolean window;

    @Mixin
    private GpuOption gpu;

    @Override
    public Integer call() throws IOException {
        if (window && output != null) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--window writes no file; drop it or --output");
        }
        if (window) {
            Flight.run(gpu::applyTo);
        } else {
            writePoster(output == null ? Path.of("fog.png") : output);
        }
        return CommandLine.ExitCode.OK;
    }

    private void writePoster(Path file) throws IOException {
        DeviceBuilder builder = gpu.applyTo(Brume.headless(1, 1));
        Poster.draw(builder.pipelineMode(PipelineMode.DETERMINISTIC).noPipelineCache())
                .writePng(file);
        spec.commandLine().getOut().println("Wrote " + file + ".");
    }
}
