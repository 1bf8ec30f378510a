package dev.brume.internal.cache;

import static org.junit.jupiter.api.Assertions.*;

import dev.brume.internal.key.PipelineKey;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills pairs of processes that write to one folder. The property {@code brume.kills} sets how many die. */
class KilledWriterTest {
    private static final int KILLS = Integer.getInteger("brume.kills", 4);
    private static final int WRITERS = 2;
    private static final int KEYS_OF_A_WRITER = 10_000;
    private static final int BLOB_BYTES = 200_000;

    @TempDir
    private Path folder;

    @Test
    @Timeout(600)
    void noKeySavedBeforeAKillIsLost() throws IOException, InterruptedException {
        Set<PipelineKey> saved = new HashSet<>(Keys.keys(0, 200));
        CacheFolder cache = new CacheFolder(folder);
        cache.saveKeys(saved);
        Random random = new Random(7);
        for (int killed = 0; killed < KILLS; killed += WRITERS) {
            killWriters(killed, random).forEach(number -> saved.add(Keys.key(number)));
            assertTrue(new HashSet<>(cache.loadKeys(Keys::inspect)).containsAll(saved), "after " + killed + " kills");
            assertEquals(0, KeyListFile.read(folder.resolve(KeyListFile.NAME)).damaged());
            byte[] blob = cache.loadDriverBlob("gpu");
            assertArrayEquals(blob(blob[0]), blob);
        }
        assertTrue(saved.size() >= 200 + KILLS);
        cache.saveKeys(Keys.keys(200, 201));
        try (Stream<Path> files = Files.list(folder)) {
            assertTrue(files.noneMatch(file -> file.toString().endsWith("tmp")));
        }
    }

    /** Returns the numbers of the keys that the writers had saved. */
    private List<Integer> killWriters(int first, Random random) throws IOException, InterruptedException {
        List<Process> writers = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        try {
            for (int i = 1; i <= WRITERS; i++) {
                writers.add(start((first + i) * KEYS_OF_A_WRITER));
            }
            for (Process writer : writers) {
                numbers.add(Integer.valueOf(writer.inputReader().readLine()));
            }
            for (Process writer : writers) {
                Thread.sleep(random.nextInt(150));
                assertTrue(writer.isAlive());
                writer.toHandle().destroyForcibly(); // Unlike the process's own method, this leaves its output open.
                try (BufferedReader output = writer.inputReader()) {
                    output.lines().map(Integer::valueOf).forEach(numbers::add);
                }
                writer.waitFor();
            }
        } finally {
            writers.forEach(Process::destroyForcibly);
        }
        return numbers;
    }

    private Process start(int firstKey) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString(),
                        Integer.toString(firstKey))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static byte[] blob(int value) {
        byte[] blob = new byte[BLOB_BYTES];
        Arrays.fill(blob, (byte) value);
        return blob;
    }

    /** Saves without a pause, and prints each key's number once it is saved. */
    static final class Writer {
        public static void main(String[] arguments) {
            CacheFolder cache = new CacheFolder(Path.of(arguments[0]));
            int first = Integer.parseInt(arguments[1]);
            for (int number = first; number < first + KEYS_OF_A_WRITER; number++) {
                cache.saveDriverBlob("gpu", blob(number));
                cache.saveKeys(List.of(Keys.key(number)));
                System.out.print(number + "\n");
                System.out.flush();
            }
        }
    }
}
