package dev.brume;

import java.nio.ByteBuffer;

/** What vertex and index buffers share. No lock waits for the GPU, and earlier draws always see the earlier contents. */
public interface GeometryBuffer extends Resource {
    /** Returns the length in bytes. */
    int size();

    /**
     * Returns {@code size} bytes from {@code offset}, or all the rest for size 0, as a little-endian heap buffer whose
     * index 0 is the byte at {@code offset}. The object is used again by later locks; keeping it is useless but safe.
     *
     * @param flags {@code D3DLOCK} bits; {@code DISCARD} leaves the old contents in place
     */
    ByteBuffer lock(int offset, int size, int flags);

    /** Ends a lock. Locks nest, and what they wrote takes effect at the last unlock. */
    void unlock();
}
