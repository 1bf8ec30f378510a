package dev.brume.internal.key;

import org.jspecify.annotations.Nullable;

/** Finds the one {@link PipelineKey} object for what a builder holds, without allocating unless the key is new. */
public final class KeyTable {
    private static final int FIRST_CAPACITY = 64;
    /** Beyond this the table starts afresh. Keys also compare by value, so only their identity is lost. */
    private static final int MAX_CAPACITY = 1 << 16;

    private @Nullable PipelineKey[] slots = new PipelineKey[FIRST_CAPACITY];
    private int size;

    public PipelineKey intern(KeyBuilder builder) {
        int hash = builder.hash();
        int at = hash & (slots.length - 1);
        for (PipelineKey key = slots[at]; key != null; key = slots[at]) {
            if (key.hashCode() == hash && builder.matches(key)) {
                return key;
            }
            at = (at + 1) & (slots.length - 1);
        }
        PipelineKey key = builder.build();
        slots[at] = key;
        if (++size > slots.length / 2) {
            grow();
        }
        return key;
    }

    private void grow() {
        @Nullable PipelineKey[] old = slots;
        boolean full = old.length == MAX_CAPACITY;
        slots = new PipelineKey[full ? FIRST_CAPACITY : old.length * 2];
        size = full ? 0 : size;
        for (int i = 0; !full && i < old.length; i++) {
            PipelineKey key = old[i];
            if (key != null) {
                int at = key.hashCode() & (slots.length - 1);
                while (slots[at] != null) {
                    at = (at + 1) & (slots.length - 1);
                }
                slots[at] = key;
            }
        }
    }
}
