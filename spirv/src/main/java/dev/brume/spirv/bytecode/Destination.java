package dev.brume.spirv.bytecode;

/**
 * An operand that is written or declared.
 *
 * @param position where it stands in its input: see {@link ShaderFault#position()}
 * @param register what is written
 * @param mask a bit for each component that is written, x lowest
 * @param flags {@link #SATURATE}, {@link #PARTIAL_PRECISION} and {@link #CENTROID}
 * @param shift the power of two by which ps_1_x scales the result
 */
public record Destination(int position, Register register, int mask, int flags, int shift) {
    /** The mask {@code .xyzw}. */
    public static final int ALL = 0b1111;

    /** The mask {@code .w}. */
    public static final int ALPHA = 0b1000;

    /** The modifier {@code _sat}. */
    public static final int SATURATE = 1;

    /** The modifier {@code _pp}, which permits less precision and does not ask for it. */
    public static final int PARTIAL_PRECISION = 2;

    /** The modifier {@code _centroid}. */
    public static final int CENTROID = 4;

    /** Returns a mask as letters. */
    public static String letters(int mask) {
        StringBuilder letters = new StringBuilder();
        for (int lane = 0; lane < 4; lane++) {
            if ((mask >> lane & 1) != 0) {
                letters.append("xyzw".charAt(lane));
            }
        }
        return letters.toString();
    }

    /** Returns whether one of the flags is set. */
    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Returns the register's file. */
    public RegisterType type() {
        return register.type();
    }

    /** Returns the register's number. */
    public int index() {
        return register.index();
    }
}
