package dev.brume.spirv.bytecode;

/**
 * Decides whether a program may run. Whatever passes translates to valid GLSL that stays inside its registers and ends.
 *
 * <p>It does not repeat the rules that only served the hardware of the time: instruction slots, read ports, dependent
 * reads, and which swizzles and masks a profile offers. A shader that breaks those has one plain meaning, and runs.
 */
public final class Checker {
    private Checker() {}

    /**
     * Checks a program.
     *
     * @throws ShaderFault at the first fault
     */
    public static void check(Program program) {
        OperandRules operands = new OperandRules(program.profile(), DeclarationRules.check(program));
        for (Instruction instruction : program.instructions()) {
            if (instruction.opcode().kind() != Opcode.Kind.DECLARATION) {
                operands.check(instruction);
            }
        }
        SequenceRules.check(program);
        FlowRules.check(program);
    }
}
