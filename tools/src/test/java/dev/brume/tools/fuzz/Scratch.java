package dev.brume.tools.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file for the readers that take a path. One thread uses it. */
final class Scratch {
    private static Path file;

    private Scratch() {}

    /** Replaces the file's contents, and returns it. */
    static Path holding(byte[] contents) throws IOException {
        if (file == null) {
            file = Files.createTempFile("brume-fuzz", null);
            file.toFile().deleteOnExit();
        }
        return Files.write(file, contents);
    }
}
