package dev.brume.textures;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The texels of one level of one face, without padding.
 *
 * @param format their layout
 * @param size how many there are
 * @param bytes slices of rows of blocks, little-endian, read by index only
 */
record Level(TexelFormat format, Extent size, ByteBuffer bytes) {
    /** Returns a level of zeros. */
    static Level allocate(TexelFormat format, Extent size) {
        int length = format.rowBytes(size.width()) * format.rows(size.height()) * size.depth();
        return new Level(format, size, ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN));
    }

    int rowBytes() {
        return format.rowBytes(size.width());
    }

    int rows() {
        return format.rows(size.height());
    }

    /** Copies one slice into locked memory. */
    void copySlice(int slice, ByteBuffer locked, int offset, int pitch) {
        for (int row = 0; row < rows(); row++) {
            locked.put(offset + row * pitch, bytes, (slice * rows() + row) * rowBytes(), rowBytes());
        }
    }
}
