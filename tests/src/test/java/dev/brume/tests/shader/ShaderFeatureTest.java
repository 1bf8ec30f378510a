package dev.brume.tests.shader;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.D3DException;
import dev.brume.GeometryBuffer;
import dev.brume.IndexBuffer;
import dev.brume.StateBlock;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexElement;
import dev.brume.spirv.Shaders;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What comes with shaders: their special registers, targets, instancing, shadow maps and state blocks. */
class ShaderFeatureTest extends ShaderTest {
    private static final float TOLERANCE = 0.005f;

    @Test
    void vPosCountsWholePixelsFromTheTopLeft() {
        bench.runPixelCode("ps_3_0", "dcl vPos.xy mov r0.xy, vPos");
        bench.assertPixel(0, 0, "0 0");
        bench.assertPixel(5, 2, "5 2");
    }

    @Test
    void vFaceIsPositiveForClockwiseTriangles() {
        bench.pixelConstants(0, "1 1 1 1");
        bench.runPixelCode("ps_3_0", "dcl vFace cmp r0, vFace, c0, -c0");
        bench.assertResult("1 1 1 1", 0);
        bench.draw(D3DPT_TRIANGLELIST, 1, 3, -1, -1, 0, 3, -1, 0, -1, 3, 0);
        bench.assertResult("-1 -1 -1 -1", 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vs_1_1 dcl_position v0 mov oPos, v0 mov oPts, c0.y",
                "vs_3_0 dcl_position v0 dcl_position o0 dcl_psize o1 mov o0, v0 mov o1, c0.y"
            })
    void aShaderSetsThePointSizeWithinTheLimits(String shader) {
        assumeTrue(device.getDeviceCaps().maxPointSize >= 5);
        bench.vertexConstants(0, "0 5 0 0");
        bench.pixelConstants(0, "1 0 0 0");
        bench.vertexShader(shader);
        bench.pixelShader((shader.startsWith("vs_3") ? "ps_3_0" : "ps_2_0") + " mov oC0, c0");
        device.setFVF(D3DFVF_XYZ);
        device.setRenderState(D3DRS_POINTSIZE_MAX, 3f);
        bench.draw(D3DPT_POINTLIST, 1, 3, 0, 0, 0.5f);
        bench.assertPixel(5, 3, "1 0 0 0");
        bench.assertPixel(6, 4, ShaderBench.UNTOUCHED);
        device.setRenderState(D3DRS_POINTSIZE_MAX, 64f);
        bench.draw(D3DPT_POINTLIST, 1, 3, 0, 0, 0.5f);
        bench.assertPixel(6, 2, "1 0 0 0");
        bench.assertPixel(7, 4, ShaderBench.UNTOUCHED);
    }

    @Test
    void underAVertexShaderClipPlanesAreInClipSpace() {
        assumeTrue(device.getDeviceCaps().maxUserClipPlanes >= 3);
        device.setClipPlane(2, new Vector4f(1, 0, 0, 0));
        device.setRenderState(D3DRS_CLIPPLANEENABLE, 1 << 2);
        bench.vertexShader("vs_1_1 dcl_position v0 mov oPos, v0 mov oPos.x, -v0");
        bench.drawQuad(0.5f);
        bench.assertPixel(3, 4, ShaderBench.UNTOUCHED);
        bench.assertPixel(5, 4, "1 1 1 1");
    }

    @Test
    void fourTargetsEachGetTheirOutputThroughTheirMask() {
        assumeTrue(device.getDeviceCaps().numSimultaneousRTs >= 4);
        Surface[] others = {bench.floatTarget(), bench.floatTarget(), bench.floatTarget()};
        for (int i = 0; i < others.length; i++) {
            device.setRenderTarget(i + 1, others[i]);
        }
        device.clear(D3DCLEAR_TARGET, 0, 1, 0);
        device.setRenderState(D3DRS_COLORWRITEENABLE2, D3DCOLORWRITEENABLE_GREEN);
        bench.pixelConstants(0, "1 2 3 4");
        bench.runPixelCode("ps_2_0", "mov r0, c0 mov oC1, -c0 mov oC2, c0.w mov oC3, c0.wzyx");
        bench.assertResult("1 2 3 4", 0);
        bench.assertPixel(others[0], 4, 4, "-1 -2 -3 -4", 0);
        bench.assertPixel(others[1], 4, 4, "0 4 0 0", 0);
        bench.assertPixel(others[2], 4, 4, "4 3 2 1", 0);
    }

