package dev.brume.tools.trace;

/** A running total that may not pass a {@link Limit}. Belongs to one reader and its thread. */
final class Budget {
    private final Limit limit;
    private int used;

    Budget(Limit limit) {
        this.limit = limit;
    }

    /** Adds an unsigned amount to the total and returns it, or refuses it. */
    int take(long amount) throws TraceException {
        int checked = limit.check(amount);
        used = limit.check((long) used + checked);
        return checked;
    }

    void giveBack(int amount) {
        used -= amount;
    }

    int used() {
        return used;
    }
}
