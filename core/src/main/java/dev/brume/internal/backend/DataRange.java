package dev.brume.internal.backend;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bytes that a draw reads: a range of a GPU buffer, or of an array that the backend copies for this draw alone. */
public final class DataRange {
    private static final byte[] NONE = {};

    /** The buffer, or null if the bytes are in {@link #bytes}. */
    public @Nullable GpuBuffer buffer;
    /** The array, which means nothing if there is a buffer. */
    public byte[] bytes = NONE;
    /** Where the range begins. In a buffer this is a multiple of 4, or for indices of their size. */
    public int offset;
    /** The length of the range. */
    public int size;

    static DataRange[] array(int length) {
        return Stream.generate(DataRange::new).limit(length).toArray(DataRange[]::new);
    }

    /** Points at a part of a buffer. */
    public void set(GpuBuffer source, int start, int length) {
        buffer = source;
        offset = start;
        size = length;
    }

    /** Points at a part of an array. */
    public void set(byte[] source, int start, int length) {
        buffer = null;
        bytes = source;
        offset = start;
        size = length;
    }
}
