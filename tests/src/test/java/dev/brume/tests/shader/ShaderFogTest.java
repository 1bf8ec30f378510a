package dev.brume.tests.shader;

import static dev.brume.D3D9.*;

import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fog under shaders. The surface is (200, 100, 40) and the fog (20, 60, 220); a vertex has clip z 7.5 and w 30. */
class ShaderFogTest extends ShaderTest {
    private static final String WITHOUT_FOG = "vs_1_1 dcl_position v0 mul oPos, v0, c1.z mov oD0, c0 mov oD1, c1.y";
    private static final String WITH_FOG = WITHOUT_FOG + " mov oFog, c1.x";
    private static final String SURFACE = 200 / 255f + " " + 100 / 255f + " " + 40 / 255f + " 1";

    @BeforeEach
    void setFog() {
        device.setRenderState(D3DRS_FOGENABLE, true);
        device.setRenderState(D3DRS_FOGCOLOR, 0x00143CDC);
        device.setTransform(
                D3DTS_PROJECTION, new Matrix4f().m22(1.01f).m23(1).m32(-1.01f).m33(0));
        device.setRenderState(D3DRS_FOGVERTEXMODE, D3DFOG_EXP);
        device.setRenderState(D3DRS_FOGDENSITY, 0.03f);
        bench.vertexConstants(0, SURFACE + "   0.35 0.9 30 0");
    }

    @Test
    void oFogIsTheFactorItself() {
        assertDraws(WITH_FOG, 83, 74, 157);
    }

    @Test
    void withoutOFogTheFactorIsTheAlphaOfOD1() {
        assertDraws(WITHOUT_FOG, 182, 96, 58);
    }

    @Test
    void withNeitherThereIsOnlyFog() {
        assertDraws("vs_1_1 dcl_position v0 mov oPos, v0 mov oD0, c0", 20, 60, 220);
    }

    @Test
    void tableFogOverridesOFogAndUsesClipW() {
        setTable(10, 60);
        assertDraws(WITH_FOG, 128, 84, 112);
    }

    @Test
    void underAnAffineProjectionTableFogUsesWindowDepth() {
        setTable(0, 1);
        device.setTransform(D3DTS_PROJECTION, new Matrix4f());
        assertDraws(WITH_FOG, 155, 90, 85);
    }

    @Test
    void ps30GetsNoFog() {
        setTable(10, 60);
        bench.pixelShader("ps_3_0 dcl_color v0 mov oC0, v0");
        assertDraws("vs_3_0 dcl_position v0 dcl_position o0 dcl_color o1 mul o0, v0, c1.z mov o1, c0", 200, 100, 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ps_1_1 mov r0, c0", "ps_2_0 mov oC0, c0"})
    void fogIsBlendedAfterThePixelShader(String shader) {
        bench.vertexConstants(0, "0 0 0 0");
        bench.pixelConstants(0, SURFACE);
        bench.pixelShader(shader);
        assertDraws(WITH_FOG, 83, 74, 157);
    }

    @Test
    void oFogIsClampedAtTheVertex() {
        // The left vertices give -30 and the right ones 30, so the factor runs from 0 to 1 across the eight columns.
        bench.vertexShader(WITHOUT_FOG + " mul oFog, v0.x, c1.z");
        bench.drawQuad(0.25f);
        bench.assertPixel(2, 4, color(65, 70, 175));
    }

    private void setTable(float start, float end) {
        device.setRenderState(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
        device.setRenderState(D3DRS_FOGSTART, start);
        device.setRenderState(D3DRS_FOGEND, end);
    }

    private void assertDraws(String vertexShader, int red, int green, int blue) {
        bench.vertexShader(vertexShader);
        bench.drawQuad(0.25f);
        bench.assertResult(color(red, green, blue), 1 / 255f);
    }

    private static String color(int red, int green, int blue) {
        return red / 255f + " " + green / 255f + " " + blue / 255f + " 1";
    }
}
