package dev.brume.internal.resource;

import dev.brume.internal.format.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The open locks of a buffer.
 *
 * <p>A lock's index 0 is the byte at its offset, and Java cannot move a slice without allocating another. So the first
 * lock is a copy in a reusable array, which is written back. This also makes a buffer that is kept past its unlock
 * harmless. Only the rare nested lock is a slice of the contents.
 */
final class BufferLocks {
    private final byte[] contents;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private int windowStart;
    private int windowLength;
    private boolean windowWritable;
    /** What the window last agreed with the contents on; only kept while a nested lock may write to the same bytes. */
    private byte @Nullable [] baseline;

    private boolean lockedBefore;
    private int depth;
    private int writtenStart;
    private int writtenEnd;

    BufferLocks(byte[] contents) {
        this.contents = contents;
    }

    byte[] contents() {
        return contents;
    }

    boolean isLocked() {
        return depth > 0;
    }

    ByteBuffer lock(int start, int end, boolean writable) {
        ByteBuffer view = depth == 0 ? openWindow(start, end - start, writable) : nest(start, end - start);
        depth++;
        if (writable) {
            writtenStart = Math.min(writtenStart, start);
            writtenEnd = Math.max(writtenEnd, end);
        }
        return Bytes.rewind(view, end - start);
    }

    private ByteBuffer openWindow(int start, int length, boolean writable) {
        if (window.capacity() < length) {
            window = ByteBuffer.wrap(Bytes.allocate(
                    "lock", Math.min(contents.length, Math.max(length, 2L * window.capacity()))));
        }
        System.arraycopy(contents, start, window.array(), 0, length);
        windowStart = start;
        windowLength = length;
        windowWritable = writable;
        writtenStart = contents.length;
        writtenEnd = 0;
        return window;
    }

    private ByteBuffer nest(int start, int length) {
        writeBack();
        if (baseline == null) {
            baseline = Arrays.copyOf(window.array(), windowLength);
        }
        return ByteBuffer.wrap(contents, start, length).slice();
    }

    /** Returns whether this ended the last lock. Direct3D tolerates an unlock too many. */
    boolean unlock() {
        if (depth == 0 || --depth > 0) {
            return false;
        }
        writeBack();
        baseline = null;
        // Most buffers are filled once, and should not keep a second copy of themselves.
        if (!lockedBefore) {
            window = ByteBuffer.allocate(0);
            lockedBefore = true;
        }
        return true;
    }

    void writeBack() {
        if (!windowWritable) {
            return;
        }
        byte[] written = window.array();
        if (baseline == null) {
            System.arraycopy(written, 0, contents, windowStart, windowLength);
            return;
        }
        for (int i = 0; i < windowLength; i++) {
            if (written[i] != baseline[i]) {
                baseline[i] = written[i];
                contents[windowStart + i] = written[i];
            }
        }
    }

    /** Replaces bytes in the contents and in the open lock alike, so that the unlock does not undo it. */
    void overwrite(int offset, byte[] source) {
        System.arraycopy(source, 0, contents, offset, source.length);
        int start = Math.max(offset, windowStart);
        int end = Math.min(offset + source.length, windowStart + windowLength);
        if (isLocked() && start < end) {
            System.arraycopy(contents, start, window.array(), start - windowStart, end - start);
            if (baseline != null) {
                System.arraycopy(contents, start, baseline, start - windowStart, end - start);
            }
        }
    }

    int writtenStart() {
        return writtenStart;
    }

    int writtenEnd() {
        return writtenEnd;
    }
}
