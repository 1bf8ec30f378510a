package dev.brume.internal.format;

/**
 * A rectangle of pixels in Direct3D's layout, which starts at a block.
 *
 * @param bytes the memory that holds it
 * @param offset where its first block lies
 * @param pitch the bytes from one row of blocks to the next
 * @param width in pixels
 * @param height in pixels
 */
public record PixelRows(byte[] bytes, int offset, int pitch, int width, int height) {
    /** Returns where a row of blocks starts. */
    int start(int row) {
        return offset + row * pitch;
    }
}
