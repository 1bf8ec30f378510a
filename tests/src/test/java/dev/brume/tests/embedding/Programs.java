package dev.brume.tests.embedding;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a main class in a JVM of its own, with Brume's validation switch on. */
final class Programs {
    private static final int PATIENCE_SECONDS = 120;

    private Programs() {}

    /** Returns all that the program printed, once it has ended well. */
    static String run(Class<?> main, Map<String, String> environment, Path folder, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "--sun-misc-unsafe-memory-access=allow",
                "-Dbrume.vulkan.validate=true",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("WAYLAND_DISPLAY", "XDG_SESSION_TYPE"));
        builder.environment().put("BRUME_CACHE", folder.resolve("cache").toString());
        builder.environment().put("XDG_RUNTIME_DIR", folder.toString());
        // Xvfb cannot share a GPU's memory, so Mesa's drivers must copy their frames to it.
        builder.environment().put("MESA_VK_WSI_DEBUG", "sw");
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the program hangs");
            assumeFalse(
                    Files.readString(output).contains("can draw to this window"), "this GPU cannot present to Xvfb");
            assertEquals(0, process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly();
        }
        // The JVM itself mentions options that the environment gives it.
        return Files.readString(output).replaceAll("(?m)^(NOTE: )?Picked up .*\\R", "");
    }
}
