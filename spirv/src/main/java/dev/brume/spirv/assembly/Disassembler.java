package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.Source;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Writes a checked program as assembly text from which {@link Assembler} makes the same tokens. */
public final class Disassembler {
    private static final String INDENT = "    ";
    private static final int WORDS_PER_LINE = 8;
    private static final Set<Opcode> OPENERS =
            Set.of(Opcode.IF, Opcode.IFC, Opcode.ELSE, Opcode.LOOP, Opcode.REP, Opcode.LABEL);
    private static final Set<Opcode> CLOSERS = Set.of(Opcode.ELSE, Opcode.ENDIF, Opcode.ENDLOOP, Opcode.ENDREP);

    private Disassembler() {}

    /** Returns the whole program, an instruction a line. */
    public static String disassemble(Program program) {
        StringBuilder text = new StringBuilder().append(program.profile()).append('\n');
        int depth = 0;
        for (Instruction instruction : program.instructions()) {
            Opcode opcode = instruction.opcode();
            if (opcode == Opcode.COMMENT) {
                appendComment(text, instruction.literals());
                continue;
            }
            if (opcode == Opcode.LABEL) {
                depth = 0;
            } else if (CLOSERS.contains(opcode)) {
                depth--;
            }
            text.append(INDENT.repeat(depth))
                    .append(line(program.profile(), instruction))
                    .append('\n');
            depth += OPENERS.contains(opcode) ? 1 : 0;
        }
        return text.toString();
    }

    /** Returns one instruction other than a comment block. */
    public static String line(Profile profile, Instruction instruction) {
        List<String> operands = new ArrayList<>();
        if (instruction.opcode().hasDestination()) {
            Destination target = instruction.target();
            String mask = target.mask() == Destination.ALL ? "" : "." + Destination.letters(target.mask());
            operands.add(target.register().name() + address(target.register()) + mask);
        }
        instruction.sources().forEach(source -> operands.add(source(source)));
        for (int i = 0; i < instruction.opcode().valueCount(); i++) {
            operands.add(value(instruction.opcode(), instruction.literals().get(i)));
        }
        Source predicate = instruction.predicate();
        return (instruction.coissued() ? "+" : "")
                + (predicate == null ? "" : "(" + source(predicate) + ") ")
                + mnemonic(profile, instruction)
                + (instruction.opcode().hasDestination() ? modifiers(instruction.target()) : "")
                + (operands.isEmpty() ? "" : " " + String.join(", ", operands));
    }

    private static void appendComment(StringBuilder text, List<Integer> words) {
        text.append(Scanner.BLOCK_START);
        for (int i = 0; i < words.size(); i++) {
            if (i > 0 && i % WORDS_PER_LINE == 0) {
                text.append('\n').append(Scanner.BLOCK_MORE);
            }
            text.append(' ').append(HexFormat.of().toHexDigits(words.get(i).intValue()));
        }
        text.append('\n');
    }

    private static String mnemonic(Profile profile, Instruction instruction) {
        Opcode opcode = instruction.opcode();
        String name = opcode.mnemonic(profile);
        if (opcode.compares()) {
            return name + "_" + instruction.comparison().suffix();
        }
        if (opcode == Opcode.DCL) {
            return name + declared(profile, instruction);
        }
        return switch (instruction.control()) {
            case Instruction.PROJECT -> name + "p";
            case Instruction.BIAS -> name + "b";
            default -> name;
        };
    }

    private static String declared(Profile profile, Instruction instruction) {
        Declaration declaration = instruction.declaration();
        if (instruction.target().type() == RegisterType.SAMPLER) {
            return "_" + Declaration.TEXTURE_TYPES.get(declaration.textureType());
        }
        return profile.pixel() && declaration.equals(Declaration.PLAIN) ? "" : "_" + declaration.semantic();
    }

    private static String modifiers(Destination target) {
        int shift = target.shift();
        return (shift == 0 ? "" : (shift > 0 ? "_x" : "_d") + (1 << Math.abs(shift)))
                + (target.has(Destination.SATURATE) ? "_sat" : "")
                + (target.has(Destination.PARTIAL_PRECISION) ? "_pp" : "")
                + (target.has(Destination.CENTROID) ? "_centroid" : "");
    }

    private static String source(Source source) {
        return source.modifier().prefix()
                + source.register().name()
                + source.modifier().suffix()
                + address(source.register())
                + swizzle(source);
    }

    private static String address(Register register) {
        return register.relative() == null ? "" : "[" + source(register.relative()) + "]";
    }

    /** A swizzle's last letter repeats to fill it, so repeats at the end are left out. */
    private static String swizzle(Source source) {
        if (source.swizzle() == Source.IDENTITY) {
            return "";
        }
        int length = 4;
        while (length > 1 && source.component(length - 1) == source.component(length - 2)) {
            length--;
        }
        return "." + source.letters().substring(0, length);
    }

    private static String value(Opcode opcode, int bits) {
        if (opcode == Opcode.DEF) {
            float value = Float.intBitsToFloat(bits);
            return Float.isFinite(value)
                    ? Float.toString(value)
                    : "0x" + HexFormat.of().toHexDigits(bits);
        }
        if (opcode == Opcode.DEFB && (bits == 0 || bits == 1)) {
            return Boolean.toString(bits == 1);
        }
        return Integer.toString(bits);
    }
}
