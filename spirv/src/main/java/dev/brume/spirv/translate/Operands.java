package dev.brume.spirv.translate;

import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.Source;
import dev.brume.spirv.bytecode.SourceModifier;

/** The operands of one shader as GLSL expressions, over the variables that {@link RegisterFiles} declares. */
final class Operands {
    private final Profile profile;
    private final Constants constants;

    Operands(Profile profile, Constants constants) {
        this.profile = profile;
        this.constants = constants;
    }

    /** Returns a register: one that can be written as something to assign to. */
    String register(Register register) {
        Source address = register.relative();
        if (address == null) {
            return direct(register);
        }
        String offset = address.type() == RegisterType.LOOP
                ? "aL"
                : "int(a0." + address.letters().charAt(0) + ")";
        String number = register.index() + " + " + offset;
        return switch (register.type()) {
            case CONSTANT -> "constantAt(" + number + ")";
            case INPUT -> "inputAt(" + number + ")";
            default -> "o[outputSlot(" + number + ")]";
        };
    }

    private String direct(Register register) {
        return switch (register.type()) {
            case CONSTANT, INTEGER, BOOLEAN -> constants.read(register);
            case LOOP -> "vec4(aL)";
            case PIXEL_INFO -> register.index() == Register.FACE ? "pixelFace()" : "pixelPosition()";
            default -> RegisterFiles.variable(profile, register);
        };
    }

    /** Returns a source as a vec4, or a predicate as a bvec4, with its swizzle and modifier. */
    String value(Source source) {
        String value = swizzled(register(source.register()), source);
        return switch (source.modifier()) {
            case NONE -> value;
            case NEGATE -> "(-" + value + ")";
            case BIAS -> "(" + value + " - 0.5)";
            case BIAS_NEGATE -> "(0.5 - " + value + ")";
            case SIGN -> "(2.0 * " + value + " - 1.0)";
            case SIGN_NEGATE -> "(1.0 - 2.0 * " + value + ")";
            case COMPLEMENT -> "(1.0 - " + value + ")";
            case DOUBLE -> "(2.0 * " + value + ")";
            case DOUBLE_NEGATE -> "(-2.0 * " + value + ")";
            case DIVIDE_Z -> "divideByZ(" + value + ")";
            case DIVIDE_W -> "divideByW(" + value + ")";
            case ABS -> "abs(" + value + ")";
            case ABS_NEGATE -> "(-abs(" + value + "))";
            case NOT -> "not(" + value + ")";
        };
    }

    /** Returns a boolean constant or one component of the predicate as a bool. */
    String condition(Source source) {
        if (source.type() == RegisterType.PREDICATE) {
            return value(source) + ".x";
        }
        return (source.modifier() == SourceModifier.NOT ? "!" : "") + register(source.register());
    }

    static String swizzled(String vector, Source source) {
        return source.swizzle() == Source.IDENTITY ? vector : vector + "." + source.letters();
    }

    static String masked(String vector, int mask) {
        return mask == Destination.ALL ? vector : vector + "." + Destination.letters(mask);
    }

    /** Returns the first component of a mask, which is where an output that is one number has it. */
    static String scalar(String vector, int mask) {
        return masked(vector, Integer.lowestOneBit(mask));
    }
}
