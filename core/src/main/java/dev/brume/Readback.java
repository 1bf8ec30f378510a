package dev.brume;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;

/**
 * Reads surfaces back while the program goes on: {@link #request} a copy now, and read it a frame or two later. It
 * holds one copy at a time, so use two or three in turn to read every frame. Its memory is kept for the next request.
 *
 * <p>The rows follow one another without padding, from the top. A colour is 8-bit ARGB, as in {@link Pixels}, and a depth
 * is a float from 0 to 1. Reading waits only if the copy is not {@linkplain #isReady ready}, and may be repeated. A device
 * loss takes the copy with it.
 */
public interface Readback extends DeviceChild {
    /**
     * Starts to copy a colour or depth surface as all calls so far leave it, in place of the last copy. The surface may be
     * drawn to or closed at once. Samples are resolved.
     */
    void request(Surface surface);

    /** Returns whether a copy was requested and can be read without waiting. */
    boolean isReady();

    /** Returns the width of the copy, or 0 if there is none. */
    int width();

    /** Returns the height of the copy, or 0 if there is none. */
    int height();

    /** Reads colours into the start of an array. */
    void read(int[] argb);

    /** Reads depths into the start of an array. */
    void read(float[] depths);

    /**
     * Reads colours as ints, or depths as floats, in the buffer's byte order. They begin at its position, which is left as
     * it is. In little-endian order the bytes of a colour are blue, green, red and alpha.
     */
    void read(ByteBuffer destination);

    /** Reads colours into an image of the same size. {@code TYPE_INT_ARGB} and {@code TYPE_INT_RGB} are the fastest. */
    void read(BufferedImage destination);
}
