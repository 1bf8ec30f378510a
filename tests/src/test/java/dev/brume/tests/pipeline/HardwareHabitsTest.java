package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.CubeTexture;
import dev.brume.Pixels;
import dev.brume.Rect;
import dev.brume.spirv.Shaders;
import dev.brume.tests.Vertices;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Direct3D 9's hardware does where its reference is silent. */
class HardwareHabitsTest extends PipelineScene {
    private static final int GENERATED = D3DFVF_XYZ | D3DFVF_NORMAL;

    private void pixelShader(String text) {
        device.setPixelShader(device.createPixelShader(Shaders.assemble(text)));
    }

    @ParameterizedTest
    @CsvSource({"0, -1, 0.5", "0.28, -0.96, 0.64", "0.6, -0.8, 0.8"})
    void aSphereMapsMiddleFacesTheViewer(float x, float z, float u) {
        pixelShader("ps_2_0 dcl t0 mov oC0, t0");
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_SPHEREMAP);
        device.setFVF(GENERATED);
        device.drawPrimitiveUP(
                D3DPT_POINTLIST, 1, new Vertices().floats(0, 0, 0.5f, x, 0, z).buffer(), 24);
        assertCenter(Math.round(u * 255) << 16 | 0x8000);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DTOP_BUMPENVMAP, D3DTOP_BUMPENVMAPLUMINANCE})
    void aStageThatBumpsLeavesAlphaAlone(int op) {
        device.setTexture(0, texture(1, WHITE));
        colorOp(0, op, D3DTA_TEXTURE, D3DTA_CURRENT);
        colorOp(1, D3DTOP_SELECTARG1, D3DTA_DIFFUSE, D3DTA_CURRENT);
        drawScreen(0x80FF0000, 0.5f);
        assertCenter(0x80FF0000);
    }

    @Test
    void aPointOfNoSizeIsNotDrawn() {
        device.setRenderState(D3DRS_POINTSIZE, 0f);
        device.setRenderState(D3DRS_POINTSIZE_MIN, 0f);
        drawAt(D3DPT_POINTLIST, 1, 8, 8);
        assertEquals(0, count(WHITE));
        device.setRenderState(D3DRS_POINTSIZE_MIN, 1f);
        drawAt(D3DPT_POINTLIST, 1, 8, 8);
        assertEquals(1, count(WHITE));
    }

    @ParameterizedTest
    @CsvSource({"2, 0, FFCC3300", "4, 2, 80CC3366", "2, 256, FFCC3300"})
    void pretransformedCoordinatesReachAShaderWhole(int components, int flags, String argb) {
        pixelShader("ps_2_0 dcl t0 mov oC0, t0");
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, flags);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_TEX1 | (components == 4 ? D3DFVF_TEXCOORDSIZE4(0) : 0));
        device.drawPrimitiveUP(
                D3DPT_POINTLIST,
                1,
                new Vertices()
                        .floats(CENTER, CENTER, 0, 1, 0.8f, 0.2f, 0.4f, 0.5f)
                        .buffer(),
                32);
        assertCenter(Integer.parseUnsignedInt(argb, 16));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DTTFF_PROJECTED, D3DTTFF_PROJECTED | D3DTTFF_COUNT1, -1})
    void generatedCoordinatesAreProjectedWithoutACount(int flags) {
        drawWithNormalAsCoordinate(flags, 0.5f);
        assertCenter(GREEN);
    }

    @Test
    void aProjectionByZeroReadsTheFirstTexel() {
        drawWithNormalAsCoordinate(D3DTTFF_PROJECTED, 0);
        assertCenter(RED);
    }

    private void drawWithNormalAsCoordinate(int flags, float divisor) {
        device.setTexture(0, texture(2, RED, GREEN));
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_CLAMP);
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACENORMAL);
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, flags);
        device.setFVF(GENERATED);
        drawQuad(square(1, 0.5f, vertex -> vertex.floats(0.4f, 0, divisor)));
    }

    @Test
    void pretransformedVerticesAreClippedByDepthWhateverTheState() {
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_CLIPPING, false);
        drawScreen(RED, 5);
        assertCenter(BLACK);
    }

    @ParameterizedTest
    @CsvSource({"0.4, 7", "0.2, 20", "-0.2, 45"})
    void depthBiasDoesNotTiltATriangleThatTouchesThePlanes(float bias, int columns) {
        assumeTrue(
                device.getDeviceCaps().maxUserClipPlanes > 0,
                "a GPU with no optional feature adds the bias at the vertices");
        device.clear(D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_DEPTHBIAS, bias);
        device.setFVF(D3DFVF_XYZ);
        drawQuad(new Vertices().floats(-1, 1, 0, 1, 1, 1, -1, -1, 0, 1, -1, 1));
        assertEquals(new Rect(0, 0, columns, SIDE), drawnArea());
    }

    @Test
    void normalsFollowTheInverseOfAWholeMatrixThatIsNotAffine() {
        // The inverse's third diagonal entry is 0 here, where that of the upper three rows and columns is 1.
        device.setTransform(D3DTS_WORLD, new Matrix4f(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, -0.5f, 0));
        pixelShader("ps_2_0 dcl t0 mov oC0, t0");
        device.setTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACENORMAL);
        device.setFVF(GENERATED);
        drawQuad(square(1, 1, vertex -> vertex.floats(1, 0, 1)));
        assertCenter(0x00FF0000);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.99, FFFF0000", "0.99, 1, FF00FF00"})
    void aFilterStaysOnOneFaceOfACube(float x, float z, String argb) {
        CubeTexture cube = device.createCubeTexture(2, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        for (int face = 0; face < 6; face++) {
            int color = face == D3DCUBEMAP_FACE_POSITIVE_X ? RED : GREEN;
            cube.lockRect(face, 0, null, 0).bits().asIntBuffer().put(new int[] {color, color, color, color});
            cube.unlockRect(face, 0);
        }
        device.setTexture(0, cube);
        device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.setSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        device.setFVF(D3DFVF_XYZ | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0));
        drawQuad(square(1, 0.5f, vertex -> vertex.floats(x, 0, z)));
        assertCenter(Integer.parseUnsignedInt(argb, 16));
    }

    @ParameterizedTest
    @CsvSource({"texcoord0, xyz", "texcoord0, xy", "normal, xyz"})
    void aComponentArrivesWhateverTheDeclaredMasks(String semantic, String mask) {
        device.setVertexShader(device.createVertexShader(
                Shaders.assemble("vs_3_0 def c0, 0, 0, 0.75, 0 dcl_position v0 dcl_position o0 dcl_" + semantic + " o1."
                        + mask + " mov o0, v0 mov o1.xyz, c0")));
        pixelShader("ps_3_0 dcl_" + semantic + " v0.xy mov oC0, v0.z");
        device.setFVF(D3DFVF_XYZ);
        drawQuad(square(1, 0.5f, vertex -> {}));
        assertCenter(0xBFBFBFBF);
    }

    @Test
    void withoutAntialiasingAMultisampledTargetGetsThePictureOfASingleSample() {
        assumeTrue((device.getDeviceCaps().rasterCaps & D3DPRASTERCAPS_MULTISAMPLE_TOGGLE) != 0);
        Pixels single = drawSlantedQuad(D3DMULTISAMPLE_NONE, true);
        assertEquals(0, single.countDifferences(drawSlantedQuad(D3DMULTISAMPLE_4_SAMPLES, false), 1));
        assertTrue(single.countDifferences(drawSlantedQuad(D3DMULTISAMPLE_4_SAMPLES, true), 1) > 0);
    }

    /** Two of its edges lie on pixel centres, and its texture is steep enough to show a shift. */
    private Pixels drawSlantedQuad(int samples, boolean antialias) {
        device.reset(PARAMETERS.withMultiSampleType(samples));
        prepareDevice();
        device.setRenderState(D3DRS_MULTISAMPLEANTIALIAS, antialias);
        device.setTexture(0, texture(2, RED, GREEN, BLUE, WHITE));
        device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_TEX1);
        drawQuad(new Vertices().floats(8, 8, 0, 1, 0, 0, 24, 8, 0, 1, 2, 0, 8, 24, 0, 1, 0, 2, 32, 40, 0, 1, 3, 4));
        return device.readPixels();
    }
}