    @Test
    void aDepthTextureIsComparedWithTheThirdCoordinate() {
        Texture shadow = device.createTexture(8, 8, 1, D3DUSAGE_DEPTHSTENCIL, D3DFMT_D24X8, D3DPOOL_DEFAULT);
        device.setDepthStencilSurface(shadow.getSurfaceLevel(0));
        device.clear(D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
        device.setDepthStencilSurface(null);
        device.setTexture(0, shadow);
        bench.pixelConstants(0, "1 1 0.9 2   1 1 1.1 2");
        bench.runPixelCode("ps_2_0", "dcl_2d s0 texldp r0, c0, s0 texldp r1, c1, s0 mov r0.y, r1.x");
        bench.assertResult("1 0", 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void instanceDataAdvancesOnceInItsFrequency(int divisor) {
        IndexBuffer indices = device.createIndexBuffer(6, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED);
        write(indices, ByteBuffer.wrap(new byte[] {0, 0, 1, 0, 2, 0}));
        device.setIndices(indices);
        // A triangle over column 0; each instance has its own step to the right, and each datum a colour.
        device.setStreamSource(0, vertices(-1.1f, -2, -1.1f, 4, -0.8f, -2), 0, 8);
        device.setStreamSource(1, vertices(0, 0.5f, 1, 1.5f), 0, 4);
        device.setStreamSource(2, vertices(10, 20, 30, 40), 0, 4);
        device.setStreamSourceFreq(0, D3DSTREAMSOURCE_INDEXEDDATA | 4);
        device.setStreamSourceFreq(1, D3DSTREAMSOURCE_INSTANCEDATA | 1);
        device.setStreamSourceFreq(2, D3DSTREAMSOURCE_INSTANCEDATA | divisor);
        device.setVertexDeclaration(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT2, D3DDECLUSAGE_POSITION, 0),
                new VertexElement(1, 0, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_TEXCOORD, 0),
                new VertexElement(2, 0, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_TEXCOORD, 1)));
        bench.vertexShader("""
                vs_3_0  dcl_position v0  dcl_texcoord v1  dcl_texcoord1 v2  dcl_position o0  dcl_texcoord o1
                mov o0, v0  add o0.x, v0, v1  mov o1, v2""");
        bench.pixelShader("ps_3_0 dcl_texcoord v0 mov oC0, v0");
        device.beginScene();
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 1);
        device.endScene();
        for (int instance = 0; instance < 4; instance++) {
            bench.assertPixel(2 * instance, 4, 10 * (instance / divisor + 1) + " 0 0 1");
            bench.assertPixel(2 * instance + 1, 4, ShaderBench.UNTOUCHED);
        }
    }

    @Test
    void aStateBlockHoldsTheShaderAndConstantsOfItsStage() {
        setConstants(1);
        bench.vertexShader(
                "vs_2_0 dcl_position v0 mov oPos, v0 rep i15 add r0.x, r0, c255 endrep if b15 mov r0.y, c255 endif"
                        + " mov oT0, r0");
        bench.pixelShader(
                "ps_2_x dcl t0 mov r0, t0 rep i15 add r0.z, r0, c31 endrep if b15 mov r0.w, c31 endif mov oC0, r0");
        StateBlock vertex = device.createStateBlock(D3DSBT_VERTEXSTATE);
        StateBlock pixel = device.createStateBlock(D3DSBT_PIXELSTATE);
        setConstants(2);
        StateBlock all = device.createStateBlock(D3DSBT_ALL);
        assertDraws("4 0 4 0");
        device.setVertexShader(null);
        vertex.apply();
        assertDraws("1 1 4 0");
        device.setPixelShader(null);
        pixel.apply();
        assertDraws("1 1 1 1");
        all.apply();
        assertDraws("4 0 4 0");
    }

    @Test
    void aRecordedBlockHoldsOnlyTheConstantsThatWereSet() {
        bench.pixelConstants(0, "1 1 1 1   2 2 2 2");
        device.beginStateBlock();
        bench.pixelConstants(1, "5 5 5 5");
        StateBlock block = device.endStateBlock();
        bench.runPixelCode("ps_2_0", "mov r0, c0 mov r0.y, c1");
        bench.assertResult("1 2", 0);
        bench.pixelConstants(0, "3 3 3 3");
        block.apply();
        assertDraws("3 5");
    }

    @Test
    void aDefinitionDoesNotChangeTheDevicesConstant() {
        bench.pixelConstants(0, "1 2 3 4");
        bench.runPixelCode("ps_2_0", "def c0, 9, 9, 9, 9 mov r0, c0");
        bench.runPixelCode("ps_2_0", "mov r0, c0");
        bench.assertResult("1 2 3 4", 0);
    }

    @Test
    void badBytecodeIsRefusedAtCreationAndTheDeviceGoesOn() {
        int[] tokens = Shaders.assemble("ps_2_0 mov oC0, c0");
        D3DException cut = assertThrows(D3DException.class, () -> device.createPixelShader(Arrays.copyOf(tokens, 3)));
        assertEquals(D3DERR_INVALIDCALL, cut.code());
        assertTrue(cut.getMessage().matches("createPixelShader: .*byte offset 12.*cut short.*"), cut.getMessage());
        assertThrows(D3DException.class, () -> device.createVertexShader(tokens));
        bench.pixelConstants(0, "1 2 3 4");
        device.setPixelShader(device.createPixelShader(tokens));
        assertDraws("1 2 3 4");
    }

    /** Sets the last register of each kind to {@code value}; the boolean is true for 1. */
    private void setConstants(int value) {
        String floats = (value + " ").repeat(4);
        bench.vertexConstants(255, floats);
        bench.pixelConstants(31, floats);
        device.setVertexShaderConstantI(15, new int[] {value, 0, 0, 0}, 1);
        device.setPixelShaderConstantI(15, new int[] {value, 0, 0, 0}, 1);
        device.setVertexShaderConstantB(15, new boolean[] {value == 1}, 1);
        device.setPixelShaderConstantB(15, new boolean[] {value == 1}, 1);
    }

    private void assertDraws(String expected) {
        bench.drawQuad(0.5f);
        bench.assertResult(expected, TOLERANCE);
    }

    private VertexBuffer vertices(float... values) {
        VertexBuffer buffer = device.createVertexBuffer(values.length * Float.BYTES, 0, 0, D3DPOOL_MANAGED);
        write(buffer, ShaderBench.bytes(values));
        return buffer;
    }

    private static void write(GeometryBuffer buffer, ByteBuffer contents) {
        buffer.lock(0, 0, 0).put(contents);
        buffer.unlock();
    }
}
