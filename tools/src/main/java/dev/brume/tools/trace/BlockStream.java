package dev.brume.tools.trace;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read a block at a time, and derives single bytes from that. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
}
