package dev.brume.tests.shader;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The arithmetic and flow control of vertex shaders, and of pixel shaders from 2.0 on. A row is code that leaves a
 * value in r0, which starts as 0, and that value as worked out from Microsoft's description of the instruction.
 */
class InstructionTest extends ShaderTest {
    /** c0 to c7. The last four are the rows of a matrix. */
    private static final String CONSTANTS = """
            1 2 3 4    0.5 -0.25 2 -3    0 0 0 0    Infinity -Infinity NaN 1e-38
            1 0 0 1    0 2 0 1           0 0 3 1    1 1 1 1
            """;

    /** i0 and i1: count, start and step. */
    private static final int[] INTEGERS = {3, 4, 1, 0, 1000, 7, -2, 0};

    private static final boolean[] BOOLEANS = {true, false};

    @BeforeEach
    void setConstants() {
        bench.vertexConstants(0, CONSTANTS);
        bench.pixelConstants(0, CONSTANTS);
        device.setVertexShaderConstantI(0, INTEGERS, 2);
        device.setPixelShaderConstantI(0, INTEGERS, 2);
        device.setVertexShaderConstantB(0, BOOLEANS, 2);
        device.setPixelShaderConstantB(0, BOOLEANS, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_1_1 | nop mov r0.xw, -c0.wzyx add r0.y, c0, c1 sub r0.z, c0, c1                  | -4 1.75 1 -1
            vs_1_1 | mul r0.xy, c0, c1 mad r0.zw, c0, c1, c0.x                                  | 0.5 -0.5 7 -11
            vs_1_1 | dp3 r0.x, c0, c1 dp4 r0.y, c0, c1 rcp r0.z, c1.y rsq r0.w, c1.y            | 6 -6 -4 2
            vs_1_1 | min r0.xz, c0.x, c1 max r0.yw, c0.x, c1.z                                  | 0.5 2 1 2
            vs_1_1 | slt r0.xy, c0, c1.z sge r0.zw, c0.xyxy, c1.z                               | 1 0 0 1
            vs_1_1 | exp r0.x, c1.w log r0.y, c1.y logp r0.z, c0.w rcp r0.w, c0                 | 0.125 -2 2 0.25
            vs_1_1 | mov r1, c1.y expp r0, r1.x                                                 | 0.5 0.75 0.840896 1
            vs_1_1 | frc r0.xy, c1                                                              | 0.5 0.75 0 0
            vs_1_1 | lit r0, c0.yzzw                                                            | 1 2 81 1
            vs_1_1 | lit r1, c1 lit r2, c1.yxzz mov r0.xy, r1.yz mov r0.zw, r2.xxyz             | 0.5 0 0 0
            vs_1_1 | dst r0, c0, c1                                                             | 1 -0.5 3 -3
            vs_1_1 | mov r0, c0 m4x4 r0, r0, c4                                                 | 5 8 13 10
            vs_1_1 | mov r0, c1 m4x3 r0.xyz, c0, c4                                             | 5 8 13 -3
            vs_1_1 | m3x4 r0, c0, c4                                                            | 1 4 9 6
            vs_1_1 | m3x3 r0.xyz, c0, c5                                                        | 4 9 6 0
            vs_1_1 | m3x2 r0.xy, c0, c6                                                         | 9 6 0 0
            vs_2_0 | abs r0.x, c1.w pow r0.y, c1.w, c0.y lrp r0.z, c1.x, c0, c0.x expp r0.w, c0.z | 3 9 2 8
            vs_2_0 | mov r1, c1 mov r1.z, c2 sgn r0, r1, r2, r3                                 | 1 -1 0 -1
            vs_2_0 | crs r0.xyz, c0, c1                                                         | 4.75 -0.5 -1.25 0
            vs_2_0 | nrm r0, c0.xyyw                                                            | 0.333333 0.666667 0.666667 1.333333
            vs_2_0 | sincos r0.xy, c1.x, c4, c5                                                 | 0.877583 0.479426 0 0
            vs_3_0 | sincos r0.y, c1.x mov r0.x, -c1_abs.w mov_sat r0.zw, c1                    | -3 0.479426 1 0
            ps_2_0 | cmp r0, c1, c0, -c0 cmp r0.z, c2, c1, c0                                   | 1 -2 2 -4
            ps_2_0 | dp2add r0.x, c0, c0, c1.w frc_pp r0.y, c1 mul_sat r0.zw, c0, c1            | 2 0.75 1 0
            ps_3_0 | dcl vPos.xy mul r1, vPos.xy, c0.yz dsx r0.xy, r1 dsy r0.zw, r1.xyxy        | 2 0 0 3
            """)
    void arithmeticFollowsTheReference(String profile, String code, String expected) {
        run(profile, code, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_1_1 | mul r0.xyz, c2, c3 dp4 r0.w, c3, c2                                        | 0 0 0 0
            ps_2_0 | mad r0.xyz, c3, c2, c0 lrp r0.w, c2, c3.x, c0                              | 1 2 3 4
            ps_2_0 | rcp r0.x, c2.x rsq r0.y, c2.x log r0.z, c2.x sub r0.w, r0.x, r0.y          | 3.4028235e38 3.4028235e38 -3.4028235e38 0
            ps_2_0 | pow r0.x, c2.x, c2.x pow r0.y, c2.x, c0.y rcp r0.z, c3.x nrm r1, c2 mov r0.w, r1.x | 1 0 0 0
            ps_2_0 | mov_sat r0.xyz, c3 cmp r0.w, c3.z, c0.x, c0.y                              | 1 0 0 2
            vs_1_1 | slt r0.x, c3.z, c0 sge r0.y, c3.z, c0 min r0.z, c3, c0 max r0.w, c3.z, c0  | 0 0 3 4
            """)
    void zeroInfinityAndNanFollowDirect3D(String profile, String code, String expected) {
        run(profile, code, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_1_1 | def c9, 1.75, 0, 0, 0 mov a0.x, c9.x mov r0, c[a0.x + 4]                   | 0 2 0 1
            vs_1_1 | mov a0.x, c1.y mov r0, c[a0.x + 1]                                         | 1 2 3 4
            vs_2_0 | def c9, 1.75, -1.75, 0, 0 mova a0.xy, c9 add r0, c4[a0.x], c2[a0.y]        | 1 2 6 5
            vs_2_0 | def c5, 9, 8, 7, 6 mova a0.z, c0.x add r0, c4[a0.z], c5                    | 18 16 14 12
            vs_2_0 | mova a0.w, c0.w m3x2 r0.xy, c0, c1[a0.w]                                   | 4 9 0 0
            vs_2_0 | mova a0.x, c1.w mova a0.yz, c3.xxz add r0, c0[a0.x], c0[a0.y] add r0, r0, c0[a0.z] | 0 0 0 0
            vs_2_0 | defi i0, 5, 0, 0, 0 defb b0, false rep i0 add r0, r0, c0 endrep if b0 mov r0, c2 endif | 5 10 15 20
            ps_2_0 | def c0, 9, 8, 7, 6 add r0, c0, c1                                          | 9.5 7.75 9 3
            """)
    void addressesRoundAndDefinitionsWin(String profile, String code, String expected) {
        run(profile, code, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_2_0 | if b0 mov r0.x, c0 else mov r0.y, c0 endif if b1 mov r0.z, c0 else mov r0.w, c0 endif | 1 0 0 4
            vs_2_0 | loop aL, i0 add r0, r0, c[aL] endloop                                      | 1 2 3 3
            vs_2_0 | rep i1 add r0.x, r0, c0 endrep                                             | 255 0 0 0
            vs_2_0 | call l0 callnz l1, b1 callnz l0, !b1 ret label l0 add r0, r0, c0 ret label l1 mov r0, c2 ret | 2 4 6 8
            vs_2_0 | loop aL, i0 call l5 endloop ret label l5 add r0, r0, c1[aL] ret            | 1 3 4 3
            vs_3_0 | defi i2, 2, 1, -1, 0 loop aL, i0 loop aL, i2 add r0, r0, c[aL] endloop add r0, r0, c[aL] endloop | 5.5 7.25 18 6
            vs_2_x | rep i1 add r0.x, r0, c0 break_ge r0.x, c0.w endrep rep i0 add r0.y, r0, c0 break endrep | 4 2 0 0
            vs_2_x | setp_lt p0, c0, c0.z (p0) mov r0, c0 (!p0.z) mov r0.w, c1                  | 1 2 0 -3
            ps_2_x | setp_gt p0, c0, c0.y if p0.z mov r0.x, c0 endif if !p0.w mov r0.y, c0 endif | 1 0 0 0
            ps_3_0 | rep i1 add r0.x, r0, c0 setp_eq p0.y, r0.x, c0.z breakp p0.y endrep        | 3 0 0 0
            ps_3_0 | if_le c0.y, c1.z mov r0.x, c0 endif if_ne c0.y, c1.z mov r0.y, c0 else mov r0.z, c0 endif | 1 0 3 0
            ps_3_0 | setp_ge p0.x, c0.x, c1.x callnz l1, p0.x ret label l1 mov r0, c1 ret       | 0.5 -0.25 2 -3
            """)
    void flowControlFollowsTheReference(String profile, String code, String expected) {
        run(profile, code, expected);
    }

    private void run(String profile, String code, String expected) {
        if (profile.startsWith("vs")) {
            bench.runVertexCode(profile, code);
        } else {
            bench.runPixelCode(profile, code);
        }
        // Vulkan promises a sine to 11 bits.
        bench.assertResult(expected, 1e-3f);
    }
}
