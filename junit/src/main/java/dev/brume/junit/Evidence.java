package dev.brume.junit;

import dev.brume.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.opentest4j.AssertionFailedError;

/** The message of one failed comparison, and the pictures that it writes into the build's folder. */
final class Evidence {
    /** Several tests may fail on one name, and each keeps its own pictures. */
    private static final Map<Path, Integer> FAILURES = new ConcurrentHashMap<>();

    private final String stem;
    private final StringBuilder message;

    Evidence(String name, String problem) {
        String build = Files.exists(Path.of("pom.xml")) ? "target" : "build";
        Path first = Path.of(Setting.OUTPUT.or(build + "/brume-pictures"))
                .resolve(name.replaceFirst("(?i)\\.png$", "").replaceAll("[^\\p{L}\\p{N}_-]+", "_"))
                .toAbsolutePath();
        int count = FAILURES.merge(first, 1, Integer::sum);
        stem = first + (count == 1 ? "" : "." + count);
        message = new StringBuilder(problem);
    }

    /** Writes a picture and names it in the message. If it cannot be written, the test still fails for its own reason. */
    Evidence with(String role, Pixels picture) {
        Path file = Path.of(stem + "." + role + ".png");
        message.append("%n  %s: %s".formatted(role, file));
        try {
            Files.createDirectories(file.getParent());
            picture.writePng(file);
        } catch (IOException e) {
            message.append(" (not written: ").append(e).append(')');
        }
        return this;
    }

    AssertionFailedError failure() {
        return new AssertionFailedError(
                "%s%nIf the actual picture is right, record it: %s".formatted(message, Setting.RECORD.howToTurnOn()));
    }
}
