package dev.brume.spirv.bytecode;

/**
 * An operand that is read.
 *
 * @param position where it stands in its input: see {@link ShaderFault#position()}
 * @param register what is read
 * @param swizzle two bits for each result component, x lowest, that say which component it takes
 * @param modifier what is done to the value
 */
public record Source(int position, Register register, int swizzle, SourceModifier modifier) {
    /** The swizzle {@code .xyzw}. */
    public static final int IDENTITY = 0b11_10_01_00;

    /** Returns the component, 0 to 3, that the swizzle puts into {@code lane}. */
    public int component(int lane) {
        return swizzle >> 2 * lane & 3;
    }

    /** Returns the swizzle as four letters. */
    public String letters() {
        StringBuilder letters = new StringBuilder();
        for (int lane = 0; lane < 4; lane++) {
            letters.append("xyzw".charAt(component(lane)));
        }
        return letters.toString();
    }

    /** Returns the register's file. */
    public RegisterType type() {
        return register.type();
    }

    /** Returns the register's number. */
    public int index() {
        return register.index();
    }

    /** Returns this operand reading the register {@code rows} further on. */
    public Source plus(int rows) {
        return new Source(position, register.plus(rows), swizzle, modifier);
    }
}
