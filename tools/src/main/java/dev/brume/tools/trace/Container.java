package dev.brume.tools.trace;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.brotli.dec.BrotliInputStream;

/**
 * A recording's file and its compression. Its contents end in an {@link EOFException} where the file was cut off, and
 * in a {@link TraceException} where it is damaged. Belongs to one reader and its thread.
 */
final class Container implements Closeable {
    private static final byte[] SNAPPY = {'a', 't'};
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] ZSTANDARD = {0x28, (byte) 0xb5};
    private static final int MAGIC_BYTES = 2;
    private static final int BUFFER_BYTES = 1 << 16;

    private final BoundedInputStream counted;
    private final PushbackInputStream file;
    private final long size;
    private InputStream contents = InputStream.nullInputStream();
    private byte[] magic = {};

    private Container(InputStream source, long size) throws IOException {
        this.counted = BoundedInputStream.builder().setInputStream(source).get();
        this.file = new PushbackInputStream(counted, MAGIC_BYTES);
        this.size = size;
    }

    static Container open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new TraceException("it is a folder, not a recording");
        }
        long size = Files.size(path);
        return new Container(Files.newInputStream(path), size);
    }

    /** Starts to decompress. Call it once. */
    InputStream contents() throws IOException {
        magic = file.readNBytes(MAGIC_BYTES);
        if (Arrays.equals(magic, SNAPPY)) {
            contents = new SnappyChunks(file);
        } else {
            file.unread(magic);
            // Brotli has no signature, so it is what remains.
            contents = new Guarded(
                    Arrays.equals(magic, GZIP) ? new GZIPInputStream(file, BUFFER_BYTES) : new BrotliInputStream(file));
        }
        return contents;
    }

    /** Explains why the header could not be read. */
    IOException badHeader(IOException cause) {
        if (Arrays.equals(magic, SNAPPY) || Arrays.equals(magic, GZIP)) {
            if (cause instanceof EOFException) {
                return new TraceException("the recording was cut off before its first call", cause);
            }
            return cause instanceof ZipException ? TraceException.badCompression(cause) : cause;
        }
        if (Arrays.equals(magic, ZSTANDARD)) {
            return new TraceException("Zstandard files cannot be read; convert it with apitrace repack", cause);
        }
        return new TraceException("not an apitrace recording compressed with snappy, gzip or brotli", cause);
    }

    double progress() {
        return size == 0 ? 0 : Math.min(1, (double) counted.getCount() / size);
    }

    @Override
    public void close() throws IOException {
        try (file) {
            contents.close();
        }
    }

    /** Sorts a decompressor's failures into a cut, after which nothing is left of the file, and damage. */
    private final class Guarded extends BlockStream {
        private final InputStream decompressor;

        Guarded(InputStream decompressor) {
            this.decompressor = decompressor;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                return decompressor.read(buffer, offset, length);
            } catch (IOException | RuntimeException e) {
                if (e instanceof EOFException || (!(e instanceof ZipException) && file.read() < 0)) {
                    throw new EOFException();
                }
                throw TraceException.badCompression(e);
            }
        }

        @Override
        public void close() throws IOException {
            decompressor.close();
        }
    }
}
