package dev.brume.tools.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A seed that is refused at the door would leave its fuzzer with nothing to find. */
class SeedsTest {
    @Test
    void everyCallOfTheRecordingsPlays() throws IOException {
        for (byte[] stream : RecordingSeeds.all()) {
            assertEquals(List.of(), RecordingFuzzer.play(stream));
        }
    }

    @Test
    void everyTextureLoads() {
        DdsFuzzer.seeds()
                .forEach(seed ->
                        assertTrue(DdsFuzzer.load(seed), () -> HexFormat.of().formatHex(seed)));
    }

    @Test
    void bothKeysAreUsable() throws IOException {
        assertEquals(2, KeyListFuzzer.translate(KeyListFuzzer.seed()));
    }
}
