package dev.brume.benchmarks;

import dev.brume.Brume;
import dev.brume.DeviceBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** An empty cache folder for one measurement, removed afterwards. */
record ScratchCache(Path folder) implements AutoCloseable {
    static ScratchCache create() throws IOException {
        return new ScratchCache(Files.createTempDirectory("brume-benchmark"));
    }

    /** Begins a device with the default settings but for the place of its cache. */
    DeviceBuilder builder() {
        return Brume.headless(Scene.WIDTH, Scene.HEIGHT).pipelineCache(folder);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
