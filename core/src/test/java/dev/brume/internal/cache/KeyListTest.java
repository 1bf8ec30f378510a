package dev.brume.internal.cache;

import static java.nio.charset.StandardCharsets.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.D3D9;
import dev.brume.D3DException;
import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class KeyListTest {
    private static List<PipelineKey> read(byte[] bytes) {
        return KeyListText.read(bytes, false).keys().resolve(Keys::inspect);
    }

    private static byte[] write(KeyList list) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        KeyListText.write(list, out);
        return out.toByteArray();
    }

    @Test
    void formatOneStaysReadable() throws IOException {
        List<PipelineKey> keys = read(Keys.formatOne());
        assertEquals(4, keys.size());
        assertEquals(12, keys.get(0).get(KeyField.STREAM_STRIDE, 0));
        assertEquals(2, keys.get(1).get(KeyField.FOG_SOURCE));
        assertEquals(2, keys.get(1).get(KeyField.MATERIAL_SOURCE, 2));
        assertEquals(0xFFFE0101, keys.get(2).vertexShader().tokens()[0]);
        assertArrayEquals(
                new int[] {0xFFFF0101, 1, 0x800F0000, 0x90E40000, 0xFFFF},
                keys.get(3).pixelShader().tokens());
        assertNull(keys.get(3).vertexShader());
    }

    @Test
    void aListIsWrittenAsFormatOneDescribes() throws IOException {
        assertArrayEquals(
                Keys.formatOne(),
                write(KeyListText.read(Keys.formatOne(), false).keys()));
    }

    @Test
    void theEmptyKeyAndEveryFieldAtItsMostSurvive() throws IOException {
        KeyBuilder full = new KeyBuilder();
        for (KeyField field : KeyField.values()) {
            for (int i = 0; i < field.count() && field != KeyField.GENERIC; i++) {
                full.set(field, i, field.max());
            }
        }
        List<PipelineKey> keys = List.of(PipelineKey.EMPTY, full.build());
        KeyList list = new KeyList();
        keys.forEach(list::add);
        assertEquals(keys, read(write(list)));
    }

    @Test
    void genericKeysAreNotStored() {
        KeyList list = new KeyList();
        list.add(Keys.key(1).generic(Breadth.NARROW));
        assertEquals(0, list.size());
    }

    @Test
    void whatWindowsToolsDoToTextChangesNothing() throws IOException {
        String text = new String(Keys.formatOne(), US_ASCII);
        List<byte[]> variants = List.of(
                text.replace("\n", "\r\n").getBytes(US_ASCII),
                text.replace("\n", " \r").getBytes(US_ASCII),
                text.replace(" ", "\t ").getBytes(US_ASCII),
                text.strip().getBytes(US_ASCII),
                ("# Shipped with the game\n\n" + text + text).getBytes(US_ASCII),
                ("\uFEFF" + text).getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                ("\uFEFF" + text).getBytes(UTF_16BE),
                text.getBytes(UTF_16LE));
        for (byte[] variant : variants) {
            assertEquals(read(Keys.formatOne()), read(variant));
            assertEquals(0, KeyListText.read(variant, false).damaged());
        }
    }

    @Test
    void theOrderOfLinesDoesNotMatter() throws IOException {
        String sorted = new String(Keys.formatOne(), US_ASCII).lines().sorted().collect(Collectors.joining("\n"));
        assertEquals(Set.copyOf(read(Keys.formatOne())), Set.copyOf(read(sorted.getBytes(US_ASCII))));
    }

    @Test
    void aCutListKeepsEveryKeyBeforeTheCut() throws IOException {
        byte[] whole = Keys.formatOne();
        List<String> lines = new String(whole, US_ASCII).lines().toList();
        for (int length = 0; length <= whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            long complete = new String(cut, US_ASCII)
                    .lines()
                    .filter(line -> lines.contains(line) && line.contains(" key "))
                    .count();
            assertEquals(read(whole).subList(0, (int) complete), read(cut));
        }
    }

    @Test
    void noFlippedBitMakesAKeyThatWasNotThere() throws IOException {
        byte[] bytes = Keys.formatOne();
        List<PipelineKey> whole = read(bytes);
        int header = "brume-pipeline-keys 1\n".length();
        for (int bit = header * Byte.SIZE; bit < bytes.length * Byte.SIZE; bit++) {
            byte[] damaged = bytes.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            List<PipelineKey> keys = read(damaged);
            assertTrue(whole.containsAll(keys) && keys.size() >= 1, "bit " + bit);
        }
    }

    @Test
    void keysWithFieldsOfALaterReleaseAreKeptButNotCompiled() throws IOException {
        String text = "brume-pipeline-keys 1\n" + Keys.line("key topology=4 hologram=1") + Keys.line("key topology=99");
        KeyList list = KeyListText.read(text.getBytes(US_ASCII), false).keys();
        assertEquals(List.of(), list.resolve(Keys::inspect));
        assertEquals(2, list.unknownCount());
        assertEquals(text, new String(write(list), US_ASCII));
    }

    @Test
    void keysWithARefusedOrMisplacedShaderAreLeftOut() throws IOException {
        KeyList list = KeyListText.read(Keys.formatOne(), false).keys();
        List<PipelineKey> refused = list.resolve(tokens -> {
            throw new D3DException(D3D9.D3DERR_INVALIDCALL, "malformed");
        });
        assertEquals(read(Keys.formatOne()).subList(0, 2), refused);

        KeyList misplaced = new KeyList();
        misplaced.add(new KeyBuilder().shaders(Keys.key(0).pixelShader(), null).build());
        assertEquals(List.of(), misplaced.resolve(Keys::inspect));
    }

    @Test
    void aListFullOfShadersStillFitsItsFile() throws IOException {
        KeyList list = new KeyList();
        for (int i = 0; !list.overflowed(); i++) {
            int[] tokens = new int[1 << 19];
            tokens[0] = 0xFFFF0300;
            tokens[1] = i;
            list.add(new KeyBuilder().shaders(null, Keys.inspect(tokens)).build());
        }
        assertEquals(11, list.size()); // Each takes 2.67 MiB as Base64.
        assertTrue(write(list).length <= KeyList.MAX_BYTES);
    }
}
