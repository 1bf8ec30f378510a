package dev.brume.tools.trace;

import static dev.brume.tools.trace.TraceWriter.structure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceReaderTest {
    @TempDir
    Path folder;

    private record Contents(List<Call> calls, boolean cutOff) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void everyVersionReadsEveryKindOfValue(int version) throws IOException {
        List<Value> expected = List.of(
                Value.Address.NULL,
                new Value.Whole(0),
                new Value.Whole(1),
                new Value.Whole(-300),
                new Value.Whole(1L << 40),
                new Value.Real(0.25f),
                new Value.Real(-8f),
                new Value.Text("narrow"),
                new Value.Blob(ByteBuffer.wrap(new byte[] {1, 2, -3})),
                new Value.Whole(-5),
                new Value.Whole(301),
                new Value.Sequence(List.of(new Value.Sequence(List.of(new Value.Whole(1), new Value.Real(2f))))),
                new Value.Address(0xFFFF_8000_0000_0010L),
                new Value.Whole(9),
                new Value.Text("wide \u20ac"));

        Contents contents = read(Packing.SNAPPY.pack(everyKind(version, 2)));

        Value result = new Value.Whole(17);
        assertEquals(List.of(new Call(0, "f", expected, result), new Call(1, "f", expected, result)), contents.calls());
        assertFalse(contents.cutOff());
    }

    @ParameterizedTest
    @EnumSource
    void everyContainerCarriesABlobAcrossItsBlocks(Packing packing) throws IOException {
        byte[] blob = new byte[200_000];
        new Random(1).nextBytes(blob);
        TraceWriter writer = new TraceWriter(6);
        writer.call("memcpy", null, (Object) blob);

        Contents contents = read(packing.pack(writer.bytes()));

        assertEquals(ByteBuffer.wrap(blob), contents.calls().get(0).argument(0).asBytes());
        assertFalse(contents.cutOff());
    }

    @Test
    void callsArriveInTheOrderInWhichTheyReturnWithTheirOutputs() throws IOException {
        TraceWriter writer = new TraceWriter(6);
        int outer = writer.enter("outer", 3);
        writer.argument(0, 1).argument(1, 2).raw(0);
        writer.call("inner", 0);
        writer.raw(1).unsigned(outer).argument(1, 20).raw(0);

        List<Call> calls = read(Packing.GZIP.pack(writer.bytes())).calls();

        assertEquals(List.of(1L, 0L), calls.stream().map(Call::number).toList());
        assertEquals(
                List.of(new Value.Whole(1), new Value.Whole(20), Value.Address.NULL),
                calls.get(1).arguments());
    }

    @Test
    void backtracesAndFlagsAreSteppedOver() throws IOException {
        TraceWriter writer = new TraceWriter(6);
        writer.enter("f", 1);
        writer.raw(4, 2, 9, 1).string("game.exe").raw(2).string("main").raw(3).string("main.c");
        writer.raw(4, 12, 5, 99, 0, 9).raw(5, 1).argument(0, 42).raw(0).leave(0, null);

        assertEquals(42, read(Packing.GZIP.pack(writer.bytes())).calls().get(0).integer(0));
    }

    @Test
    void aSnappyFileCutAtAnyByteYieldsEveryCallBeforeTheCut() throws IOException {
        TraceWriter writer = new TraceWriter(6);
        List<Integer> ends = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            writer.call("f", 0, i, new byte[10]);
            ends.add(writer.bytes().length);
        }
        byte[] file = Packing.SNAPPY.pack(writer.bytes());
        int overhead = file.length - writer.bytes().length;

        for (int length = overhead + ends.get(0) - 1; length < file.length; length++) {
            int available = length - overhead;
            Contents contents = read(Arrays.copyOf(file, length));
            assertEquals(
                    ends.stream().filter(end -> end <= available).count(),
                    contents.calls().size());
            assertTrue(contents.cutOff());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCutInAnyContainerKeepsTheCallsBeforeIt(Packing packing) throws IOException {
        byte[] file = packing.pack(everyKind(6, 4000));

        Contents contents = read(Arrays.copyOf(file, file.length * 3 / 4));

        assertTrue(contents.cutOff());
        assertTrue(contents.calls().size() > 2000 && contents.calls().size() < 4000);
    }

    @Test
    void aCallThatNeverReturnedCountsAsACut() throws IOException {
        TraceWriter writer = new TraceWriter(6);
        writer.call("before", 0);
        writer.enter("crashes", 0);

        Contents contents = read(Packing.SNAPPY.pack(writer.raw(0).bytes()));

        assertEquals(
                List.of("before"), contents.calls().stream().map(Call::name).toList());
        assertTrue(contents.cutOff());
    }

    @Test
    void zerosAfterTheLastChunkCountAsACut() throws IOException {
        byte[] file = Packing.SNAPPY.pack(everyKind(6, 3));

        Contents contents = read(Arrays.copyOf(file, file.length + 4096));

        assertEquals(3, contents.calls().size());
        assertTrue(contents.cutOff());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "0 Direct3DCreate9(SDKVersion = 32) = 0x370ff0", "PK\3\4 an archive"})
    void otherFilesAreRefusedAsNoRecording(String text) {
        TraceException refusal = assertThrows(TraceException.class, () -> read(text.getBytes(StandardCharsets.UTF_8)));
        assertTrue(refusal.getMessage().startsWith("not an apitrace recording"), refusal.getMessage());
    }

    @Test
    void aNewerVersionIsRefusedByNumber() {
        TraceException refusal = assertThrows(TraceException.class, () -> read(Packing.SNAPPY.pack(everyKind(7, 1))));
        assertTrue(refusal.getMessage().contains("version 7"), refusal.getMessage());
    }

    @Test
    void controlCharactersInANameNeverReachTheTerminal() throws IOException {
        TraceWriter writer = new TraceWriter(6);
        writer.call("a\033[2J\n", 0);

        assertEquals(
                "a?[2J?", read(Packing.GZIP.pack(writer.bytes())).calls().get(0).name());
    }

    @ParameterizedTest
    @EnumSource
    void aChangedByteIsReadOrRefusedInWords(Packing packing) throws IOException {
        byte[] intact = packing.pack(everyKind(6, 3));
        Random random = new Random(packing.name().hashCode());
        int refused = 0;
        for (int i = 0; i < 150; i++) {
            byte[] file = intact.clone();
            file[random.nextInt(file.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                read(file);
            } catch (TraceException e) {
                refused++;
            }
        }
        assertTrue(refused > 15, "only " + refused + " were refused");
    }

    private static byte[] everyKind(int version, int calls) {
        TraceWriter writer = new TraceWriter(version);
        for (int i = 0; i < calls; i++) {
            writer.call(
                    "f",
                    17,
                    null,
                    false,
                    true,
                    -300,
                    1L << 40,
                    0.25f,
                    -8.0,
                    "narrow",
                    new byte[] {1, 2, -3},
                    new TraceWriter.Enumerator("MINUS_FIVE", -5),
                    new TraceWriter.BitMask(301),
                    List.of(structure(1, 2f)),
                    new TraceWriter.Pointer(0xFFFF_8000_0000_0010L),
                    new TraceWriter.TwoForms("nine", 9),
                    new TraceWriter.Wide("wide \u20ac"));
        }
        return writer.bytes();
    }

    private Contents read(byte[] file) throws IOException {
        try (TraceReader reader = TraceReader.open(Files.write(folder.resolve("test.trace"), file))) {
            List<Call> calls = new ArrayList<>();
            for (Call call = reader.next(); call != null; call = reader.next()) {
                calls.add(call);
            }
            assertNull(reader.next());
            return new Contents(calls, reader.wasCutOff());
        }
    }
}
