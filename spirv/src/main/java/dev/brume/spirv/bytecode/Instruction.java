package dev.brume.spirv.bytecode;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One instruction, declaration or comment block.
 *
 * @param position where it stands in its input: see {@link ShaderFault#position()}
 * @param opcode what it does
 * @param control a {@link Comparison}'s code, {@link #PROJECT}, {@link #BIAS} or 0
 * @param coissued whether it runs at the same time as the instruction before it
 * @param destination the first operand, if the opcode has one
 * @param predicate the predicate that decides which components are written, if any
 * @param sources the other operands
 * @param literals the values of a {@code def}, the token of a {@code dcl} or the contents of a comment
 */
public record Instruction(
        int position,
        Opcode opcode,
        int control,
        boolean coissued,
        @Nullable Destination destination,
        @Nullable Source predicate,
        List<Source> sources,
        List<Integer> literals) {
    /** The control bits of {@code texldp}. */
    public static final int PROJECT = 1;

    /** The control bits of {@code texldb}. */
    public static final int BIAS = 2;

    /** The most tokens that one comment block can hold. */
    public static final int MAX_COMMENT_TOKENS = 0x7FFF;

    /** Returns a comment block. */
    public static Instruction comment(int position, List<Integer> contents) {
        return new Instruction(position, Opcode.COMMENT, 0, false, null, null, List.of(), contents);
    }

    /** Returns the destination of an instruction whose opcode has one. */
    public Destination target() {
        return Objects.requireNonNull(destination);
    }

    /** Returns one source. */
    public Source source(int index) {
        return sources.get(index);
    }

    /** Returns the test of an instruction that compares. */
    public Comparison comparison() {
        return Objects.requireNonNull(Comparison.ofCode(control));
    }

    /** Returns what a {@code dcl} declares. */
    public Declaration declaration() {
        return Declaration.ofToken(literals.get(0), target().type());
    }
}
