package dev.brume.internal.stream;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of commands. Each is a header word, which says what it is and how long, and its further words; its references
 * lie in an array of their own. One thread has a chunk at a time.
 */
final class Chunk {
    /** Room for the largest uniform block and a little more; the encoder is some dozens of draws behind at least. */
    static final int WORDS = 4096 + 512;

    static final int REFERENCES = 512;

    private static final Op[] OPS = Op.values();
    private static final int BYTE = 0xFF;

    final int[] words = new int[WORDS];
    final @Nullable Object[] references = new Object[REFERENCES];
    int wordCount;
    int referenceCount;

    /** Where the bytes of this chunk's commands begin in the {@link Writer}'s ring, counted without wrapping. */
    long firstByte;

    static int header(Op op, int references, int words) {
        return op.ordinal() | references << Byte.SIZE | words << Short.SIZE;
    }

    static Op opOf(int header) {
        return OPS[header & BYTE];
    }

    static int referencesOf(int header) {
        return header >> Byte.SIZE & BYTE;
    }

    static int wordsOf(int header) {
        return header >>> Short.SIZE;
    }

    void clear() {
        Arrays.fill(references, 0, referenceCount, null);
        wordCount = 0;
        referenceCount = 0;
    }
}
