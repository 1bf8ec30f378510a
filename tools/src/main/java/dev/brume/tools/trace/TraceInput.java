package dev.brume.tools.trace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * The format's basic types, read from the decompressed stream. Running out of bytes is an {@link EOFException}.
 * Belongs to one reader and its thread.
 */
final class TraceInput {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int DIGIT_BITS = 7;
    private static final int MORE_DIGITS = 1 << DIGIT_BITS;

    private final InputStream source;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int position;
    private int end;

    TraceInput(InputStream source) {
        this.source = source;
    }

    /** Returns whether the stream has ended. */
    boolean atEnd() throws IOException {
        while (position == end) {
            int count = source.read(buffer);
            if (count < 0) {
                return true;
            }
            position = 0;
            end = count;
        }
        return false;
    }

    int readByte() throws IOException {
        require();
        return Byte.toUnsignedInt(buffer[position++]);
    }

    /** Reads an unsigned integer of seven bits a byte, lowest first. */
    long readUnsigned() throws IOException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            int digit = readByte();
            value |= (long) (digit & (MORE_DIGITS - 1)) << shift;
            if (digit < MORE_DIGITS) {
                return value;
            }
        }
        throw new TraceException("an integer is longer than 64 bits; the file is damaged");
    }

    /** Reads a little-endian integer of a fixed number of bytes. */
    long readFixed(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (long) readByte() << (Byte.SIZE * i);
        }
        return value;
    }

    byte[] readBytes(int length) throws IOException {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            require();
            int count = Math.min(length - done, end - position);
            System.arraycopy(buffer, position, bytes, done, count);
            position += count;
            done += count;
        }
        return bytes;
    }

    String readText(int length) throws IOException {
        return new String(readBytes(length), StandardCharsets.ISO_8859_1);
    }

    private void require() throws IOException {
        if (position == end && atEnd()) {
            throw new EOFException();
        }
    }
}
