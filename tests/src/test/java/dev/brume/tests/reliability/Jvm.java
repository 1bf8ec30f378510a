package dev.brume.tests.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs a main class in a JVM of its own, where nothing else takes memory or threads. */
final class Jvm {
    private Jvm() {}

    /** Returns the command for a JVM whose heap is resident from the start, so that any growth is native. */
    static List<String> command(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms96m",
                "-Xmx96m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                // Otherwise a full collection leaves some garbage in place, and counts it as used.
                "-XX:MarkSweepDeadRatio=0",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "-D" + Size.PROPERTY + "=" + Size.FULL,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Asserts that a command ends by itself and succeeds, and returns what it printed. */
    static String run(ProcessBuilder builder) throws IOException, InterruptedException {
        // Otherwise glibc gives new threads arenas of their own, and each keeps what was freed in it.
        builder.environment().put("MALLOC_ARENA_MAX", "1");
        Process process = builder.redirectErrorStream(true).start();
        try {
            CompletableFuture<String> output = CompletableFuture.supplyAsync(
                    () -> process.inputReader().lines().collect(Collectors.joining("\n")));
            assertTrue(process.waitFor(Size.of(3, 30), TimeUnit.MINUTES), "the JVM ends by itself");
            assertEquals(0, process.exitValue(), output.join());
            return output.join();
        } finally {
            process.destroyForcibly();
        }
    }
}
