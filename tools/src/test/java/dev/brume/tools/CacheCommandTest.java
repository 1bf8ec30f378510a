package dev.brume.tools;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheCommandTest {
    private static final String TRIANGLES =
            "attribute_type=3 stream_count=1 stream_stride=12 topology=4 write_mask=15 target_format=1";

    @TempDir
    private Path folder;

    private Path list(String name, String... keys) throws IOException {
        StringBuilder text = new StringBuilder("brume-pipeline-keys 1\n");
        for (String key : keys) {
            CRC32 crc = new CRC32();
            crc.update(("key " + key).getBytes(US_ASCII));
            text.append("%08x key %s\n".formatted(crc.getValue(), key));
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private static String succeed(Object... arguments) {
        Outcome outcome = Outcome.of(arguments);
        assertEquals(0, outcome.exit(), outcome.err());
        return outcome.out();
    }

    private static void assertFails(String words, Object... arguments) {
        Outcome outcome = Outcome.of(arguments);
        assertEquals(1, outcome.exit());
        assertTrue(outcome.err().contains(words), outcome.err());
    }

    @Test
    void mergeUnitesListsInOrder() throws IOException {
        Path merged = folder.resolve("game.keys");
        Path first = list("a.keys", "topology=1", "topology=2");
        Path second = list("b.keys", "topology=2", "topology=3");
        assertTrue(succeed("cache", "merge", first, second, "--into", merged).startsWith("Added 3 keys"));
        assertEquals(
                List.of("topology=1", "topology=2", "topology=3"),
                succeed("cache", "show", "--keys", merged).lines().toList());
    }

    @Test
    void showCountsWhatIsDamagedOrUnknown() throws IOException {
        Path list = list("a.keys", "topology=1", "topology=2", "hologram=1");
        Files.writeString(list, Files.readString(list).replace("topology=2", "topology=3"));
        String out = succeed("cache", "show", list);
        assertTrue(
                out.contains("Pipelines:  2") && out.contains("1 line") && out.contains("1 pipeline of a later"), out);
    }

    @Test
    void warmLeavesSpirvAndTheDriversBlob() throws IOException {
        Path cache = folder.resolve("cache");
        String out = succeed("cache", "warm", cache, "--list", list("game.keys", TRIANGLES, "hologram=1"));
        assertTrue(out.startsWith("Warmed 1 pipeline for ") && out.contains("Left out 1 key"), out);
        out = succeed("cache", "show", cache);
        assertTrue(out.contains("Pipelines:  2") && out.contains("1 driver blob") && !out.contains(" 0 SPIR-V"), out);
    }

    @Test
    void aWrongPathIsNamed() throws IOException {
        Path newer = Files.writeString(folder.resolve("newer.keys"), "brume-pipeline-keys 2\n");
        assertFails("use a newer Brume", "cache", "show", newer);
        assertFails("absent: no such file", "cache", "show", folder.resolve("absent"));
        assertFails("absent: no such file", "cache", "warm", folder.resolve("absent"));
        assertFails("--list", "cache", "warm", list("a.keys"));
    }
}
