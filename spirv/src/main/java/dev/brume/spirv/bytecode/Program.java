package dev.brume.spirv.bytecode;

import java.util.List;

/**
 * A decoded or parsed shader, which {@link Checker} may yet refuse.
 *
 * @param profile its stage and version
 * @param instructions everything between the version and the end, in order
 * @param end where the end stands in its input: see {@link ShaderFault#position()}
 */
public record Program(Profile profile, List<Instruction> instructions, int end) {
    /**
     * Decodes and checks bytecode.
     *
     * @throws ShaderFault if it is cut short, malformed or past a limit
     */
    public static Program read(int[] tokens) {
        Program program = Decoder.decode(tokens);
        Checker.check(program);
        return program;
    }

    /** Returns the instructions that have this opcode, in order. */
    public List<Instruction> all(Opcode opcode) {
        return instructions.stream()
                .filter(instruction -> instruction.opcode() == opcode)
                .toList();
    }

    /** Returns the {@code dcl} instructions of one register file, in order. */
    public List<Instruction> declarations(RegisterType type) {
        return all(Opcode.DCL).stream()
                .filter(instruction -> instruction.target().type() == type)
                .toList();
    }
}
