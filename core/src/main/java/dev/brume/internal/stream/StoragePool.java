package dev.brume.internal.stream;

import dev.brume.internal.backend.GpuObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Storage that a discarded buffer or texture has left, for the next one of its kind. Earlier draws of the frame still
 * read what was left, so it is handed out only after the next submission; then an upload to it needs no new pass.
 */
public final class StoragePool {
    /** What no discard has wanted for this many submissions is freed. */
    private static final int PATIENCE = 128;

    /** A program that leaves this much without ending a frame gets a submission, which makes it usable again. */
    private static final long MOST_WAITING_BYTES = 32 << 20;

    private static final int MOST_WAITING = 256;
    private static final long MOST_BYTES = 4 * MOST_WAITING_BYTES;
    private static final int MOST_ENTRIES = 4 * MOST_WAITING;

    private static final class Entry {
        Object kind = "";

        @Nullable
        GpuObject storage;

        long bytes;
        long leftAt;
    }

    private final CommandStream stream;

    /** Oldest first. */
    private final List<Entry> entries = new ArrayList<>();

    private final List<Entry> unused = new ArrayList<>();
    private long bytes;
    private long waitingSince;
    private long waitingBytes;
    private int waiting;

    public StoragePool(CommandStream stream) {
        this.stream = stream;
    }

    /** Returns storage that was left with an equal {@code kind} and that no frame in the making reads, or null. */
    public @Nullable GpuObject take(Object kind) {
        if (waitingSince == stream.submissions() && (waitingBytes > MOST_WAITING_BYTES || waiting >= MOST_WAITING)) {
            stream.submit();
        }
        // From the newest, so that what a busier time left grows old and is freed.
        for (int index = entries.size() - 1; index >= 0; index--) {
            Entry entry = entries.get(index);
            if (entry.leftAt < stream.submissions() && entry.kind.equals(kind)) {
                return remove(index);
            }
        }
        return null;
    }

    /** Takes over storage whose contents are no longer wanted. Never fails. */
    public void leave(Object kind, GpuObject storage, long size) {
        if (waitingSince != stream.submissions()) {
            waitingSince = stream.submissions();
            waitingBytes = 0;
            waiting = 0;
        }
        Entry entry = unused.isEmpty() ? new Entry() : unused.remove(unused.size() - 1);
        entry.kind = kind;
        entry.storage = storage;
        entry.bytes = size;
        entry.leftAt = waitingSince;
        entries.add(entry);
        bytes += size;
        waitingBytes += size;
        waiting++;
        trim();
    }

    /** Frees what has been here too long, or is too much. Never fails. */
    public void trim() {
        while (!entries.isEmpty()
                && (entries.get(0).leftAt + PATIENCE < stream.submissions()
                        || bytes > MOST_BYTES
                        || entries.size() > MOST_ENTRIES)) {
            stream.release(remove(0));
        }
    }

    /** Frees everything. Never fails. */
    public void clear() {
        while (!entries.isEmpty()) {
            stream.release(remove(entries.size() - 1));
        }
    }

    private @Nullable GpuObject remove(int index) {
        Entry entry = entries.remove(index);
        GpuObject storage = entry.storage;
        entry.storage = null;
        bytes -= entry.bytes;
        unused.add(entry);
        return storage;
    }
}
