package dev.brume.tools;

import dev.brume.DeviceBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every subcommand that uses a GPU. */
final class GpuOption {
    @Option(
            names = "--gpu",
            paramLabel = "NAME",
            description = "The GPU, by a part of its name or its position from 0. Default: $BRUME_GPU, or the best.")
    private @Nullable String gpu;

    /** Returns the words that make the same choice. */
    List<String> arguments() {
        return gpu == null ? List.of() : List.of("--gpu=" + gpu);
    }

    /** Returns the builder, with the choice if one was made. */
    DeviceBuilder applyTo(DeviceBuilder builder) {
        return gpu == null ? builder : builder.gpu(gpu);
    }
}
