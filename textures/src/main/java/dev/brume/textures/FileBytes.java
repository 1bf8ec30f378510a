package dev.brume.textures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The start of a file, read from its stream only as far as it is asked for. Memory grows with the bytes that are there,
 * not with those that a header promises. An instance serves one call of the loader.
 */
final class FileBytes {
    static final int MAX_BYTES = 512 << 20;

    private static final int FIRST_CAPACITY = 4096;

    private final InputStream in;
    private byte[] bytes = new byte[FIRST_CAPACITY];
    private int length;
    private boolean ended;

    FileBytes(InputStream in) {
        this.in = in;
    }

    static IOException tooLarge() {
        return new IOException("it is past the limit of " + (MAX_BYTES >> 20) + " MiB; scale it down");
    }

    static IOException endsInside(String part) {
        return new IOException("it ends inside its " + part + "; get a whole copy");
    }

    /** Returns the file's first {@code end} bytes, or all if it has fewer, little-endian. */
    ByteBuffer upTo(long end) throws IOException {
        while (length < end && !ended) {
            if (length > MAX_BYTES) {
                throw tooLarge();
            }
            if (length == bytes.length) {
                long wanted = Math.min(Math.max(end, length + length / 2), 4L * length);
                bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, MAX_BYTES + 1));
            }
            int asked = (int) Math.min(end, bytes.length) - length;
            int read = in.readNBytes(bytes, length, asked);
            length += read;
            ended = read < asked;
        }
        return ByteBuffer.wrap(bytes, 0, (int) Math.min(end, length)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the file's first {@code end} bytes, of which the last belong to the part that is named. */
    ByteBuffer require(long end, String part) throws IOException {
        ByteBuffer start = upTo(end);
        if (start.limit() < end) {
            throw endsInside(part);
        }
        return start;
    }

    /** Returns the bytes from a place that has been read up to {@code end}, or to the end of the file. */
    InputStream part(int start, long end) throws IOException {
        int count = upTo(end).limit() - start;
        return new ByteArrayInputStream(bytes, start, count);
    }
}
