package dev.brume.spirv.translate;

import dev.brume.internal.key.Uniform;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The c, i and b registers of one shader: its own definitions, which win, and otherwise the device's uniforms. */
final class Constants {
    private final Profile profile;
    private final String uniformPrefix;

    /** The float registers that the uniform block has. */
    private final int inBlock;

    /** The last definition of each register. */
    private final Map<Register, List<Integer>> defined = new LinkedHashMap<>();

    Constants(Program program) {
        profile = program.profile();
        uniformPrefix = profile.pixel() ? "uPixel" : "uVertex";
        inBlock = (profile.pixel() ? Uniform.PIXEL_FLOATS : Uniform.VERTEX_FLOATS).count();
        for (Instruction instruction : program.instructions()) {
            if (instruction.opcode().kind() == Opcode.Kind.DECLARATION && instruction.opcode() != Opcode.DCL) {
                defined.put(instruction.target().register(), instruction.literals());
            }
        }
    }

    /** Returns the value of a register that is named directly: a vec4, an ivec4 or a bool. */
    String read(Register register) {
        boolean own = defined.containsKey(register);
        int index = register.index();
        return switch (register.type()) {
            case INTEGER -> own ? register.name() : uniformPrefix + "Ints[" + index + "]";
            case BOOLEAN -> own ? register.name() : "boolAt(" + uniformPrefix + "Bools, " + index + ")";
            default -> {
                String value = own
                        ? register.name()
                        : index < inBlock ? uniformPrefix + "Floats[" + index + "]" : "softwareConstant(" + index + ")";
                yield profile.isPixel1x() ? "toUnitRange(" + value + ")" : value;
            }
        };
    }

    void declare(Lines out) {
        defined.forEach((register, values) -> out.add(
                switch (register.type()) {
                    case INTEGER -> "const ivec4 " + register.name() + " = ivec4(" + join(values, false) + ");";
                    case BOOLEAN -> "const bool " + register.name() + " = " + (values.get(0) != 0) + ";";
                    default -> "vec4 " + register.name() + " = vec4(" + join(values, true) + ");";
                }));
    }

    /** Declares {@code constantAt}, which reads a c register by a computed number. One that does not exist is 0. */
    void declareIndexing(Lines out) {
        int last = inBlock - 1;
        out.add("").add("vec4 constantAt(int n) {");
        // The block holds the registers only up to the last that the program has set.
        out.add("vec4 value = uint(n) < uint(" + uniformPrefix + "Bools.y) ? " + uniformPrefix + "Floats[clamp(n, 0, "
                + last + ")] : vec4(0.0);");
        if (!profile.pixel()) {
            out.add("#if MAY_SOFTWARE_CONSTANTS");
            out.add("if (n > " + last + " && n < uVertexBools.y) value = softwareConstant(n);")
                    .add("#endif");
        }
        for (Register register : defined.keySet()) {
            if (register.type() == RegisterType.CONSTANT) {
                out.add("value = n == " + register.index() + " ? " + register.name() + " : value;");
            }
        }
        out.add("return value;").add("}");
    }

    private static String join(List<Integer> values, boolean floats) {
        return values.stream()
                .map(bits -> floats ? floatLiteral(bits) : intLiteral(bits))
                .collect(Collectors.joining(", "));
    }

    private static String floatLiteral(int bits) {
        float value = Float.intBitsToFloat(bits);
        return Float.isFinite(value) ? Float.toString(value) : "intBitsToFloat(" + hexadecimal(bits) + ")";
    }

    /** GLSL has no negative literals, and the least int has no positive counterpart. */
    private static String intLiteral(int value) {
        return value == Integer.MIN_VALUE ? hexadecimal(value) : Integer.toString(value);
    }

    private static String hexadecimal(int bits) {
        return "0x" + HexFormat.of().toHexDigits(bits);
    }
}
