package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.internal.Warnings;
import dev.brume.internal.format.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a buffer, and the locks on them. A lock's index 0 is the byte at its offset, and it is of two kinds.
 *
 * <p>A <em>window</em> is a copy in a reusable array, so that locks at ever new offsets allocate nothing. A <em>view</em>
 * is the bytes themselves, for a lock that may be far longer than what the program writes. Its whole range counts as
 * written, which costs nothing: until an upload pays, each draw copies only what it reads.
 *
 * <p>Programs write after the unlock, so a lock of either kind lasts until the next {@link #collect}.
 */
final class BufferLocks {
    /** Up to this length a copy costs less than finding a view. */
    private static final int SHORT_LOCK = 1024;
    /** Noticing a write after the unlock costs a comparison, so only a buffer's first locks are watched. */
    private static final int WATCHED_LOCKS = 64;

    private static final String LATE_WRITE = "lock: the buffer was written after its unlock. The next draw sees that,"
            + " but later ones may not; write before the unlock";
    private static final String READ_ONLY_WRITE =
            "lock: the buffer was written under D3DLOCK_READONLY. Draws see that; leave the flag out";

    private final Warnings warnings;
    private final boolean dynamic;
    private final boolean indices;

    /** What views show. */
    private final byte[] shown;

    private final OffsetViews views;
    /** What draws read: {@link #shown}, or {@link #sealed}. */
    private byte[] contents;

    private byte @Nullable [] sealed;
    /** Whether these are indices that a kept view can change at any time. */
    private boolean unsteady;

    private ByteBuffer window = ByteBuffer.allocate(0);
    private int windowStart;
    /** Is 0 while no window is in use. */
    private int windowLength;
    /** What to log if the window differs from the contents, or null if it is expected to. */
    private @Nullable String mistake;
    /** What the window last agreed with the contents on; only kept while a nested lock may write to the same bytes. */
    private byte @Nullable [] baseline;

    private long locks;
    private int depth;
    /** Whether there has been a lock since the last {@link #collect}, or one is open. */
    private boolean pending;

    private int writtenStart;
    private int writtenEnd;

    BufferLocks(byte[] bytes, boolean dynamic, boolean indices, Warnings warnings) {
        this.dynamic = dynamic;
        this.indices = indices;
        this.warnings = warnings;
        shown = bytes;
        contents = bytes;
        views = new OffsetViews(bytes);
    }

    byte[] contents() {
        return contents;
    }

    boolean isUnsteady() {
        return unsteady;
    }

    ByteBuffer lock(int start, int end, int flags) {
        if (!pending) {
            writtenStart = contents.length;
            writtenEnd = 0;
        }
        writeBack();
        ByteBuffer bytes = depth > 0 ? nest(start, end) : open(start, end, flags);
        pending = true;
        depth++;
        locks++;
        return Bytes.rewind(bytes, end - start);
    }

    private ByteBuffer open(int start, int end, int flags) {
        windowLength = 0;
        baseline = null;
        int length = end - start;
        boolean readOnly = (flags & D3DLOCK_READONLY) != 0;
        // A window tells whether a static buffer was only read, and spares indices that are filled once their sealing.
        boolean copies = length <= SHORT_LOCK
                || (start > 0 && end < contents.length)
                || (!dynamic && (flags & D3DLOCK_NOOVERWRITE) == 0 && (readOnly || (indices && locks == 0)));
        if (!copies) {
            show(start, end);
            return views.from(start);
        }
        if (window.capacity() < length) {
            window = ByteBuffer.wrap(Bytes.allocate(
                    "lock", Math.min(contents.length, Math.max(length, 2L * window.capacity()))));
        }
        System.arraycopy(contents, start, window.array(), 0, length);
        windowStart = start;
        windowLength = length;
        mistake = readOnly ? READ_ONLY_WRITE : null;
        return window;
    }

    private ByteBuffer nest(int start, int end) {
        if (baseline == null && windowLength > 0) {
            baseline = Arrays.copyOf(window.array(), windowLength);
        }
        show(start, end);
        return ByteBuffer.wrap(shown, start, end - start).slice();
    }

    private void show(int start, int end) {
        if (contents != shown) {
            System.arraycopy(contents, 0, shown, 0, shown.length);
            contents = shown;
        }
        unsteady = indices;
        note(start, end);
    }

    /**
     * Puts indices out of the reach of kept views, for the time that the GPU has a copy. A draw takes the vertices that
     * the indices here name, so the GPU's must never differ from them. Returns whether they were within reach.
     */
    boolean seal(String call) {
        if (!unsteady || depth > 0) {
            return false;
        }
        sealed = sealed != null ? sealed : Bytes.allocate(call, shown.length);
        System.arraycopy(shown, 0, sealed, 0, shown.length);
        contents = sealed;
        unsteady = false;
        return true;
    }

    /** Direct3D tolerates an unlock too many. */
    void unlock() {
        if (depth > 0 && --depth == 0 && locks <= WATCHED_LOCKS && mistake == null) {
            writeBack();
            mistake = LATE_WRITE;
        }
    }

    /**
     * Brings what locks have written into the contents, and ends those that are unlocked. Returns whether there is a
     * range from {@link #writtenStart} to {@link #writtenEnd} that may have changed.
     */
    boolean collect() {
        if (!pending) {
            return false;
        }
        writeBack();
        if (depth == 0) {
            pending = false;
            windowLength = 0;
            // Most buffers are filled once, and should not keep a second copy of themselves.
            if (locks == 1) {
                window = ByteBuffer.allocate(0);
            }
        }
        return writtenStart < writtenEnd;
    }

    private void writeBack() {
        if (windowLength == 0) {
            return;
        }
        byte[] written = window.array();
        int windowEnd = windowStart + windowLength;
        if (baseline != null) {
            writeBackChanges(written, baseline);
        } else if (mistake == null) {
            System.arraycopy(written, 0, contents, windowStart, windowLength);
        } else if (Arrays.equals(written, 0, windowLength, contents, windowStart, windowEnd)) {
            return;
        } else {
            System.arraycopy(written, 0, contents, windowStart, windowLength);
            warnings.once(mistake, mistake);
        }
        note(windowStart, windowEnd);
    }

    private void writeBackChanges(byte[] written, byte[] before) {
        for (int i = 0; i < windowLength; i++) {
            if (written[i] != before[i]) {
                before[i] = written[i];
                contents[windowStart + i] = written[i];
            }
        }
    }

    private void note(int start, int end) {
        writtenStart = Math.min(writtenStart, start);
        writtenEnd = Math.max(writtenEnd, end);
    }

    /** Replaces bytes in the contents and in the open window alike, so that the unlock does not undo it. */
    void overwrite(int offset, byte[] source) {
        System.arraycopy(source, 0, contents, offset, source.length);
        int start = Math.max(offset, windowStart);
        int end = Math.min(offset + source.length, windowStart + windowLength);
        if (start < end) {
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
