package dev.brume.tools;

/** Helps to word messages. */
final class Words {
    private Words() {}

    /** Returns a number with a noun whose plural ends in s. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
