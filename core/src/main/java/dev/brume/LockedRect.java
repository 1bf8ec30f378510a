package dev.brume;

import java.nio.ByteBuffer;

/**
 * The pixels of a lock. The object is used again by later locks. Keeping it is safe, and what is written after the unlock
 * still counts until the surface's next use, unless the GPU draws to that surface.
 */
public interface LockedRect {
    /** Returns the pixels as a little-endian heap buffer whose index 0 is the top left of the locked rectangle. */
    ByteBuffer bits();

    /** Returns the bytes from one row to the next; for a DXT format, from one row of blocks to the next. */
    int pitch();
}
