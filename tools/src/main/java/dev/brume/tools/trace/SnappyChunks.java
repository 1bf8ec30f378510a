package dev.brume.tools.trace;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;

/**
 * apitrace's own container: raw snappy blocks, each after its compressed length. Of a block that was cut short, it
 * yields all that can be decoded, since the last megabyte before a crash is the one that matters. Belongs to one
 * {@link Container}, which closes the file.
 */
final class SnappyChunks extends BlockStream {
    /** How far back a snappy compressor refers. */
    private static final int WINDOW_BYTES = 1 << 16;

    private final InputStream file;
    private InputStream chunk = InputStream.nullInputStream();
    private boolean partial;

    SnappyChunks(InputStream file) {
        this.file = file;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (true) {
            int count = decode(buffer, offset, length);
            if (count >= 0 || !nextChunk()) {
                return count;
            }
        }
    }

    private int decode(byte[] buffer, int offset, int length) throws IOException {
        try {
            // The decoder drops what it has of a read that it cannot finish, so near a cut it is asked for bytes.
            return chunk.read(buffer, offset, partial ? Math.min(length, 1) : length);
        } catch (IOException | IllegalArgumentException e) {
            throw failure(e);
        }
    }

    private boolean nextChunk() throws IOException {
        byte[] header = file.readNBytes(Integer.BYTES);
        if (header.length == 0 && !partial) {
            return false;
        }
        int length = header.length < Integer.BYTES
                ? 0
                : ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt();
        if (length == 0) {
            throw new EOFException(); // After a crash, a file system may leave zeros in place of the last writes.
        }
        byte[] compressed = file.readNBytes(Limit.CHUNK_BYTES.check(Integer.toUnsignedLong(length)));
        partial = compressed.length < length;
        try {
            chunk = new SnappyCompressorInputStream(new ByteArrayInputStream(compressed), WINDOW_BYTES);
        } catch (IOException e) {
            throw failure(e);
        }
        return true;
    }

    private IOException failure(Exception cause) {
        return partial ? new EOFException() : TraceException.badCompression(cause);
    }
}
