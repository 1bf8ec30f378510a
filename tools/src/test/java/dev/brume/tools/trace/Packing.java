package dev.brume.tools.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** The containers of a recording. Snappy and brotli blocks are stored, not compressed, as both formats allow. */
public enum Packing {
    SNAPPY,
    GZIP,
    BROTLI;

    private static final int BLOCK_BYTES = 1000;

    /** Returns the file that holds a stream. */
    public byte[] pack(byte[] stream) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (this) {
            case SNAPPY -> snappy(stream, out);
            case GZIP -> gzip(stream, out);
            default -> brotli(stream, out);
        }
        return out.toByteArray();
    }

    private static void snappy(byte[] stream, ByteArrayOutputStream out) {
        out.write('a');
        out.write('t');
        for (int start = 0; start < stream.length; start += BLOCK_BYTES) {
            int length = Math.min(BLOCK_BYTES, stream.length - start);
            littleEndian(out, length + 5, 4);
            out.write(length | 0x80); // The decoded length, in two digits of seven bits.
            out.write(length >> 7);
            out.write(61 << 2); // A literal whose length, less one, follows in two bytes.
            littleEndian(out, length - 1, 2);
            out.write(stream, start, length);
        }
    }

    private static void gzip(byte[] stream, ByteArrayOutputStream out) throws IOException {
        try (OutputStream gzip = new GZIPOutputStream(out) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            gzip.write(stream);
        }
    }

    private static void brotli(byte[] stream, ByteArrayOutputStream out) {
        for (int start = 0; start < stream.length; start += BLOCK_BYTES) {
            int length = Math.min(BLOCK_BYTES, stream.length - start);
            int header = (length - 1) << 3 | 1 << 19; // Not the last, 16 bits of length, stored.
            littleEndian(out, start == 0 ? header << 1 : header, 3); // The stream opens with a 0 bit: a 64 KB window.
            out.write(stream, start, length);
        }
        out.write(3); // The last block, and empty.
    }

    private static void littleEndian(ByteArrayOutputStream out, int value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.write(value >> (8 * i));
        }
    }
}
