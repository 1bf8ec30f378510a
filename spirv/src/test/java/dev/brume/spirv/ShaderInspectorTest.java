package dev.brume.spirv;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.internal.key.ShaderCode.Input;
import dev.brume.internal.key.ShaderCode.Usage;
import dev.brume.spirv.bytecode.ShaderInspector;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a device is told of a shader. */
class ShaderInspectorTest {
    @Test
    void aVertexShaderReportsItsInputsOutputsAndLastMatrixRow() {
        assertEquals(
                new Usage(List.of(new Input(3, D3DDECLUSAGE_NORMAL, 1)), 0, 0b100, 0b10, true, 12, false),
                usage("vs_1_1 dcl_normal1 v3 m4x4 oPos, v3, c8 mov oT2, v3 mov oD1, v3 mov oFog, v3.x"));
    }

    @Test
    void theOutputsOfShaderModel3CountBySemantic() {
        assertEquals(
                new Usage(List.of(), 0b100, 0b1000, 0, true, 0, true),
                usage("vs_3_0 dcl_texcoord3 o0 dcl_texcoord9 o1 dcl_fog o2.x dcl_2d s2 texldl o0, c0[a0.x], s2"));
    }

    @Test
    void anEarlyTextureInstructionUsesTheStageOfItsDestination() {
        assertEquals(
                new Usage(List.of(), 0b1101, 0b0111, 1, false, 0, false),
                usage("ps_1_1 tex t0 texm3x2pad t1, t0 texm3x2tex t2, t0 texreg2ar t3, t2 mov r0, t3"));
        assertEquals(new Usage(List.of(), 0b10, 0b110000, 1, false, 0, false), usage("ps_1_4 texld r1, t4 texkill t5"));
    }

    @Test
    void aPixelShaderReportsTheTargetsThatItWrites() {
        assertEquals(
                new Usage(List.of(), 0, 0, 0b0101, false, 2, false), usage("ps_2_0 dcl_2d s0 mov oC0, c0 mov oC2, c1"));
    }

    @Test
    void whatFollowsTheEndTokenIsNoPartOfTheShader() {
        int[] tokens = Shaders.assemble("ps_1_1 mov r0, v0");
        assertArrayEquals(
                tokens, ShaderInspector.inspect(Arrays.copyOf(tokens, 100)).tokens());
    }

    private static Usage usage(String text) {
        return ShaderInspector.inspect(Shaders.assemble(text)).usage();
    }
}
