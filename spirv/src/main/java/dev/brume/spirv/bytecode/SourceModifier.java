package dev.brume.spirv.bytecode;

import org.jspecify.annotations.Nullable;

/** What is done to a source's value, with its code in bytecode and its spelling round the register in assembly. */
public enum SourceModifier {
    NONE(0, "", ""),
    NEGATE(1, "-", ""),
    BIAS(2, "", "_bias"),
    BIAS_NEGATE(3, "-", "_bias"),
    SIGN(4, "", "_bx2"),
    SIGN_NEGATE(5, "-", "_bx2"),
    COMPLEMENT(6, "1-", ""),
    DOUBLE(7, "", "_x2"),
    DOUBLE_NEGATE(8, "-", "_x2"),
    DIVIDE_Z(9, "", "_dz"),
    DIVIDE_W(10, "", "_dw"),
    ABS(11, "", "_abs"),
    ABS_NEGATE(12, "-", "_abs"),
    NOT(13, "!", "");

    private final int code;
    private final String prefix;
    private final String suffix;

    SourceModifier(int code, String prefix, String suffix) {
        this.code = code;
        this.prefix = prefix;
        this.suffix = suffix;
    }

    static @Nullable SourceModifier ofCode(int code) {
        for (SourceModifier modifier : values()) {
            if (modifier.code == code) {
                return modifier;
            }
        }
        return null;
    }

    int code() {
        return code;
    }

    /** Returns what assembly writes before the register. */
    public String prefix() {
        return prefix;
    }

    /** Returns what assembly writes after the register. */
    public String suffix() {
        return suffix;
    }
}
