package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.Explanation;
import dev.brume.Fog;
import dev.brume.FogSource;
import dev.brume.VertexElement;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code explain} names as the source of fog, and each of its findings. */
class ExplainTest {
    private static final int PLAIN = D3DFVF_XYZ | D3DFVF_DIFFUSE;
    private static final int SCREEN = D3DFVF_XYZRHW | D3DFVF_SPECULAR;
    private static final Matrix4fc PERSPECTIVE = new Matrix4f().perspectiveLH(1, 1, 1, 100, true);

    @AutoClose
    private final Rig rig = new Rig();

    private final Device device = rig.device;

    private void set(Fog fog, int fvf) {
        device.setFog(fog);
        device.setFVF(fvf);
    }

    /** Asserts the explanation, and that a draw really has that source. */
    private void assertExplained(FogSource source, String... ids) {
        Explanation explanation = device.explain();
        assertEquals(source, explanation.source());
        assertEquals(
                List.of(ids),
                explanation.findings().stream().map(Explanation.Finding::id).toList());
        PipelineKey key = rig.draw(D3DPT_TRIANGLELIST);
        assertEquals(source.ordinal(), key.get(KeyField.FOG_SOURCE));
        assertEquals(explanation.formula(), key.get(KeyField.FOG_FORMULA));
    }

    private void assertSays(String text) {
        String report = device.explain().toString();
        assertTrue(report.contains(text), report);
    }

    @Test
    void soundFogOfEachSourceHasNoFindings() {
        set(Fog.off(), PLAIN);
        assertExplained(FogSource.NONE);
        set(Fog.supplied(), SCREEN);
        assertExplained(FogSource.SUPPLIED);
        set(Fog.vertexExp(0.1f), PLAIN);
        assertExplained(FogSource.VERTEX);
        set(Fog.vertexLinear(10, 60).rangeBased(), PLAIN);
        assertExplained(FogSource.RANGE);
        set(Fog.tableLinear(0.5f, 1), PLAIN);
        assertExplained(FogSource.TABLE_Z);
        device.setTransform(D3DTS_PROJECTION, PERSPECTIVE);
        set(Fog.tableLinear(10, 60), SCREEN);
        assertExplained(FogSource.TABLE_W);
        assertSays("1 / rhw");
    }

    @Test
    void aModeWithoutTheEnableFlagIsFound() {
        device.setFVF(PLAIN);
        device.setRenderState(D3DRS_FOGTABLEMODE, D3DFOG_EXP);
        assertExplained(FogSource.NONE, "fog-disabled");
    }

    @Test
    void onlyVersionThreeOfPixelShadersLosesItsFog() {
        set(Fog.tableExp(1), PLAIN);
        device.setPixelShader(rig.pixelShader(2));
        assertExplained(FogSource.TABLE_Z);
        device.setPixelShader(rig.pixelShader(3));
        assertExplained(FogSource.NONE, "ps-3-0");
    }

    @Test
    void rangeIsFoundWhereverItCannotApply() {
        set(Fog.tableExp(1).rangeBased(), PLAIN);
        assertExplained(FogSource.TABLE_Z, "range-under-table");
        set(Fog.supplied().rangeBased(), PLAIN | D3DFVF_SPECULAR);
        assertExplained(FogSource.SUPPLIED, "range-without-mode");
        device.setVertexShader(rig.vertexShader(0b11));
        assertExplained(FogSource.SUPPLIED, "range-under-shader");
        device.setFVF(SCREEN);
        assertExplained(FogSource.SUPPLIED, "range-pretransformed");
    }

    @Test
    void aVertexModeIsFoundWhereverItCannotApply() {
        set(Fog.vertexExp(1), SCREEN);
        assertExplained(FogSource.SUPPLIED, "vertex-mode-bypassed");
        device.setRenderState(D3DRS_FOGTABLEMODE, D3DFOG_EXP2);
        assertExplained(FogSource.TABLE_Z, "vertex-mode-under-table");
    }

