package dev.brume.spirv.bytecode;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The test of an {@code if}, {@code break} or {@code setp} that compares two sources. */
public enum Comparison {
    GT(1),
    EQ(2),
    GE(3),
    LT(4),
    NE(5),
    LE(6);

    private final int code;

    Comparison(int code) {
        this.code = code;
    }

    static @Nullable Comparison ofCode(int code) {
        for (Comparison comparison : values()) {
            if (comparison.code == code) {
                return comparison;
            }
        }
        return null;
    }

    /** Returns the value of the instruction's control bits. */
    public int code() {
        return code;
    }

    /** Returns the suffix in assembly, without its underscore. */
    public String suffix() {
        return name().toLowerCase(Locale.ROOT);
    }
}
