package dev.brume.tools.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads in a second JVM, since what the limits promise is a size of heap. */
class LimitTest {
    @TempDir
    Path folder;

    @Test
    void everyLimitIsRefusedByNameUnderA256MegabyteHeap() throws Exception {
        List<Path> files = new ArrayList<>();
        for (Limit limit : Limit.values()) {
            files.add(Files.write(folder.resolve(limit.name()), past(limit)));
        }

        List<String> outcomes = readInHeapOf(256, files);

        for (Limit limit : Limit.values()) {
            String outcome = outcomes.get(limit.ordinal());
            assertTrue(outcome.contains("exceed the limit of " + limit.maximum() + ";"), limit + ": " + outcome);
        }
    }

    @Test
    void aRecordingManyTimesTheHeapIsReadThrough() throws Exception {
        Path file = folder.resolve("long.trace");
        int calls = 100_000;
        TraceWriter writer = new TraceWriter(6);
        for (int i = 0; i < calls; i++) {
            writer.call("f", 0, i, new byte[300], List.of(1, 2, 3, 4));
        }
        Files.write(file, Packing.GZIP.pack(writer.bytes()));

        assertEquals(List.of(calls + " calls"), readInHeapOf(8, List.of(file)));
    }

    private static byte[] past(Limit limit) throws IOException {
        long tooMany = limit.maximum() + 1L;
        TraceWriter writer = new TraceWriter(6);
        switch (limit) {
            case DATA_BYTES -> argument(writer).raw(8).unsigned(-1L);
            case VALUES ->
                argument(writer).raw(11).unsigned(tooMany / 2).raw(11).unsigned(tooMany / 2);
            case NESTING -> repeat(argument(writer), tooMany, (w, i) -> w.raw(11, 1));
            case UNFINISHED_CALLS ->
                repeat(writer, tooMany, (w, i) -> argument(w).raw(0, 0));
            case ARGUMENTS -> writer.enter("f", (int) tooMany);
            case STRING_BYTES -> argument(writer).raw(15).unsigned(tooMany);
            case NAME_BYTES -> writer.enter("f".repeat((int) tooMany), 0);
            case NAMES ->
                repeat(
                        writer,
                        tooMany,
                        (w, i) -> w.raw(0, 0).unsigned(i).raw(0, 0, 0).leave(i, null));
            case TOTAL_NAME_BYTES -> repeat(writer, tooMany / 4000, (w, i) -> w.call("f".repeat(4001) + i, 0));
            case PROPERTIES ->
                writer = repeat(
                        new TraceWriter(5), tooMany, (w, i) -> w.string("a").string("b"));
            default -> {
                return new byte[] {'a', 't', -1, -1, -1, -1};
            }
        }
        byte[] stream = writer.bytes();
        if (limit == Limit.PROPERTIES) {
            stream = withVersionSix(stream);
        }
        return Packing.GZIP.pack(stream);
    }

    /** Replaces a header of one byte by the two that precede properties. */
    private static byte[] withVersionSix(byte[] stream) {
        byte[] result = new byte[stream.length + 1];
        System.arraycopy(stream, 0, result, 1, stream.length);
        Arrays.fill(result, 0, 2, (byte) 6);
        return result;
    }

    private interface Step {
        void write(TraceWriter writer, int index);
    }

    private static TraceWriter repeat(TraceWriter writer, long times, Step step) {
        for (int i = 0; i < times; i++) {
            step.write(writer, i);
        }
        return writer;
    }

    /** Opens a call and its one argument, up to the value. */
    private static TraceWriter argument(TraceWriter writer) {
        writer.enter("f", 1);
        return writer.raw(1, 0);
    }

    private static List<String> readInHeapOf(int megabytes, List<Path> files) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                ReadAll.class.getName()));
        files.forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.lines().toList();
    }

    /** Prints, for each file, its number of calls or why it was refused. */
    static final class ReadAll {
        private ReadAll() {}

        public static void main(String[] files) throws IOException {
            for (String file : files) {
                try (TraceReader reader = TraceReader.open(Path.of(file))) {
                    long calls = 0;
                    while (reader.next() != null) {
                        calls++;
                    }
                    System.out.println(calls + " calls");
                } catch (TraceException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }
}
