package dev.brume;

import java.nio.ByteBuffer;

/** The pixels of a volume's lock. The object is used again by later locks; keeping it is useless but safe. */
public interface LockedBox {
    /** Returns the pixels as a little-endian heap buffer whose index 0 is the first pixel of the locked box. */
    ByteBuffer bits();

    /** Returns the bytes from one row to the next; for a DXT format, from one row of blocks to the next. */
    int rowPitch();

    /** Returns the bytes from one slice to the next. */
    int slicePitch();
}
