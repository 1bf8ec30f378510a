package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.trace.TraceWriter.structure;
import static dev.brume.tools.trace.TraceWriter.to;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Replays in a second JVM, whose small heap is resident from the start, and compares the peaks of resident memory. */
@EnabledIfSystemProperty(named = "brume.tests.full", matches = "true")
class ReplayLengthTest extends ReplayFixture {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final int FRAMES = 300;
    private static final int SIDE = 64;
    private static final int TEXTURE_BYTES = SIDE * SIDE * Integer.BYTES;
    private static final long SLACK_KB = 16 << 10;

    @Test
    void aRecordingTenTimesAsLongReplaysInTheSameMemory() throws Exception {
        assumeTrue(Files.isReadable(STATUS));
        record(0, FRAMES);
        long shorter = peakKilobytes(FRAMES);
        record(FRAMES, 10 * FRAMES);
        long longer = peakKilobytes(10 * FRAMES);
        assertTrue(longer - shorter < SLACK_KB, "from " + shorter + " KB to " + longer + " KB");
    }

    /** Each frame fills a texture at an address of its own, shows it and releases it. */
    private void record(int from, int until) {
        for (long frame = from; frame < until; frame++) {
            Pointer texture = new Pointer(0x1000 + frame);
            long address = 0x100000 + frame * TEXTURE_BYTES;
            program.device("CreateTexture", SIDE, SIDE, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, to(texture), null);
            program.on(
                    "Texture",
                    texture,
                    "LockRect",
                    0,
                    to(structure(SIDE * Integer.BYTES, new Pointer(address))),
                    null,
                    0);
            program.memcpy(address, new byte[TEXTURE_BYTES]);
            program.on("Texture", texture, "UnlockRect", 0);
            program.show(texture);
            program.device("SetTexture", 0, null);
            program.release("Texture", texture, 0);
        }
    }

    private long peakKilobytes(int frames) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms32m",
                        "-Xmx32m",
                        "-XX:+AlwaysPreTouch",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Replay.class.getName(),
                        "replay",
                        file().toString(),
                        "--snapshots",
                        snapshots().toString(),
                        "--frames",
                        frames - 1 + "-")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = process.inputReader().lines().collect(Collectors.joining("\n"));
        assertEquals(0, process.waitFor(), output);
        return Long.parseLong(output.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1"));
    }

    /** Runs the command, then prints the status of the process. */
    static final class Replay {
        private Replay() {}

        public static void main(String[] arguments) throws IOException {
            int exit = Main.commandLine().execute(arguments);
            Files.readAllLines(STATUS).forEach(System.out::println);
            System.exit(exit);
        }
    }
}
