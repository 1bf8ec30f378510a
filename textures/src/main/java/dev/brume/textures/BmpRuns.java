package dev.brume.textures;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Expands the run-length coding of a BMP of 4 or 8 bits. An instance serves one file. */
final class BmpRuns {
    private static final int END_OF_ROW = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int JUMP = 2;

    private final ByteBuffer runs;
    private final Extent size;
    private final int bits;
    private final byte[] indexes;
    private int x;
    private int y;

    private BmpRuns(ByteBuffer runs, Extent size, int bits) {
        this.runs = runs;
        this.size = size;
        this.bits = bits;
        this.indexes = new byte[size.texels()];
    }

    /** Returns a byte for each pixel, in the file's order of rows. What is skipped is 0, and what lies outside is dropped. */
    static byte[] expand(ByteBuffer runs, Extent size, int bits) throws IOException {
        BmpRuns expansion = new BmpRuns(runs, size, bits);
        try {
            // The end mark may be missing once the last row is full.
            while (expansion.y * size.width() + expansion.x < size.texels()) {
                expansion.step();
            }
        } catch (BufferUnderflowException e) {
            throw FileBytes.endsInside("pixels");
        }
        return expansion.indexes;
    }

    private void step() {
        int count = next();
        int code = next();
        if (count > 0) {
            put(code, count);
        } else if (code == END_OF_ROW) {
            x = 0;
            y++;
        } else if (code == END_OF_PICTURE) {
            y = size.height();
        } else if (code == JUMP) {
            x = Math.min(x + next(), size.width());
            y += next();
        } else {
            int perByte = Byte.SIZE / bits;
            int start = runs.position();
            for (int left = code; left > 0; left -= perByte) {
                put(next(), Math.min(left, perByte));
            }
            runs.position(Math.min(runs.position() + (runs.position() - start) % 2, runs.limit()));
        }
    }

    /** Repeats a byte, or its two halves in turn. */
    private void put(int value, int count) {
        for (int i = 0; i < count && x < size.width(); i++) {
            indexes[y * size.width() + x++] =
                    (byte) (bits == Byte.SIZE ? value : i % 2 == 0 ? value >> 4 : value & 0xF);
        }
    }

    private int next() {
        return Byte.toUnsignedInt(runs.get());
    }
}
