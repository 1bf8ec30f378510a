package dev.brume.spirv.bytecode;

import static dev.brume.D3D9.*;

import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a Direct3D 8 vertex shader into one of Direct3D 9. It has no {@code dcl}, so its inputs get the meanings that
 * the {@code D3DVSDE} register numbers gave them. Stateless.
 */
public final class Direct3D8 {
    private static final int FIRST_COLOR = 5;
    private static final int FIRST_TEXCOORD = 7;
    private static final int SECOND_POSITION = 15;

    private Direct3D8() {}

    /**
     * Returns bytecode with the declarations added, or the same array if it needs none.
     *
     * @throws ShaderFault if it is cut short or malformed
     */
    public static int[] declareInputs(int[] tokens) {
        Program program = Decoder.decode(tokens);
        Program declared = declareInputs(program);
        if (declared.instructions().size() == program.instructions().size()) {
            return tokens;
        }
        Checker.check(declared);
        return Encoder.encode(declared);
    }

    /** Declares each input that is read, if the program is a vertex shader of model 1 that declares none. */
    public static Program declareInputs(Program program) {
        Profile profile = program.profile();
        if (profile.pixel()
                || profile.major() > 1
                || program.instructions().stream().anyMatch(instruction -> instruction.opcode() == Opcode.DCL)) {
            return program;
        }
        Stream<Instruction> declarations = new RegisterUse(program)
                .indexes(RegisterType.INPUT)
                .filter(index -> index <= SECOND_POSITION)
                .mapToObj(Direct3D8::declaration);
        List<Instruction> all =
                Stream.concat(declarations, program.instructions().stream()).toList();
        if (all.size() > Limits.INSTRUCTIONS) {
            throw new ShaderFault(
                    0, "with its declarations, the shader has more than " + Limits.INSTRUCTIONS + " instructions");
        }
        return new Program(profile, all, program.end());
    }

    private static Instruction declaration(int register) {
        Declaration semantic;
        if (register < FIRST_COLOR) {
            semantic = new Declaration(register, 0, 0); // Position to point size have their usages' numbers.
        } else if (register < FIRST_TEXCOORD) {
            semantic = new Declaration(D3DDECLUSAGE_COLOR, register - FIRST_COLOR, 0);
        } else if (register < SECOND_POSITION) {
            semantic = new Declaration(D3DDECLUSAGE_TEXCOORD, register - FIRST_TEXCOORD, 0);
        } else {
            semantic = new Declaration(D3DDECLUSAGE_POSITION, 1, 0);
        }
        Destination target = new Destination(0, new Register(RegisterType.INPUT, register), Destination.ALL, 0, 0);
        return new Instruction(0, Opcode.DCL, 0, false, target, null, List.of(), List.of(semantic.token()));
    }
}
