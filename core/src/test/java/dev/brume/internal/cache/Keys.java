package dev.brume.internal.cache;

import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;

/** Keys and lists for the cache's tests. */
final class Keys {
    private Keys() {}

    /** Returns a different key for each number; every third has a shader. */
    static PipelineKey key(int number) {
        return new KeyBuilder()
                .set(KeyField.TOPOLOGY, 4)
                .set(KeyField.MASKED_SAMPLES, number & 0xFFFF)
                .set(KeyField.TEXCOORDS, number >> 16)
                .shaders(null, number % 3 == 0 ? inspect(new int[] {0xFFFF0200, number % 2, 0xFFFF}) : null)
                .build();
    }

    static List<PipelineKey> keys(int from, int to) {
        return IntStream.range(from, to).mapToObj(Keys::key).toList();
    }

    static ShaderCode inspect(int[] tokens) {
        return new ShaderCode(tokens, new ShaderCode.Usage(List.of(), 0, 0, 0, false, 0, false));
    }

    /** Returns a list that was written from the format's description, and that every release must read. */
    static byte[] formatOne() throws IOException {
        try (InputStream in = Keys.class.getResourceAsStream("format-1.keys")) {
            return in.readAllBytes();
        }
    }

    static String line(String entry) {
        return Digests.checksum(entry) + " " + entry + "\n";
    }
}
