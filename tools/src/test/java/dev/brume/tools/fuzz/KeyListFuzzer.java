package dev.brume.tools.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.PipelineCache;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyText;
import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.spirv.glsl.GlslSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The fuzz target for a cache's key list, from its text to the GLSL of its keys. A line that begins with {@code *} gets
 * the right checksum in its place, since no changed line would otherwise get past that.
 */
public final class KeyListFuzzer {
    private static final int NAME_BYTES = 16;

    private KeyListFuzzer() {}

    /** Writes the seeds to the folder that is named. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], "unsigned"), seed());
        Files.writeString(Path.of(arguments[0], "wide"), sign(seed()), UTF_16);
    }

    /** Loads the classes, which would otherwise count against the first input's time. */
    public static void fuzzerInitialize() throws IOException {
        Logger.getLogger("").setLevel(Level.OFF);
        translate(seed());
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        translate(new String(input, ISO_8859_1));
    }

    /** Returns how many keys were usable. */
    static int translate(String text) throws IOException {
        Path file = Scratch.holding(sign(text).getBytes(ISO_8859_1));
        try {
            PipelineCache cache = PipelineCache.read(file);
            assertTrue(cache.unknownKeys() <= cache.keys().size());
        } catch (IOException refusal) {
            return 0;
        }
        List<PipelineKey> keys = CacheFolder.readKeyList(file, ShaderInspector::inspect);
        for (PipelineKey key : keys) {
            GlslSource.vertex(key);
            GlslSource.pixel(key);
        }
        return keys.size();
    }

    static String seed() {
        byte[] vertex =
                RecordingSeeds.bytecode("vs_3_0 \n dcl_position o0 \n dcl_color o1 \n mov o0, c0 \n mov o1, c1");
        byte[] pixel = RecordingSeeds.bytecode("ps_1_1 \n tex t0 \n texbem t1, t0 \n mul r0, t1, v0");
        KeyBuilder everything = new KeyBuilder();
        for (KeyField field : EnumSet.complementOf(EnumSet.of(KeyField.GENERIC))) {
            everything.set(field, 1);
        }
        String fields = KeyText.format(everything.build());
        return String.join(
                "\n*",
                "brume-pipeline-keys 1\n# a comment",
                "key " + fields,
                "shader " + name(vertex) + " " + Base64.getEncoder().encodeToString(vertex),
                "shader " + name(pixel) + " " + Base64.getEncoder().encodeToString(pixel),
                "key " + fields + " vertex_shader=" + name(vertex) + " pixel_shader=" + name(pixel));
    }

    private static String sign(String text) {
        return Stream.of(text.split("\n", -1))
                .map(line -> line.startsWith("*") ? checksum(line.substring(1)) + " " + line.substring(1) : line)
                .collect(Collectors.joining("\n"));
    }

    private static String checksum(String entry) {
        CRC32 crc = new CRC32();
        crc.update(entry.getBytes(ISO_8859_1));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private static String name(byte[] code) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(code), 0, NAME_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
