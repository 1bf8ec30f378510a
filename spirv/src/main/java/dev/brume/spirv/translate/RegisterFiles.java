package dev.brume.spirv.translate;

import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.RegisterUse;
import java.util.Collections;
import java.util.List;

/**
 * The GLSL variables that stand for a shader's registers. They are globals, which subroutines share, and each starts
 * with a defined value, so that a shader that reads too early gives the same picture on every driver.
 */
final class RegisterFiles {
    private static final String ZERO = "vec4(0.0)";
    private static final List<RegisterType> VECTORS =
            List.of(RegisterType.TEMP, RegisterType.ADDRESS, RegisterType.RASTER_OUT, RegisterType.DEPTH_OUT);

    private RegisterFiles() {}

    /** Returns the variable of a register that is neither a constant nor computed. */
    static String variable(Profile profile, Register register) {
        String element = "[" + register.index() + "]";
        return switch (register.type()) {
            case INPUT -> inputs(profile) + element;
            case TEXTURE -> profile.hasTextureVariables() ? register.name() : "psTexcoord" + element;
            case VERTEX_COLOR_OUT -> "vsColor" + element;
            case TEXCOORD_OUT -> "vsTexcoord" + element;
            case OUTPUT -> "o" + element;
            case COLOR_OUT -> "psOutput" + element;
            default -> register.name();
        };
    }

    private static String inputs(Profile profile) {
        if (!profile.pixel()) {
            return "vsInput";
        }
        return profile.major() == 3 ? "v" : "psColor";
    }

    static void declare(Profile profile, RegisterUse use, Lines out) {
        for (RegisterType type : VECTORS) {
            use.indexes(type).forEach(index -> out.add("vec4 " + type.nameOf(index) + " = " + ZERO + ";"));
        }
        if (profile.hasTextureVariables()) {
            use.indexes(RegisterType.TEXTURE).forEach(index -> out.add("vec4 t" + index + " = " + ZERO + ";"));
        }
        if (use.uses(RegisterType.LOOP)) {
            out.add("int aL = 0;");
        }
        if (use.uses(RegisterType.PREDICATE)) {
            out.add("bvec4 p0 = bvec4(false);");
        }
        int inputs = RegisterType.INPUT.count(profile);
        if (profile == Profile.PS_3_0) {
            declareArray("v", inputs, out);
        }
        if (use.isIndexed(RegisterType.INPUT)) {
            out.add("vec4 inputAt(int n) { return n >= 0 && n < " + inputs + " ? " + inputs(profile) + "[clamp(n, 0, "
                    + (inputs - 1) + ")] : " + ZERO + "; }");
        }
        if (profile == Profile.VS_3_0) {
            declareOutputs(RegisterType.OUTPUT.count(profile), use.isIndexed(RegisterType.OUTPUT), out);
        }
    }

    /** One spare element takes the writes to outputs that do not exist. */
    private static void declareOutputs(int count, boolean indexed, Lines out) {
        declareArray("o", count + 1, out);
        if (indexed) {
            out.add("int outputSlot(int n) { return n >= 0 && n < " + count + " ? n : " + count + "; }");
        }
    }

    private static void declareArray(String name, int length, Lines out) {
        out.add("vec4 " + name + "[] = vec4[](" + String.join(", ", Collections.nCopies(length, ZERO)) + ");");
    }
}
