package dev.brume.tests.shader;

import static dev.brume.D3D9.*;

import dev.brume.CubeTexture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The texture instructions of every profile, and the arithmetic of ps_1_x. Textures 0 to 2 give (u, v, 0.2, 0.6) and
 * texture 3 gives (u, v, w, 0.6), so a result shows the address that was read. After {@code tex t0}, the products of t0
 * with coordinates 1, 2 and 3 are 0.35, 0.5 and 0.7.
 */
class TextureInstructionTest extends ShaderTest {
    private static final float TOLERANCE = 0.006f;

    @BeforeEach
    void setInputs() {
        bench.vertexConstants(ShaderBench.FED, "0.25 0.75 0.5 1.25   0.4 0.2 0.5 0.5   0.6 0.4 0.25 0.4");
        bench.vertexConstants(ShaderBench.FED + 3, "0.2 0.6 1 0.6   0.9 0.7 0.3 0.1   0.05 0.15 2 -1");
        bench.pixelConstants(0, "0.1 0.2 0.3 0.4   0.8 0.6 0.5 0.25   -0.5 2 -3 1   0 0 0 0");
        for (int stage = 0; stage < 3; stage++) {
            bench.bindRamp(stage);
        }
        bench.bindVolumeRamp(3);
        bench.bindLevels(4);
        device.setTextureStageState(1, D3DTSS_BUMPENVMAT00, 0.4f);
        device.setTextureStageState(1, D3DTSS_BUMPENVMAT01, 0.2f);
        device.setTextureStageState(1, D3DTSS_BUMPENVMAT10, -0.2f);
        device.setTextureStageState(1, D3DTSS_BUMPENVMAT11, 0.4f);
        device.setTextureStageState(1, D3DTSS_BUMPENVLSCALE, 2f);
        device.setTextureStageState(1, D3DTSS_BUMPENVLOFFSET, 0.1f);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps_1_1 | mad r0.rgb, v0, c1, c0 +lrp r0.a, c1, v0, c0                               | 0.82 0.62 0.45 0.325
            ps_1_1 | mov r0, c0 mov r0.rgb, r0.a +mov r0.a, r0.b                                | 0.4 0.4 0.4 0.3
            ps_1_1 | mov r0.a, c1.b cnd r0.rgb, r0.a, v0, c0 mov r0.a, v0.b_x2 cnd r0.a, r0.a, c1, c0 | 0.1 0.2 0.3 0.25
            ps_1_1 | mov r0.a, c0 mov r1.a, c0 +cnd r0.rgb, r0.a, c1, c0                        | 0.8 0.6 0.5 0.4
            ps_1_2 | cmp r0.rgb, c2, c0, c1 +dp4 r0.a, c0, c1                                   | 0.8 0.2 0.5 0.45
            ps_1_4 | cnd r0, c1, c0, v0                                                         | 0.1 0.2 0.3 0.1
            ps_1_4 | mov r0.r, c1_bias mov r0.g, c1_bx2 mov r0.b, 1-c0 mov r0.a, c0_x2          | 0.3 0.2 0.7 0.8
            ps_1_4 | mov r0.r, -c0_bias mov r0.g, -c0_bx2 mov r0.b, -c2_x2.r mov_d4 r0.a, c1.r  | 0.4 0.6 1 0.2
            ps_1_4 | mov_x8 r0.r, c0 mov_x4 r0.g, c0 mov_d2 r0.b, c0 mov_d8 r0.a, c0            | 0.8 0.8 0.15 0.05
            ps_1_4 | mov_x4 r1, c1 mov_x4_sat r2, c1 mul r0.rg, r1, c0 mul r0.ba, r2, c0        | 0.32 0.48 0.3 0.4
            ps_1_1 | def c3, 4, 4, -4, 4 mul r1, c2, c3 mul r0, r1, c1                          | 0 0.6 0.5 0.25
            ps_1_1 | add r0, v1, -c2.r                                                          | 0.55 0.65 1 0.5
            ps_1_4 | bem r1.rg, c0, c1 phase mov r0, r1                                         | 0.3 0.6 0 0
            """)
    void earlyArithmeticFollowsTheReference(String profile, String code, String expected) {
        bench.runPixelCode(profile, code);
        bench.assertResult(expected, TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps_1_1 | tex t0 mov r0, t0                                                          | 0.25 0.75 0.2 0.6
            ps_1_1 | texcoord t1 mov r0, t1                                                     | 0.4 0.2 0.5 1
            ps_1_1 | tex t0 texbem t1, t0 mov r0, t1                                            | 0.35 0.55 0.2 0.6
            ps_1_1 | tex t0 texbeml t1, t0 mov r0, t1                                           | 0.175 0.275 0.1 0.3
            ps_1_1 | tex t0 texreg2ar t1, t0 mov r0, t1                                         | 0.6 0.25 0.2 0.6
            ps_1_1 | tex t0 texreg2gb t1, t0 mov r0, t1                                         | 0.75 0.2 0.2 0.6
            ps_1_2 | tex t0 texreg2rgb t3, t0 mov r0, t3                                        | 0.25 0.75 0.2 0.6
            ps_1_2 | tex t0 texdp3 t2, t0 mov r0, t2                                            | 0.5 0.5 0.5 0.5
            ps_1_2 | tex t0 texdp3tex t1, t0 mov r0, t1                                         | 0.35 0.031 0.2 0.6
            ps_1_1 | tex t0 texm3x2pad t1, t0 texm3x2tex t2, t0 mov r0, t2                      | 0.35 0.5 0.2 0.6
            ps_1_2 | tex t0 texm3x3pad t1, t0 texm3x3pad t2, t0 texm3x3 t3, t0 mov r0, t3       | 0.35 0.5 0.7 1
            ps_1_1 | tex t0 texm3x3pad t1, t0 texm3x3pad t2, t0 texm3x3tex t3, t0 mov r0, t3    | 0.35 0.5 0.7 0.6
            ps_1_1 | tex t0 texm3x3pad t1, t0 texm3x3pad t2, t0 texm3x3spec t3, t0, c0 mov r0, t3 | 0.18 0.2 0.26 0.6
            ps_1_1 | tex t0 texm3x3pad t1, t0 texm3x3pad t2, t0 texm3x3vspec t3, t0 mov r0, t3  | 0.145 0.522 0.69 0.6
            ps_1_4 | texcrd r1.rg, t0_dw.xyw texcrd r2.rgb, t1.xyw mov r0.rg, r1 mov r0.b, r2   | 0.2 0.6 0.5 0
            ps_1_4 | texcrd r1.rgb, t1 phase texld r0, r1_dz                                    | 0.8 0.4 0.2 0.6
            ps_1_4 | texld r3, t2 mov r0, r3                                                    | 0.6 0.4 0.25 0.6
            """)
    void earlyAddressingFollowsTheReference(String profile, String code, String expected) {
        bench.runPixelCode(profile, code);
        bench.assertResult(expected, TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps_2_0 | dcl t1 dcl_volume s3 texld r0, t1, s3                                      | 0.4 0.2 0.5 0.6
            ps_2_0 | dcl t0 dcl_2d s1 texldp r0, t0, s1                                         | 0.2 0.6 0.2 0.6
            ps_2_0 | dcl t0 dcl_2d s9 texld r0, t0, s9                                          | 0 0 0 1
            ps_3_0 | dcl_texcoord v0 dcl_2d s0 texld r0, v0.yx, s0.wzyx                         | 0.6 0.2 0.25 0.75
            ps_3_0 | dcl_2d s4 texldl r0, c2.y, s4                                              | 0.4 0 0 1
            ps_2_x | def c4, 0.5, 0, 0, 0 dcl_2d s4 texldd r0, c0, s4, c4, c4.yx                | 0.4 0 0 1
            ps_3_0 | def c4, 0.125, 3, 0, 0 dcl vPos.xy dcl_2d s4 mul r1, vPos, c4.x mov r1.w, c4.y texldb r0, r1, s4 | 0.6 0 0 1
            """)
    void laterSamplingFollowsTheReference(String profile, String code, String expected) {
        bench.runPixelCode(profile, code);
        bench.assertResult(expected, TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps_1_1 | texkill t0 mov r0, c1                         | 1 1 -1 1 | 1 0 1 -1
            ps_1_4 | texcrd r1.rgb, t0 phase texkill r1 mov r0, c1 | -1 1 1 1 | 0 0 0 -1
            ps_2_0 | dcl t0 texkill t0 mov r0, c1                  | 1 1 1 -1 | 0 1 1 1
            """)
    void texkillDropsAPixelWithANegativeComponent(String profile, String code, String killed, String kept) {
        bench.vertexConstants(ShaderBench.FED, killed);
        bench.runPixelCode(profile, code);
        bench.assertResult(ShaderBench.UNTOUCHED, 0);
        bench.vertexConstants(ShaderBench.FED, kept);
        bench.drawQuad(0.5f);
        bench.assertResult("0.8 0.6 0.5 0.25", TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ps_1_3 | tex t0 texm3x2pad t1, t0 texm3x2depth t2, t0 mov r0, c0 | 0.7
            ps_1_4 | mov r5, c0 mov r5.g, c1.r phase texdepth r5 mov r0, c0  | 0.125
            ps_1_4 | mov r5.r, c0 phase texdepth r5 mov r0, c0               | 1
            ps_2_0 | mov oDepth, c0.z                                        | 0.3
            """)
    void aShadersDepthReplacesThatOfTheTriangle(String profile, String code, float depth) {
        device.setRenderState(D3DRS_ZENABLE, true);
        device.clear(D3DCLEAR_ZBUFFER, 0, 0.9f, 0);
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_ALWAYS);
        bench.runPixelCode(profile, code);

        device.setRenderState(D3DRS_ZFUNC, D3DCMP_LESS);
        device.clear(D3DCLEAR_TARGET, 0xFF0000FF, 0, 0);
        bench.pixelShader("ps_2_0 mov oC0, c1");
        bench.drawQuad(Math.min(depth + 0.01f, 1));
        bench.assertResult(ShaderBench.UNTOUCHED, 0);
        bench.drawQuad(depth - 0.01f);
        bench.assertResult("0.8 0.6 0.5 0.25", TOLERANCE);
    }

    @Test
    void theProjectedFlagDividesForPs11AndNotForPs14() {
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_PROJECTED);
        bench.runPixelCode("ps_1_1", "tex t0 mov r0, t0");
        bench.assertResult("0.2 0.6 0.2 0.6", TOLERANCE);
        bench.runPixelCode("ps_1_4", "texld r0, t0");
        bench.assertResult("0.25 0.75 0.2 0.6", TOLERANCE);
    }

    @Test
    void aCubeIsReadInTheDirectionOfTheLargestComponent() {
        CubeTexture cube = device.createCubeTexture(1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        for (int face = 0; face < 6; face++) {
            ShaderBench.fill(cube.lockRect(face, 0, null, 0), 1, 0x33 * face << 16);
            cube.unlockRect(face, 0);
        }
        device.setTexture(15, cube);
        bench.runPixelCode("ps_3_0", "dcl_texcoord v0 dcl_cube s15 texld r0, -v0, s15");
        bench.assertResult(0.2f * D3DCUBEMAP_FACE_NEGATIVE_Y + " 0 0 0", TOLERANCE);
    }

    @Test
    void aVertexShaderReadsItsOwnSamplersAtTheLevelInW() {
        bench.bindLevels(D3DVERTEXTEXTURESAMPLER0 + 1);
        bench.bindRamp(D3DVERTEXTEXTURESAMPLER0 + 3);
        bench.vertexConstants(0, "0.5 0.5 0 2   0.28125 0.53125 0 0");
        bench.runVertexCode("vs_3_0", "dcl_2d s1 dcl_2d s3 texldl r0, c1, s3 texldl r1, c0, s1 mov r0.z, r1.x");
        bench.assertResult("0.28125 0.53125 0.4 0.6", TOLERANCE);
    }
}
