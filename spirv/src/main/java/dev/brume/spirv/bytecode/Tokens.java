package dev.brume.spirv.bytecode;

/** The bit fields of Direct3D 9 shader tokens, shared by {@link Decoder} and {@link Encoder}. */
final class Tokens {
    static final int END = 0x0000FFFF;

    // An instruction token.
    static final int OPCODE_MASK = 0xFFFF;
    static final int CONTROL_SHIFT = 16;
    static final int CONTROL_MASK = 0xFF;
    static final int LENGTH_SHIFT = 24;
    static final int PREDICATED = 1 << 28;
    static final int COISSUED = 1 << 30;
    static final int COMMENT_LENGTH_SHIFT = 16;

    // Any operand token.
    static final int PARAMETER = 1 << 31;
    static final int INDEX_MASK = 0x7FF;
    static final int RELATIVE = 1 << 13;

    // A destination token.
    static final int WRITE_MASK_SHIFT = 16;
    static final int FLAGS_SHIFT = 20;
    static final int FLAGS_MASK = 0x7;
    static final int SCALE_SHIFT = 24;

    // A source token.
    static final int SWIZZLE_SHIFT = 16;
    static final int SWIZZLE_MASK = 0xFF;
    static final int MODIFIER_SHIFT = 24;

    /** The mask of every field that is four bits wide. */
    static final int NIBBLE = 0xF;

    // A register's type is split: three low bits at 28, and two high bits at 11.
    private static final int TYPE_LOW_SHIFT = 28;
    private static final int TYPE_LOW_MASK = 0x07;
    private static final int TYPE_HIGH_SHIFT = 8;
    private static final int TYPE_HIGH_MASK = 0x18;

    /** The registers that a token can number. Each further run of so many float constants has a type of its own. */
    static final int BANK = INDEX_MASK + 1;

    private static final int SECOND_BANK_TYPE = 11;
    private static final int LAST_BANK_TYPE = 13;

    private Tokens() {}

    static int typeOf(int token) {
        return (token >> TYPE_LOW_SHIFT & TYPE_LOW_MASK) | (token >> TYPE_HIGH_SHIFT & TYPE_HIGH_MASK);
    }

    /** Returns which {@link #BANK} of float constants a register type stands for; 0 for the first, and for other files. */
    static int constantBank(int type) {
        return type >= SECOND_BANK_TYPE && type <= LAST_BANK_TYPE ? type - SECOND_BANK_TYPE + 1 : 0;
    }

    /** Returns the bits that name a register. */
    static int registerBits(Register register) {
        int bank = register.index() / BANK;
        return typeBits(bank == 0 ? register.type().code() : SECOND_BANK_TYPE + bank - 1) | (register.index() % BANK);
    }

    static int typeBits(int type) {
        return (type & TYPE_LOW_MASK) << TYPE_LOW_SHIFT | (type & TYPE_HIGH_MASK) << TYPE_HIGH_SHIFT;
    }

    /** Returns a destination's scale, a signed field of four bits. */
    static int scaleOf(int token) {
        return token << (Integer.SIZE - SCALE_SHIFT - 4) >> (Integer.SIZE - 4);
    }
}
