package dev.brume.spirv.translate;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.RegisterUse;
import dev.brume.spirv.bytecode.Varying;
import java.util.List;

/** Turns a shader into {@code shadeVertex()} or {@code shadePixel()}. Any thread may call it. */
public final class Translator {
    private final Program program;
    private final Profile profile;
    private final RegisterUse use;
    private final Lines out = new Lines().add("");

    private Translator(ShaderCode shader) {
        program = Program.read(shader.tokens());
        profile = program.profile();
        use = new RegisterUse(program);
    }

    /** Returns the GLSL that defines {@code shadeVertex()}. */
    public static String vertex(ShaderCode shader) {
        Translator translator = new Translator(shader);
        translator.writeShader();
        translator.writeShadeVertex();
        return translator.out.toString();
    }

    /** Returns the GLSL that defines {@code shadePixel()}, for a key that has this pixel shader. */
    public static String pixel(ShaderCode shader, PipelineKey key) {
        Translator translator = new Translator(shader);
        new Linkage(key).declare(true, translator.out);
        translator.writeShader();
        translator.writeShadePixel();
        return translator.out.toString();
    }

    /** Returns the GLSL that defines {@code linkVaryings()}, which hands ps_3_0 what the fixed varyings cannot. */
    public static String link(PipelineKey key) {
        Lines out = new Lines().add("");
        Linkage linkage = new Linkage(key);
        linkage.declare(false, out);
        out.add("void linkVaryings() {");
        if (key.has(KeyField.GENERIC)) {
            Routes.of(key.vertexShader()).write(out);
        } else {
            linkage.fill(out);
        }
        return out.add("}").toString();
    }

    /** Returns whether the shaders of a key can meet a multisampled target. With one sample, the centroid is the centre. */
    public static boolean mayMultisample(PipelineKey key) {
        return key.has(KeyField.SAMPLES) || key.has(KeyField.GENERIC);
    }

    /** Returns the mask of the texture coordinates 0 to 7 that a pixel shader declares with {@code _centroid}. */
    public static int centroidTexcoords(ShaderCode shader) {
        return Linkage.varyings(shader).stream()
                .filter(Varying::centroid)
                .map(Varying::semantic)
                .filter(semantic -> semantic.usage() == D3DDECLUSAGE_TEXCOORD)
                .mapToInt(semantic -> 1 << semantic.usageIndex())
                .reduce(0, (mask, bit) -> mask | bit);
    }

    private void writeShader() {
        out.add("// Translated from " + profile + ".");
        Constants constants = new Constants(program);
        constants.declare(out);
        RegisterFiles.declare(profile, use, out);
        if (kills()) {
            out.add("bool killed = false;");
        }
        if (use.isIndexed(RegisterType.CONSTANT)) {
            constants.declareIndexing(out);
        }
        new Statements(program, constants, out).write();
    }

    private void writeShadeVertex() {
        List<Varying> outputs = use.varyings();
        out.add("").add("void shadeVertex() {");
        for (Varying output : outputs) {
            String element = Linkage.fixedElement(output.semantic());
            if (element != null && output.semantic().usage() == D3DDECLUSAGE_TEXCOORD) {
                // Shaders that write only xy and then project rely on this.
                out.add("vs" + element + ".w = 1.0;");
            }
        }
        out.add("runShader();");
        outputs.forEach(this::writeOutput);
        out.add("}");
    }

    private void writeOutput(Varying output) {
        Declaration semantic = output.semantic();
        String variable = RegisterFiles.variable(profile, output.register());
        String element = Linkage.fixedElement(semantic);
        if (element != null && profile.major() == 3) {
            Linkage.copy("vs" + element, variable, output.mask(), out);
        } else if (semantic.usageIndex() == 0) {
            switch (semantic.usage()) {
                case D3DDECLUSAGE_POSITION -> Linkage.copy("vsPosition", variable, output.mask(), out);
                case D3DDECLUSAGE_FOG -> out.add("vsFog = " + Operands.scalar(variable, output.mask()) + ";");
                case D3DDECLUSAGE_PSIZE -> out.add("vsPointSize = " + Operands.scalar(variable, output.mask()) + ";");
                default -> {}
            }
        }
    }

    private void writeShadePixel() {
        out.add("").add("void shadePixel() {");
        for (Varying input : use.varyings()) {
            String variable = RegisterFiles.variable(profile, input.register());
            if (profile.major() == 3) {
                Linkage.copy(variable, Linkage.pixelValue(input), input.mask(), out);
            } else if (input.register().type() == RegisterType.INPUT) {
                // vs_3_0 does not clamp its colours.
                out.add(variable + " = saturate(" + variable + ");");
            }
        }
        out.add("runShader();");
        if (profile.isPixel1x() && use.indexes(RegisterType.TEMP).anyMatch(index -> index == 0)) {
            out.add("psOutput[0] = saturate(r0);");
        }
        if (use.uses(RegisterType.DEPTH_OUT)) {
            out.add("gl_FragDepth = saturate(oDepth).x;");
        }
        if (kills()) {
            out.add("if (killed) discard;");
        }
        out.add("}");
    }

    private boolean kills() {
        return !program.all(Opcode.TEXKILL).isEmpty();
    }
}
