package dev.brume;

import java.nio.ByteBuffer;

/** What vertex and index buffers share. No lock waits for the GPU, and earlier draws always see the earlier contents. */
public interface GeometryBuffer extends Resource {
    /** Returns the length in bytes. */
    int size();

    /**
     * Returns {@code size} bytes from {@code offset}, or all the rest for size 0, as a little-endian heap buffer whose
     * index 0 is the byte at {@code offset}. Later locks use the object again. Keeping it is safe, and what is
     * written to it after the unlock still counts until the buffer's next draw, lock or {@code preLoad}.
     *
     * @param flags {@code D3DLOCK} bits; {@code DISCARD} leaves the old contents in place, and a write under
     *     {@code READONLY} counts
     */
    ByteBuffer lock(int offset, int size, int flags);

    /** Ends a lock. Locks nest, and an unlock too many does nothing. */
    void unlock();
}
