package dev.brume.internal.resource;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Views of an array, each from an offset to the end. Java cannot move a view, and making one allocates; but a program
 * that goes round a buffer comes to the same offsets again.
 */
final class OffsetViews {
    /** Bounds the memory of the views to about 4 MB. Further ones are made anew each time. */
    private static final int MOST_VIEWS = 1 << 16;

    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final byte[] array;
    /** A hash table with open addressing, which unlike a map boxes no offset. At most half full. */
    private @Nullable ByteBuffer[] table = new ByteBuffer[2];

    private int count;

    OffsetViews(byte[] array) {
        this.array = array;
    }

    ByteBuffer from(int offset) {
        ByteBuffer view = table[placeOf(offset)];
        if (view == null) {
            view = ByteBuffer.wrap(array, offset, array.length - offset).slice();
            if (count < MOST_VIEWS) {
                if (2 * ++count > table.length) {
                    grow();
                }
                table[placeOf(offset)] = view;
            }
        }
        return view;
    }

    private int placeOf(int offset) {
        int mask = table.length - 1;
        for (int place = (offset * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask); ; place = (place + 1) & mask) {
            ByteBuffer view = table[place];
            if (view == null || view.arrayOffset() == offset) {
                return place;
            }
        }
    }

    private void grow() {
        @Nullable ByteBuffer[] before = table;
        table = new ByteBuffer[2 * before.length];
        for (ByteBuffer view : before) {
            if (view != null) {
                table[placeOf(view.arrayOffset())] = view;
            }
        }
    }
}
