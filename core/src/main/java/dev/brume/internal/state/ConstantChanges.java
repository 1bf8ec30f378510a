package dev.brume.internal.state;

/** Which of one kind of shader's constants have changed since a draw last took them. */
public final class ConstantChanges {
    public final Slots.Constants slots;

    private int start;
    private int end;
    private int highWater;

    ConstantChanges(Slots.Constants slots) {
        this.slots = slots;
    }

    /** Notes that all are 0 again, on a device with so many {@code c} registers. */
    void reset(int floatCount) {
        start = slots.bools();
        end = slots.floats() + floatCount * Slots.VECTOR;
        highWater = slots.floats();
    }

    void note(int slot, int count) {
        start = Math.min(start, slot);
        end = Math.max(end, slot + count);
        highWater = Math.max(highWater, slot + count);
    }

    /** Returns the first slot that may have changed. */
    public int start() {
        return start;
    }

    /** Returns the slot after the last, which is not above {@link #start} if none has. */
    public int end() {
        return end;
    }

    /** Returns a number of {@code c} registers after which all are 0. */
    public int floatsInUse() {
        return (highWater - slots.floats()) / Slots.VECTOR;
    }

    public void clear() {
        start = slots.end();
        end = slots.bools();
    }
}
