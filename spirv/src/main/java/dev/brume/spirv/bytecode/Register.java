package dev.brume.spirv.bytecode;

import org.jspecify.annotations.Nullable;

/**
 * One register as an operand names it.
 *
 * @param type its file
 * @param index its number, or the base to which {@code relative} is added
 * @param relative the component of {@code a0} or {@code aL} that is added to the number, or null
 */
public record Register(
        RegisterType type, int index, @Nullable Source relative) {
    /** The index of {@code oPos} in its file. */
    public static final int POSITION = 0;

    /** The index of {@code oFog} in its file. */
    public static final int FOG = 1;

    /** The index of {@code oPts} in its file. */
    public static final int POINT_SIZE = 2;

    /** The index of {@code vFace} in its file. */
    public static final int FACE = 1;

    /** Names a register directly. */
    public Register(RegisterType type, int index) {
        this(type, index, null);
    }

    /** Returns the register {@code rows} further on, as the matrix instructions read them. */
    public Register plus(int rows) {
        return new Register(type, index + rows, relative);
    }

    /** Returns the assembly name, without any relative address. */
    public String name() {
        return type.nameOf(index);
    }
}