    @Test
    void aMissingFactorIsFoundUnlessAFogElementSuppliesIt() {
        set(Fog.supplied(), D3DFVF_XYZRHW);
        assertExplained(FogSource.SUPPLIED, "no-specular");
        device.setVertexDeclaration(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                new VertexElement(0, 12, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_FOG, 0)));
        assertExplained(FogSource.SUPPLIED);
        assertSays("the FOG element");
        device.setVertexShader(rig.vertexShader(0b01));
        assertExplained(FogSource.SUPPLIED, "no-fog-output");
    }

    @Test
    void aMaterialThatStandsInForTheSpecularColourIsNamed() {
        set(Fog.supplied(), PLAIN);
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        assertExplained(FogSource.SUPPLIED, "no-specular");
        assertSays("material's specular alpha");
    }

    @Test
    void aMaterialThatHidesTheVerticesSpecularAlphaIsFound() {
        set(Fog.supplied(), PLAIN | D3DFVF_SPECULAR);
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        assertExplained(FogSource.SUPPLIED);
        device.setRenderState(D3DRS_COLORVERTEX, false);
        assertExplained(FogSource.SUPPLIED, "specular-replaced");
        assertSays("material's specular alpha");
        device.setRenderState(D3DRS_COLORVERTEX, true);
        device.setRenderState(D3DRS_SPECULARMATERIALSOURCE, D3DMCS_COLOR1);
        assertExplained(FogSource.SUPPLIED, "specular-replaced");
        assertSays("diffuse alpha");
        device.setRenderState(D3DRS_SPECULARENABLE, false);
        assertExplained(FogSource.SUPPLIED);
    }

    @Test
    void aStartEqualToTheEndIsFoundOnlyUnderALinearFormula() {
        set(Fog.vertexLinear(40, 40), PLAIN);
        assertExplained(FogSource.VERTEX, "start-equals-end");
        assertSays("40.0");
        device.setRenderState(D3DRS_FOGVERTEXMODE, D3DFOG_EXP);
        assertExplained(FogSource.VERTEX);
    }

    @Test
    void distancesInTheOtherScaleAreFound() {
        set(Fog.tableLinear(10, 60), SCREEN);
        assertExplained(FogSource.TABLE_Z, "eye-scale-under-z");
        device.setTransform(D3DTS_PROJECTION, PERSPECTIVE);
        set(Fog.tableLinear(0.5f, 0.8f), SCREEN);
        assertExplained(FogSource.TABLE_W, "depth-scale-under-w");
    }

    @Test
    void aDensityForEyeUnitsIsFoundUnderZ() {
        set(Fog.tableExp(0.02f), SCREEN);
        assertExplained(FogSource.TABLE_Z, "eye-scale-under-z");
        set(Fog.tableExp2(0.1f), SCREEN);
        assertExplained(FogSource.TABLE_Z, "eye-scale-under-z");
        set(Fog.tableExp2(0.66f), SCREEN);
        assertExplained(FogSource.TABLE_Z);
    }

    @Test
    void forcingWMendsEyeScaleDistancesAndIsNamedAsTheReason() {
        try (Rig forced = new Rig(builder -> builder.forceWFog(true))) {
            forced.device.setFog(Fog.tableLinear(10, 60));
            Explanation explanation = forced.device.explain();
            assertEquals(FogSource.TABLE_W, explanation.source());
            assertEquals(List.of(), explanation.findings());
            assertTrue(explanation.reason().contains("forced"), explanation.reason());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 200, -50})
    void anIntegerInPlaceOfFloatBitsIsFound(int end) {
        set(Fog.vertexLinear(10, 60), PLAIN);
        device.setRenderState(D3DRS_FOGEND, end);
        assertExplained(FogSource.VERTEX, "integer-for-float");
        assertSays("D3DRS_FOGEND holds the integer " + end);
    }

    @Test
    void aMeaninglessValueIsFoundWithItsStageOrSampler() {
        set(Fog.vertexExp(1), PLAIN);
        device.setRenderState(D3DRS_FOGTABLEMODE, 7);
        assertExplained(FogSource.VERTEX, "meaningless-value");
        assertSays("D3DRS_FOGTABLEMODE is 7");
        device.setTextureStageState(3, D3DTSS_COLOROP, 99);
        assertSays("D3DTSS_COLOROP of stage 3 is 99");
        device.setSamplerState(5, D3DSAMP_ADDRESSU, 9);
        assertSays("D3DSAMP_ADDRESSU of sampler 5 is 9");
        device.setSamplerState(D3DVERTEXTEXTURESAMPLER1, D3DSAMP_MIPMAPLODBIAS, 2);
        assertSays("D3DSAMP_MIPMAPLODBIAS of D3DVERTEXTEXTURESAMPLER1 holds the integer 2");
    }
}
