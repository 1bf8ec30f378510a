package dev.brume.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each run starts a JVM, so these tests make as few as they can. */
class MeasureCommandTest extends ReplayFixture {
    private static final int MISSES = 6;

    private static List<Boolean> missed(Path csv, String start) throws IOException {
        return Files.readAllLines(csv).stream()
                .filter(line -> line.startsWith("deterministic," + start + ","))
                .map(line -> !line.split(",", -1)[MISSES].equals("0"))
                .toList();
    }

    private static void assertFails(int exit, String words, Object... arguments) {
        Outcome outcome = Outcome.of(arguments);
        assertContains(words, outcome.err());
        assertEquals(exit, outcome.exit());
    }

    @Test
    void aNewStateMissesOnlyInTheColdRun() throws IOException {
        program.frame(BLACK);
        program.frame(BLACK);
        for (int frame = 2; frame < 5; frame++) {
            program.drawQuad(RED);
            program.present();
        }
        Path csv = folder.resolve("frames.csv");
        Path chart = folder.resolve("frames.svg");
        Path json = folder.resolve("frames.json");

        Outcome outcome = Outcome.of(
                "cache",
                "measure",
                file(),
                "--pipelines=deterministic",
                "--frames=1-3",
                "--csv",
                csv,
                "--chart",
                chart,
                "--json",
                json);

        assertEquals(0, outcome.exit(), outcome.err());
        assertEquals(List.of(false, true, false), missed(csv, "cold"));
        assertEquals(List.of(false, false, false), missed(csv, "warm"));
        assertEquals(List.of(false, false, false), missed(csv, "shipped"));
        assertContains("deterministic shipped", outcome.out());
        assertContains("for 3 frames", outcome.out());
        assertContains("id='deterministic-warm'", Files.readString(chart));
        assertContains("\"scene\": \"program.trace\"", Files.readString(json));
    }

    @Test
    void aRunThatFailsSaysWhyAndWritesNothing() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "This is no recording.");
        Path csv = folder.resolve("frames.csv");

        assertFails(1, "notes.txt: not an apitrace recording", "cache", "measure", text, "--csv", csv);
        assertFalse(Files.exists(csv));
    }

    @Test
    void noOutputReplacesTheRecording() throws IOException {
        Path recording = file();

        assertFails(2, "named twice", "cache", "measure", recording, "--csv", folder.resolve("./program.trace"));
        assertArrayEquals(program.file(), Files.readAllBytes(recording));
    }

    @Test
    void aMistakeIsNamedBeforeAnythingIsMeasured() {
        Path absent = folder.resolve("absent");
        Path both = folder.resolve("both");
        assertFails(1, "absent: no such file", "cache", "measure", absent);
        assertFails(1, "no ordinary file", "cache", "measure", folder);
        assertFails(1, "absent: no such file", "cache", "measure", "--list", absent);
        assertFails(1, "absent: no such file", "cache", "measure", "--csv", absent.resolve("frames.csv"));
        assertFails(1, "cannot be written", "cache", "measure", "--json", folder);
        assertFails(2, "named twice", "cache", "measure", "--csv", both, "--json", both);
        assertFails(2, "does not end in .svg", "cache", "measure", "--chart", folder.resolve("chart.png"));
        assertFails(2, "--fps is -1", "cache", "measure", "--fps=-1");
    }
}
