package dev.brume.tests.shader;

import static dev.brume.D3D9.*;

import dev.brume.VertexElement;
import org.junit.jupiter.api.Test;

/** What passes between the stages, when both are shaders and when one is the fixed function. */
class PairingTest extends ShaderTest {
    private static final float TOLERANCE = 0.006f;
    private static final String POSITION_3 = "vs_3_0 dcl_position v0 dcl_position o11 mov o11, v0 ";

    @Test
    void aVertexShaderFeedsTheTextureStagesAndSpecularAdd() {
        bench.bindRamp(0);
        bench.vertexConstants(0, "0.25 0.75 0 0   2 0.4 0.5 1   0.1 0.1 0.1 0");
        bench.vertexShader("vs_1_1 dcl_position v0 mov oPos, v0 mov oT0.xy, c0 mov oD0, c1 mov oD1, c2");
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        // Neither applies under a vertex shader.
        device.setRenderState(D3DRS_LIGHTING, true);
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, 1);
        bench.drawQuad(0.5f);
        bench.assertResult("0.35 0.4 0.2 0.6", TOLERANCE);
    }

    @Test
    void aVertexShaderThatWritesNoColourGivesWhite() {
        bench.vertexShader("vs_2_0 dcl_position v0 mov oPos, v0");
        bench.drawQuad(0.5f);
        bench.assertResult("1 1 1 1", TOLERANCE);
    }

    @Test
    void anInputThatTheVertexLacksIsZeroWithAWOfOne() {
        bench.runVertexCode("vs_1_1", "dcl_normal v5 mov r0, v5");
        bench.assertResult("0 0 0 1", TOLERANCE);
    }

    @Test
    void theFixedFunctionFeedsPixelShadersAndSpecularIsNotAdded() {
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, 0);
        for (String shader : new String[] {
            "ps_1_4 texcrd r1.rgb, t0 mad r0, v0, v1, r1",
            "ps_2_0 dcl v0 dcl v1 dcl t0.xy mul r0, v0, v1 add r0.xy, r0, t0 mov oC0, r0",
            "ps_3_0 dcl_color v3 dcl_color1 v1 dcl_texcoord v0.xy mad oC0, v3, v1, v0"
        }) {
            device.clear(D3DCLEAR_TARGET, 0, 1, 0);
            bench.pixelShader(shader);
            drawScreenTriangle();
            bench.assertResult("0.45 0.66 0.6", TOLERANCE);
        }
    }

    @Test
    void pretransformedVerticesPassByTheVertexShader() {
        bench.vertexShader("vs_1_1 mov oPos, c0 mov oD0, c0");
        drawScreenTriangle();
        bench.assertResult("1 0.4 0.6 1", TOLERANCE);
    }

    @Test
    void shaderModel3LinksBySemanticAndComponent() {
        bench.vertexConstants(0, "1 2 3 4   5 6 7 8");
        bench.vertexShader(POSITION_3 + """
                dcl_normal2 o0.xy  dcl_texcoord12 o0.z  dcl_color o4  dcl_fog o7.w
                mov o0, c0  mov o4, c1  mov o7.w, c1.x""");
        bench.pixelShader("""
                ps_3_0  dcl_texcoord12 v9.z  dcl_fog v9.w  dcl_color v2  dcl_normal2 v5.xy  dcl_tangent v6
                add r0, v9, v5  add r0, r0, v6  mad oC0, v2, v2, r0""");
        bench.drawQuad(0.5f);
        bench.assertResult("26 38 52 69", TOLERANCE);
    }

    @Test
    void tenVaryingsCanBeIndexedOnBothSides() {
        StringBuilder outputs = new StringBuilder();
        StringBuilder inputs = new StringBuilder();
        for (int i = 0; i < 10; i++) {
            outputs.append(" dcl_texcoord%d o%d".formatted(i + 3, i));
            inputs.append(" dcl_texcoord%d v%d".formatted(i + 3, 9 - i));
            bench.vertexConstants(i, i + " 1 0 0");
        }
        bench.vertexShader(POSITION_3 + outputs + " defi i0, 10, 0, 1, 0 loop aL, i0 mov o0[aL], c0[aL] endloop");
        // v7, v8 and v9 hold 2, 1 and 0, and the two after them do not exist.
        bench.pixelShader(
                "ps_3_0" + inputs + " defi i0, 5, 6, 1, 0 loop aL, i0 add r0, r0, v1[aL] endloop mov oC0, r0");
        bench.drawQuad(0.5f);
        bench.assertResult("3 3 0 0", TOLERANCE);
    }

    @Test
    void flatShadingHoldsAShadersColoursButNotItsCoordinates() {
        device.setRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        bench.vertexShader(POSITION_3 + "dcl_color o0 dcl_color2 o1 dcl_texcoord o2 mov o0, v0 mov o1, v0 mov o2, v0");
        bench.pixelShader("ps_3_0 dcl_color v0.x dcl_color2 v1.y dcl_texcoord v2.x"
                + " mov r0.x, v0.x mov r0.y, v1.y mov r0.z, v2.x mov oC0, r0");
        device.setFVF(D3DFVF_XYZ);
        bench.draw(D3DPT_TRIANGLELIST, 1, 3, -1, -1, 0, -1, 3, 0, 3, -1, 0);
        bench.assertPixel(6, 4, "-1 -1 0.5 0");
    }

    @Test
    void pretransformedVerticesHandPs30AnyOfTheirElements() {
        int[] usages = {D3DDECLUSAGE_FOG, D3DDECLUSAGE_NORMAL, D3DDECLUSAGE_TANGENT, D3DDECLUSAGE_BLENDWEIGHT};
        VertexElement[] elements = new VertexElement[usages.length + 1];
        for (int i = 0; i < usages.length; i++) {
            elements[i] = new VertexElement(0, 16 + 4 * i, D3DDECLTYPE_FLOAT1, usages[i], 0);
        }
        elements[usages.length] = new VertexElement(0, 0, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0);
        device.setVertexDeclaration(device.createVertexDeclaration(elements));
        float[] vertices = ShaderBench.numbers("0 0 0 1 2 3 4 5   20 0 0 1 2 3 4 5   0 20 0 1 2 3 4 5");
        bench.pixelShader("ps_3_0 dcl_fog v0.x dcl_normal v1.x dcl_tangent v2.x dcl_blendweight v3.x"
                + " mov r0, v0 mov r0.y, v1.x mov r0.z, v2.x mov r0.w, v3.x mov oC0, r0");
        bench.draw(D3DPT_TRIANGLELIST, 1, 8, vertices);
        bench.assertResult("2 3 4 5", TOLERANCE);
        bench.pixelShader("ps_3_0 dcl_tangent v0.x dcl_binormal v0.y mov oC0, v0");
        bench.draw(D3DPT_TRIANGLELIST, 1, 8, vertices);
        bench.assertResult("4 0 0 0", TOLERANCE);
    }

    @Test
    void anEarlierVertexShaderHandsPs30ItsFogFactor() {
        bench.vertexConstants(0, "0.3 0 0 0");
        bench.vertexShader("vs_2_0 dcl_position v0 mov oPos, v0 mov oFog, c0.x");
        bench.pixelShader("ps_3_0 dcl_fog v0.x mov oC0, v0.x");
        bench.drawQuad(0.5f);
        bench.assertResult("0.3 0.3 0.3 0.3", TOLERANCE);
    }

    /** Draws diffuse (1, 0.4, 0.6, 1), specular (0.2, 0.4, 1, 0) and the coordinates (0.25, 0.5). */
    private void drawScreenTriangle() {
        float diffuse = Float.intBitsToFloat(0xFFFF6699);
        float specular = Float.intBitsToFloat(0x003366FF);
        float[] vertices = new float[24];
        for (int i = 0; i < 3; i++) {
            float[] vertex = {i == 1 ? 20 : 0, i == 2 ? 20 : 0, 0.5f, 1, diffuse, specular, 0.25f, 0.5f};
            System.arraycopy(vertex, 0, vertices, i * vertex.length, vertex.length);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1);
        bench.draw(D3DPT_TRIANGLELIST, 1, 8, vertices);
    }
}
