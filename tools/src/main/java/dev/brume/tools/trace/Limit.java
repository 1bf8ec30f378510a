package dev.brume.tools.trace;

/**
 * Every bound on what a recording may ask of the reader. Each lies well above what real programs bring, and together
 * they keep the reader within a 256 MB heap. Nothing bounds the number of calls, since finished calls are not kept.
 */
enum Limit {
    DATA_BYTES("bytes of blobs and strings in unfinished calls", 128 << 20),
    VALUES("values in unfinished calls", 1 << 20),
    NESTING("levels of nested values", 32),
    UNFINISHED_CALLS("unfinished calls", 1024),
    ARGUMENTS("arguments of a call", 64),
    STRING_BYTES("bytes in a string", 4 << 20),
    NAME_BYTES("bytes in a name", 4096),
    NAMES("names and definitions", 1 << 17),
    TOTAL_NAME_BYTES("bytes of names", 16 << 20),
    PROPERTIES("properties", 256),
    CHUNK_BYTES("bytes in a compressed chunk", 8 << 20);

    private final String what;
    private final int maximum;

    Limit(String what, int maximum) {
        this.what = what;
        this.maximum = maximum;
    }

    int maximum() {
        return maximum;
    }

    /** Returns an unsigned amount as an {@code int}, or refuses it. */
    int check(long amount) throws TraceException {
        if (Long.compareUnsigned(amount, maximum) > 0) {
            throw new TraceException("%s %s exceed the limit of %d; the file is damaged, or too large to replay"
                    .formatted(Long.toUnsignedString(amount), what, maximum));
        }
        return (int) amount;
    }
}
