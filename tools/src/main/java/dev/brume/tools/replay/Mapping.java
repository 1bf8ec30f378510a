package dev.brume.tools.replay;

import java.nio.ByteBuffer;

/**
 * Locked memory as the recorded program saw it, laid over Brume's, whose pitches may differ. A buffer is one row.
 *
 * @param address the pointer that the program was given
 * @param recorded the pitches that the program was given, {@link #checked}
 * @param bits the memory of Brume's lock
 * @param actual the pitches of {@code bits}
 * @param extent how much was locked
 */
record Mapping(long address, Pitches recorded, ByteBuffer bits, Pitches actual, Extent extent) {
    /** The bytes from one row, and one slice, to the next. */
    record Pitches(int row, int slice) {}

    /** The size of a lock; in a compressed format, a row is one of blocks. */
    record Extent(int rowBytes, int rows, int slices) {}

    Mapping {
        bits = bits.slice(); // Brume uses the buffer object again for the next lock.
    }

    /** Refuses pitches at which the rows of a lock would overlap. Ask before locking, so that a refusal leaves no lock. */
    static Pitches checked(Pitches recorded, Extent extent) {
        if ((extent.rows() > 1 && recorded.row() < extent.rowBytes())
                || (extent.slices() > 1
                        && recorded.slice() < (long) recorded.row() * (extent.rows() - 1) + extent.rowBytes())) {
            throw new Unplayable("the recorded pitch of %d is too small for rows of %d bytes, or its slices overlap"
                    .formatted(recorded.row(), extent.rowBytes()));
        }
        return recorded;
    }

    static Mapping linear(long address, ByteBuffer bits) {
        Pitches none = new Pitches(0, 0);
        return new Mapping(address, none, bits, none, new Extent(bits.remaining(), 1, 1));
    }

    boolean contains(long pointer) {
        long offset = pointer - address;
        return offset >= 0 && offset < start(recorded, extent.slices() - 1, extent.rows() - 1) + extent.rowBytes();
    }

    /**
     * Copies what the program wrote at a pointer in this lock. What lies between the rows or past the end
     * is dropped: apitrace records it, but it is not the program's.
     */
    void write(long pointer, ByteBuffer data) {
        long first = pointer - address;
        long end = first + data.remaining();
        for (int slice = extent.slices() > 1 ? (int) (first / recorded.slice()) : 0; slice < extent.slices(); slice++) {
            for (int row = 0; row < extent.rows(); row++) {
                long rowStart = start(recorded, slice, row);
                if (rowStart >= end) {
                    return;
                }
                long from = Math.max(first, rowStart);
                long to = Math.min(end, rowStart + extent.rowBytes());
                if (from < to) {
                    int target = (int) (start(actual, slice, row) + from - rowStart);
                    bits.put(target, data, (int) (from - first), (int) (to - from));
                }
            }
        }
    }

    private static long start(Pitches pitches, int slice, int row) {
        return (long) slice * pitches.slice() + (long) row * pitches.row();
    }
}
