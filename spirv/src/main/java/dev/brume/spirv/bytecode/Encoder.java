package dev.brume.spirv.bytecode;

import java.util.ArrayList;
import java.util.List;

/** Writes a checked {@link Program} as tokens: the inverse of {@link Decoder}. An instance serves one call. */
public final class Encoder {
    private final Profile profile;
    private final List<Integer> tokens = new ArrayList<>();

    private Encoder(Profile profile) {
        this.profile = profile;
    }

    /**
     * Returns the bytecode, from the version token to the end token.
     *
     * @throws ShaderFault if it would be too long for {@link Decoder}
     */
    public static int[] encode(Program program) {
        Encoder encoder = new Encoder(program.profile());
        encoder.tokens.add(program.profile().token());
        for (Instruction instruction : program.instructions()) {
            encoder.instruction(instruction);
            if (encoder.tokens.size() >= Limits.TOKENS) {
                throw new ShaderFault(instruction.position(), "the shader is longer than " + Limits.TOKENS + " tokens");
            }
        }
        encoder.tokens.add(Tokens.END);
        return encoder.tokens.stream().mapToInt(Integer::intValue).toArray();
    }

    private void instruction(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        int start = tokens.size();
        tokens.add(0);
        if (opcode == Opcode.DCL) {
            tokens.addAll(instruction.literals());
        }
        if (opcode.hasDestination()) {
            destination(instruction.target());
        }
        if (instruction.predicate() != null) {
            source(instruction.predicate());
        }
        instruction.sources().forEach(this::source);
        if (opcode != Opcode.DCL) {
            tokens.addAll(instruction.literals());
        }
        tokens.set(start, instructionToken(instruction, tokens.size() - start - 1));
    }

    private int instructionToken(Instruction instruction, int length) {
        int code = instruction.opcode().code();
        if (instruction.opcode() == Opcode.COMMENT) {
            return code | length << Tokens.COMMENT_LENGTH_SHIFT;
        }
        return code
                | instruction.control() << Tokens.CONTROL_SHIFT
                | (profile.major() > 1 ? length << Tokens.LENGTH_SHIFT : 0)
                | (instruction.predicate() != null ? Tokens.PREDICATED : 0)
                | (instruction.coissued() ? Tokens.COISSUED : 0);
    }

    private void destination(Destination destination) {
        operand(
                destination.register(),
                destination.mask() << Tokens.WRITE_MASK_SHIFT
                        | destination.flags() << Tokens.FLAGS_SHIFT
                        | (destination.shift() & Tokens.NIBBLE) << Tokens.SCALE_SHIFT);
    }

    private void source(Source source) {
        operand(
                source.register(),
                source.swizzle() << Tokens.SWIZZLE_SHIFT | source.modifier().code() << Tokens.MODIFIER_SHIFT);
    }

    private void operand(Register register, int fields) {
        Source relative = register.relative();
        tokens.add(
                Tokens.PARAMETER | Tokens.registerBits(register) | (relative != null ? Tokens.RELATIVE : 0) | fields);
        if (relative != null && profile.major() > 1) {
            source(relative);
        }
    }
}
