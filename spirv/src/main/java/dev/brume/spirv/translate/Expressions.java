package dev.brume.spirv.translate;

import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the arithmetic and texture instructions of one shader compute, each as a GLSL expression of four components. */
final class Expressions {
    private final Profile profile;
    private final Operands operands;

    Expressions(Profile profile, Operands operands) {
        this.profile = profile;
        this.operands = operands;
    }

    /** Returns an instruction's result, before the modifiers and the mask of its destination. */
    String result(Instruction instruction) {
        if (instruction.opcode().kind() == Opcode.Kind.ARITHMETIC) {
            return arithmetic(instruction);
        }
        return profile.isPixel1x() ? stageInstruction(instruction) : samplerInstruction(instruction);
    }

    /** Returns the bvec4 of an instruction that compares its two sources. */
    String comparison(Instruction instruction) {
        String function =
                switch (instruction.comparison()) {
                    case GT -> "greaterThan";
                    case EQ -> "equal";
                    case GE -> "greaterThanEqual";
                    case LT -> "lessThan";
                    case NE -> "notEqual";
                    case LE -> "lessThanEqual";
                };
        return call(function, value(instruction, 0), value(instruction, 1));
    }

    private String arithmetic(Instruction instruction) {
        String first = value(instruction, 0);
        return switch (instruction.opcode()) {
            case MOV -> first;
            case SETP -> comparison(instruction);
            // Their other sources are scratch registers and series constants for the hardware of the time.
            case SGN, SINCOS -> call(function(instruction), first);
            case EXPP -> call(profile.major() == 1 ? "exponentParts" : function(instruction), first);
            case BEM -> call(function(instruction), stage(instruction), first, value(instruction, 1));
            case CND -> ignoresItsTest(instruction) ? value(instruction, 1) : plainCall(instruction);
            default -> plainCall(instruction);
        };
    }

    /** Before ps_1_4, Windows drivers take the first choice of a co-issued {@code cnd} that writes colour. */
    private boolean ignoresItsTest(Instruction cnd) {
        return cnd.coissued() && profile.hasTextureVariables() && cnd.target().mask() != Destination.ALPHA;
    }

    private String plainCall(Instruction instruction) {
        List<Source> sources = new ArrayList<>(instruction.sources());
        for (int row = 1; row < instruction.opcode().matrixRows(); row++) {
            sources.add(instruction.source(1).plus(row));
        }
        return call(function(instruction), sources.stream().map(operands::value).toArray(String[]::new));
    }

    /** From shader model 2 on, the sampler is an operand, and its swizzle applies to the texel. */
    private String samplerInstruction(Instruction instruction) {
        Source sampler = instruction.source(1);
        int number = sampler.index() + (profile.pixel() ? 0 : PipelineKey.PIXEL_SAMPLERS);
        String at = value(instruction, 0);
        String texel;
        if (instruction.opcode() == Opcode.TEXLDL) {
            texel = call("sampleLod" + number, at, at + ".w");
        } else if (instruction.opcode() == Opcode.TEXLDD) {
            texel = call("sampleGrad" + number, at, value(instruction, 2), value(instruction, 3));
        } else if (instruction.control() == Instruction.BIAS) {
            texel = call("sampleBias" + number, at, at + ".w");
        } else {
            texel = call("sample" + number, instruction.control() == Instruction.PROJECT ? call("project", at) : at);
        }
        return Operands.swizzled(texel, sampler);
    }

    private String stageInstruction(Instruction instruction) {
        String stage = stage(instruction);
        String sample = "sample" + stage;
        if (instruction.sources().isEmpty()) {
            return instruction.opcode() == Opcode.TEX
                    ? call(sample, call("stageCoordinates", stage))
                    : call("coordinatesAsColor", stage);
        }
        String source = value(instruction, 0);
        String bumped = call(sample, call("opBem", stage, call("stageCoordinates", stage), source));
        String product = call("product3x3", stage, source);
        return switch (instruction.opcode()) {
            case TEXCOORD -> source;
            case TEX, TEXREG2RGB -> call(sample, source);
            case TEXREG2AR -> call(sample, "vec4(" + source + ".wx, 0.0, 1.0)");
            case TEXREG2GB -> call(sample, "vec4(" + source + ".yz, 0.0, 1.0)");
            case TEXBEM -> bumped;
            case TEXBEML -> "(" + bumped + " * " + call("luminance", stage, source) + ")";
            case TEXDP3, TEXM3X2PAD, TEXM3X3PAD -> call("vec4", call("rowProduct", stage, source));
            case TEXDP3TEX -> call(sample, call("product3x1", stage, source));
            case TEXM3X2TEX -> call(sample, call("product3x2", stage, source));
            case TEXM3X2DEPTH -> call("depthOf", call("product3x2", stage, source));
            case TEXM3X3 -> product;
            case TEXM3X3TEX -> call(sample, product);
            case TEXM3X3SPEC -> call(sample, call("reflection", product, value(instruction, 1)));
            case TEXM3X3VSPEC -> call(sample, call("reflection", product, call("eyeRay", stage)));
            default -> throw new IllegalArgumentException(instruction.opcode() + " has no result");
        };
    }

    private String value(Instruction instruction, int source) {
        return operands.value(instruction.source(source));
    }

    private static String stage(Instruction instruction) {
        return Integer.toString(instruction.target().index());
    }

    /** Returns the name of an instruction's function in the resource files. */
    private static String function(Instruction instruction) {
        String name = instruction.opcode().name();
        return "op" + name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    private static String call(String function, String... arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }
}
