package dev.brume.textures;

import java.io.IOException;
import java.io.InputStream;

/** Refuses to read more of a stream than an image file may have. Closing it leaves that stream open. */
final class LimitedStream extends InputStream {
    static final int MAX_BYTES = 512 << 20;

    private final InputStream in;
    private long count;

    LimitedStream(InputStream in) {
        this.in = in;
    }

    static IOException tooLarge() {
        return new IOException("it is past the limit of " + (MAX_BYTES >> 20) + " MiB; scale it down");
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        add(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = in.read(bytes, offset, length);
        add(Math.max(read, 0));
        return read;
    }

    private void add(int bytes) throws IOException {
        count += bytes;
        if (count > MAX_BYTES) {
            throw tooLarge();
        }
    }
}
