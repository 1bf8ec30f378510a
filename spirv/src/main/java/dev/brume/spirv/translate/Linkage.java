package dev.brume.spirv.translate;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.VertexKind;
import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.RegisterUse;
import dev.brume.spirv.bytecode.Varying;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins the two stages of a key by semantic. Two colours and eight texture coordinates take the fixed function's way,
 * so that any pairing works. Each input register of ps_3_0 with another semantic gets a varying of its own, which the
 * vertex stage fills. Components keep their place in the register, and one that nothing writes is 0.
 */
final class Linkage {
    private static final int FIRST_TEXCOORD_LOCATION = 4;

    private final PipelineKey key;

    /** The pixel shader's inputs that have no fixed varying, by register. */
    private final Map<Integer, List<Varying>> extras = new TreeMap<>();

    Linkage(PipelineKey key) {
        this.key = key;
        for (Varying input : varyings(key.pixelShader())) {
            if (!input.semantic().isFixed()) {
                extras.computeIfAbsent(input.register().index(), index -> new ArrayList<>())
                        .add(input);
            }
        }
    }

    static List<Varying> varyings(@Nullable ShaderCode shader) {
        return shader == null ? List.of() : new RegisterUse(Program.read(shader.tokens())).varyings();
    }

    /** Returns the array element that carries a semantic, less the stage's prefix, or null if there is none. */
    static @Nullable String fixedElement(Declaration semantic) {
        String array = semantic.usage() == D3DDECLUSAGE_COLOR ? "Color" : "Texcoord";
        return semantic.isFixed() ? array + "[" + semantic.usageIndex() + "]" : null;
    }

    /** Returns where the pixel stage finds an input. */
    static String pixelSide(Varying input) {
        String fixed = fixedElement(input.semantic());
        return fixed != null ? "ps" + fixed : "vRegister" + input.register().index();
    }

    /** Returns the value of an input in the pixel stage. */
    static String pixelValue(Varying input) {
        return input.semantic().isFixed() ? pixelSide(input) : "unshifted(" + pixelSide(input) + ")";
    }

    /** Gives input registers the places of the texture coordinates that are not taken: Vulkan promises only 16 locations. */
    static Map<Integer, Integer> places(int texcoords, Stream<Integer> registers) {
        Map<Integer, Integer> places = new TreeMap<>();
        int taken = texcoords;
        for (int register : registers.distinct().sorted().toList()) {
            int free = Integer.numberOfTrailingZeros(~taken);
            taken |= 1 << free;
            places.put(register, free);
        }
        return places;
    }

    /** Declares the extra varyings. */
    void declare(boolean pixel, Lines out) {
        places(key.get(KeyField.TEXCOORDS), extras.keySet().stream())
                .forEach((register, place) -> out.add("layout(location = " + (FIRST_TEXCOORD_LOCATION + place) + ") "
                        + interpolation(Objects.requireNonNull(extras.get(register))) + (pixel ? "in" : "out")
                        + " vec4 vRegister" + register + ";"));
    }

    private String interpolation(List<Varying> inputs) {
        boolean colors = inputs.stream().allMatch(input -> input.semantic().usage() == D3DDECLUSAGE_COLOR);
        if (colors && key.has(KeyField.FLAT_SHADING)) {
            return "flat ";
        }
        return Translator.mayMultisample(key) && inputs.stream().anyMatch(Varying::centroid) ? "centroid " : "";
    }

    /** Writes the statements with which the vertex stage fills the extra varyings. */
    void fill(Lines out) {
        List<Varying> outputs = extras.isEmpty() ? List.of() : varyings(key.vertexShader());
        extras.forEach((register, inputs) -> {
            out.add("vRegister" + register + " = vec4(0.0);");
            inputs.forEach(input -> fill(input, outputs, out));
        });
    }

    private void fill(Varying input, List<Varying> outputs, Lines out) {
        ShaderCode shader = key.vertexShader();
        if (shader == null || shader.major() < 3) {
            int location = passedLocation(input.semantic());
            if (location >= 0) {
                copy(pixelSide(input), "vsInput[" + location + "]", input.mask(), out);
            } else if (input.semantic().equals(new Declaration(D3DDECLUSAGE_FOG, 0, 0))) {
                copy(pixelSide(input), "vec4(vsFog)", input.mask(), out);
            }
            return;
        }
        for (Varying output : outputs) {
            if (output.semantic().equals(input.semantic())) {
                String source = RegisterFiles.variable(Profile.VS_3_0, output.register());
                copy(pixelSide(input), source, input.mask() & output.mask(), out);
            }
        }
    }

    /** Returns the attribute in which pre-transformed vertices bring a semantic, or -1. */
    private int passedLocation(Declaration semantic) {
        ShaderCode shader = key.pixelShader();
        if (shader == null || key.get(KeyField.VERTEX_KIND) != VertexKind.SCREEN.ordinal()) {
            return -1;
        }
        return shader.usage().inputs().stream()
                .filter(input -> input.usage() == semantic.usage() && input.usageIndex() == semantic.usageIndex())
                .mapToInt(ShaderCode.Input::register)
                .filter(location -> key.get(KeyField.ATTRIBUTE_TYPE, location) != 0)
                .findFirst()
                .orElse(-1);
    }

    static void copy(String to, String from, int mask, Lines out) {
        if (mask != 0) {
            out.add(Operands.masked(to, mask) + " = " + Operands.masked(from, mask) + ";");
        }
    }
}
