package dev.brume.spirv.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads tokens into a {@link Program}. It refuses what cannot be read at all and leaves meaning to {@link Checker}.
 * Reserved bits, and anything after the end token, are ignored. An instance serves one call.
 */
public final class Decoder {

    private static final int DXBC_MARK = 0x43425844;

    private final int[] tokens;
    private final Profile profile;
    private int next = 1;

    private Decoder(int[] tokens, Profile profile) {
        this.tokens = tokens;
        this.profile = profile;
    }

    /** Returns whether a token starts a shader, as no text does. Later bytecode counts, so that it is refused by name. */
    public static boolean startsBytecode(int token) {
        return ((token >>> Short.SIZE | 1) == 0xFFFF && (token & 0x8000) == 0) || token == DXBC_MARK;
    }

    /**
     * Decodes bytecode.
     *
     * @throws ShaderFault if it is cut short or malformed
     */
    public static Program decode(int[] tokens) {
        if (tokens.length == 0) {
            throw new ShaderFault(0, "the bytecode is empty; it must start with a version token");
        }
        if (tokens[0] == DXBC_MARK) {
            throw new ShaderFault(0, "this is Direct3D 10 or later bytecode; compile for " + Profile.CHOICES);
        }
        Profile profile = Profile.ofToken(tokens[0]);
        if (profile == null) {
            throw new ShaderFault(0, "0x%08X is not the version token of %s".formatted(tokens[0], Profile.CHOICES));
        }
        return new Decoder(tokens, profile).program();
    }

    private Program program() {
        List<Instruction> instructions = new ArrayList<>();
        while (true) {
            int position = next;
            int token = take("the end token 0x0000FFFF");
            if (token == Tokens.END) {
                return new Program(profile, List.copyOf(instructions), position);
            }
            if (instructions.size() == Limits.INSTRUCTIONS) {
                throw new ShaderFault(position, "the shader has more than " + Limits.INSTRUCTIONS + " instructions");
            }
            instructions.add(instruction(position, token));
        }
    }

    private Instruction instruction(int position, int token) {
        Opcode opcode = Opcode.ofCode(token & Tokens.OPCODE_MASK);
        if (opcode == null || (token & Tokens.PARAMETER) != 0) {
            throw new ShaderFault(position, "0x%08X is not an instruction".formatted(token));
        }
        if (opcode == Opcode.COMMENT) {
            return Instruction.comment(position, literals(token >> Tokens.COMMENT_LENGTH_SHIFT, "the comment's end"));
        }
        opcode.requireIn(profile, position);
        String operand = "an operand of " + opcode.mnemonic(profile);
        List<Integer> literals = opcode == Opcode.DCL ? literals(1, operand) : List.of();
        Destination destination = opcode.hasDestination() ? destination(operand) : null;
        Source predicate = (token & Tokens.PREDICATED) != 0 ? source(operand, true) : null;
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < opcode.sourceCount(profile); i++) {
            sources.add(source(operand, true));
        }
        if (opcode.valueCount() > 0) {
            literals = literals(opcode.valueCount(), operand);
        }
        int stated = token >> Tokens.LENGTH_SHIFT & Tokens.NIBBLE;
        int found = next - position - 1;
        if (profile.major() > 1 && stated != found) {
            throw new ShaderFault(
                    position,
                    "%s states a length of %d tokens, but its operands take %d"
                            .formatted(opcode.mnemonic(profile), stated, found));
        }
        boolean controlled = opcode.compares() || (opcode == Opcode.TEX && profile.major() > 1);
        int control = controlled ? token >> Tokens.CONTROL_SHIFT & Tokens.CONTROL_MASK : 0;
        boolean coissued = (token & Tokens.COISSUED) != 0;
        return new Instruction(
                position, opcode, control, coissued, destination, predicate, List.copyOf(sources), literals);
    }

    private Destination destination(String expected) {
        int position = next;
        int token = operand(expected);
        return new Destination(
                position,
                register(position, token, true),
                token >> Tokens.WRITE_MASK_SHIFT & Tokens.NIBBLE,
                token >> Tokens.FLAGS_SHIFT & Tokens.FLAGS_MASK,
                Tokens.scaleOf(token));
    }

    private Source source(String expected, boolean mayBeRelative) {
        int position = next;
        int token = operand(expected);
        int code = token >> Tokens.MODIFIER_SHIFT & Tokens.NIBBLE;
        SourceModifier modifier = SourceModifier.ofCode(code);
        if (modifier == null) {
            throw new ShaderFault(position, "there is no source modifier " + code);
        }
        int swizzle = token >> Tokens.SWIZZLE_SHIFT & Tokens.SWIZZLE_MASK;
        return new Source(position, register(position, token, mayBeRelative), swizzle, modifier);
    }

    private Register register(int position, int token, boolean mayBeRelative) {
        int code = Tokens.typeOf(token);
        int bank = Tokens.constantBank(code);
        RegisterType type = bank > 0 ? RegisterType.CONSTANT : RegisterType.ofCode(code, profile);
        if (type == null) {
            throw new ShaderFault(position, "there is no register type " + code);
        }
        return new Register(
                type, bank * Tokens.BANK + (token & Tokens.INDEX_MASK), relative(position, token, mayBeRelative));
    }

    private @Nullable Source relative(int position, int token, boolean allowed) {
        if ((token & Tokens.RELATIVE) == 0) {
            return null;
        }
        if (!allowed) {
            throw new ShaderFault(position, "a relative address cannot itself be addressed relatively");
        }
        // Shader model 1 has no token for the address: it is always a0.x.
        return profile.major() == 1
                ? new Source(position, new Register(RegisterType.ADDRESS, 0), 0, SourceModifier.NONE)
                : source("a relative address", false);
    }

    private int operand(String expected) {
        int token = take(expected);
        if ((token & Tokens.PARAMETER) == 0) {
            throw new ShaderFault(
                    next - 1, "expected %s, but 0x%08X lacks an operand's top bit".formatted(expected, token));
        }
        return token;
    }

    private List<Integer> literals(int count, String expected) {
        require(count, expected);
        next += count;
        return Arrays.stream(tokens, next - count, next).boxed().toList();
    }

    private int take(String expected) {
        require(1, expected);
        return tokens[next++];
    }

    private void require(int count, String expected) {
        if (next + count > tokens.length) {
            throw new ShaderFault(tokens.length, "the bytecode is cut short before " + expected);
        }
        if (next + count > Limits.TOKENS) {
            throw new ShaderFault(next, "the shader is longer than " + Limits.TOKENS + " tokens");
        }
    }
}
