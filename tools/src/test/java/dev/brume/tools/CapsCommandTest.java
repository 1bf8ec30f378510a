package dev.brume.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Brume;
import java.util.List;
import org.junit.jupiter.api.Test;

class CapsCommandTest {
    @Test
    void capsNamesTheGpuTheFogBitsAndTheShaderVersions() {
        Outcome outcome = Outcome.of("caps");

        assertEquals(0, outcome.exit(), outcome.err());
        assertTrue(outcome.out().contains(Brume.headless(1, 1).adapter().description()), outcome.out());
        List<String> words = List.of(outcome.out().split("\\s+"));
        assertTrue(words.containsAll(List.of("FOGVERTEX", "FOGTABLE", "FOGRANGE", "WFOG", "ZFOG")), outcome.out());
        assertFalse(words.contains("FOGVERTEXCLAMPED"));
        assertEquals("3.0", words.get(words.indexOf("pixelShaderVersion") + 1));
    }
}
