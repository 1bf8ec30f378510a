package dev.brume.tests.reliability;

/** Chooses between the quick size of a test and, under the system property {@code brume.tests.full}, its full size. */
final class Size {
    static final String PROPERTY = "brume.tests.full";
    static final boolean FULL = Boolean.getBoolean(PROPERTY);

    /** Where the seeds of a run begin; a failure names the seed to give here. */
    static final int FIRST_SEED = Integer.getInteger("brume.tests.seed", 0);

    private Size() {}

    static int of(int quick, int full) {
        return FULL ? full : quick;
    }

    /** Prints the figures of a full run. */
    static void report(String format, Object... values) {
        if (FULL) {
            System.out.println(format.formatted(values));
        }
    }
}
