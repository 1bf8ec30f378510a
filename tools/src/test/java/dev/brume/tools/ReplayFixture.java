package dev.brume.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A recording with a device, and the means to replay it and look at its frames. */
abstract class ReplayFixture {
    static final int RED = 0xFFFF0000;
    static final int GREEN = 0xFF00FF00;
    static final int BLUE = 0xFF0000FF;
    static final int WHITE = 0xFFFFFFFF;
    static final int BLACK = 0xFF000000;

    final Recording program = Recording.withDevice();

    @TempDir
    Path folder;

    Path file() throws IOException {
        return Files.write(folder.resolve("program.trace"), program.file());
    }

    Path snapshots() {
        return folder.resolve("new/snapshots");
    }

    Outcome replay(Object... options) throws IOException {
        return Outcome.of(Stream.concat(Stream.of("replay", file(), "--snapshots", snapshots()), Arrays.stream(options))
                .toArray());
    }

    void replayWithoutComplaint(Object... options) throws IOException {
        Outcome outcome = replay(options);
        assertEquals("", outcome.err());
        assertEquals(0, outcome.exit());
    }

    Pixels frame(int number) throws IOException {
        return Pixels.readPng(snapshots().resolve("frame-%05d.png".formatted(number)));
    }

    List<String> snapshotNames() throws IOException {
        try (Stream<Path> files = Files.list(snapshots())) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Asserts how many frames there are, and the colour in the middle of each. */
    void assertFrames(int... colors) throws IOException {
        List<String> actual = new ArrayList<>();
        for (String name : snapshotNames()) {
            Pixels frame = Pixels.readPng(snapshots().resolve(name));
            actual.add(Integer.toHexString(frame.get(frame.width() / 2, frame.height() / 2)));
        }
        assertEquals(Arrays.stream(colors).mapToObj(Integer::toHexString).toList(), actual);
    }

    static void assertContains(String expected, String text) {
        assertTrue(text.contains(expected), () -> "no \"" + expected + "\" in: " + text);
    }
}
