package dev.brume.spirv;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.FogSource;
import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyText;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.spirv.glsl.GenericStage;
import dev.brume.spirv.glsl.GlslSource;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.spirv.glsl.SpirvCompiler.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is generated compiles, and passes Khronos's {@code spirv-val}, which must be on the path. */
class SpirvValidityTest {
    private static final String TEXTURED = "texcoords=1 stage_count=1 color_op=4 color_arg1=2 sampler_type=1"
            + " attribute_type=3,0,5,5,0,0,0,0,2 target_format=1 write_mask=15";

    @ParameterizedTest
    @EnumSource(FogSource.class)
    void theVariantOfEachFogSourceAndFormulaIsValid(FogSource source) throws Exception {
        boolean hasFormula = source != FogSource.NONE && source != FogSource.SUPPLIED;
        for (int formula : hasFormula ? new int[] {D3DFOG_EXP, D3DFOG_EXP2, D3DFOG_LINEAR} : new int[] {D3DFOG_NONE}) {
            assertValid(KeyText.parse(TEXTURED)
                    .set(KeyField.FOG_SOURCE, source.ordinal())
                    .set(KeyField.FOG_FORMULA, formula)
                    .build());
        }
    }

    @Test
    void theGenericShadersAreValid() throws Exception {
        for (String more : new String[] {"", " points=1 sampler_compare=1"}) {
            PipelineKey key = KeyText.parse(TEXTURED + more).build();
            for (Breadth breadth : Breadth.values()) {
                assertValid(key.generic(breadth));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void theGenericStageOfAnyShaderIsValid(Profile profile) throws Exception {
        ShaderCode shader = ShaderInspector.inspect(RandomShaders.generate(profile, 0));
        for (Breadth breadth : new Breadth[] {Breadth.NARROW, Breadth.WIDEST}) {
            PipelineKey key =
                    Objects.requireNonNull(GenericStage.of(shader, breadth)).key();
            if (profile.pixel()) {
                assertValid(GlslSource.pixel(key), Stage.PIXEL);
            } else {
                assertValid(GlslSource.vertex(key), Stage.VERTEX);
            }
        }
    }

    @Test
    void theGenericVertexStageFitsTheOutputComponentsThatVulkanPromises() {
        String glsl = GlslSource.vertex(
                GenericStage.fixedFunction(false, Breadth.WIDE).key());
        int locations = Pattern.compile("OpDecorate %v[A-Z]\\w+ Location (\\d+)")
                .matcher(SpirvCompiler.compileToText(glsl, Stage.VERTEX))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)) + 1)
                .max()
                .orElseThrow();
        int positionSizeAndDistances = 4 + 1 + PipelineKey.CLIP_PLANES;
        assertTrue(4 * locations + positionSizeAndDistances <= 64, locations + " locations");
    }

    @Test
    void anyKeyWhoseFieldsAreInRangeIsValid() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 4; i++) {
            PipelineKey key = randomKey(random).build();
            assertValid(key);
            assertValid(GlslSource.capture(key), Stage.COMPUTE);
        }
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void whateverPassesTheCheckerTranslates(Profile profile) throws Exception {
        for (int seed = 0; seed < 4; seed++) {
            Translation translation = Shaders.translate(RandomShaders.generate(profile, seed));
            assertEquals("", validate(translation.spirv()), translation::glsl);
        }
    }

    @Test
    void anyPairOfShadersIsValidInAnyState() throws Exception {
        Random random = new Random(2);
        Profile[][] pairs = {
            {Profile.VS_3_0, Profile.PS_3_0},
            {Profile.VS_3_0, Profile.PS_3_0},
            {Profile.VS_3_0, Profile.PS_1_3},
            {Profile.VS_1_1, Profile.PS_3_0},
            {Profile.VS_2_X, Profile.PS_2_0}
        };
        for (Profile[] pair : pairs) {
            ShaderCode vertex = ShaderInspector.inspect(RandomShaders.generate(pair[0], random.nextLong()));
            ShaderCode pixel = ShaderInspector.inspect(RandomShaders.generate(pair[1], random.nextLong()));
            PipelineKey key = randomKey(random).shaders(vertex, pixel).build();
            assertValid(key);
            assertValid(GlslSource.capture(key), Stage.COMPUTE);
        }
    }

    @Test
    void theDeepestNestingThatIsAllowedTranslates() throws Exception {
        String text = "ps_3_0" + " if b0".repeat(60) + " rep i0".repeat(4) + " add r0, r0, c0" + " endrep".repeat(4)
                + " endif".repeat(60) + " mov oC0, r0";
        assertEquals("", validate(Shaders.translate(Shaders.assemble(text)).spirv()));
    }

    @Test
    void centroidIsAskedForOnlyWhenMultisampling() {
        ShaderCode shader = ShaderInspector.inspect(Shaders.assemble("ps_2_0 dcl_centroid t1 mov oC0, t1"));
        for (int samples = 0; samples < 2; samples++) {
            KeyBuilder key = new KeyBuilder(PlainKey.of(shader)).set(KeyField.SAMPLES, samples);
            String spirv = new Translation(key.build(), true).spirvText();
            assertEquals(samples != 0, spirv.contains("OpDecorate %vTexcoord1 Centroid"), spirv);
        }
    }

    @Test
    void theValidatorRefusesADamagedModule() throws Exception {
        byte[] spirv = Shaders.translatePixelStage(TEXTURED).spirv();
        assertTrue(validate(spirv).isEmpty());
        assertNotEquals("", validate(Arrays.copyOf(spirv, spirv.length - Integer.BYTES)));
    }

    private static KeyBuilder randomKey(Random random) {
        KeyBuilder key = new KeyBuilder();
        for (KeyField field : KeyField.values()) {
            for (int i = 0; i < field.count(); i++) {
                key.set(field, i, random.nextInt(field.max() + 1));
            }
        }
        return key.set(KeyField.GENERIC, false);
    }

    private static void assertValid(PipelineKey key) throws IOException, InterruptedException {
        assertValid(GlslSource.vertex(key), Stage.VERTEX);
        assertValid(GlslSource.pixel(key), Stage.PIXEL);
    }

    private static void assertValid(String glsl, Stage stage) throws IOException, InterruptedException {
        assertEquals("", validate(SpirvCompiler.compile(glsl, stage)), glsl);
    }

    /** Returns the validator's complaints. */
    private static String validate(byte[] spirv) throws IOException, InterruptedException {
        Process validator = new ProcessBuilder("spirv-val", "--target-env", "vulkan1.3", "-")
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = validator.getOutputStream()) {
            in.write(spirv);
        }
        String complaints = new String(validator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return validator.waitFor() == 0 ? complaints : "failed: " + complaints;
    }
}
