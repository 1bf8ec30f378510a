package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.Viewport;
import dev.brume.tests.Vertices;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The depth test with its biases, and the stencil. */
class DepthStencilTest extends PipelineScene {
    @BeforeEach
    void testDepth() {
        device.setRenderState(D3DRS_ZENABLE, true);
    }

    /** Draws over a depth buffer that holds {@code depth}, and returns whether the middle pixel passed. */
    private boolean passesOver(float depth, Runnable draw) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLACK, depth, 0);
        draw.run();
        return device.readPixels().get(CENTER, CENTER) != BLACK;
    }

    private void assertDepth(float expected, Runnable draw) {
        float margin = 0.0005f;
        assertTrue(passesOver(expected + margin, draw), "no further than " + expected);
        assertFalse(passesOver(expected - margin, draw), "no nearer than " + expected);
    }

    private void drawFlat(DrawSize size, float z) {
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        size.drawQuad(device, square(1, z, rest -> rest.ints(WHITE)));
    }

    /** Draws a quad whose depth grows by 1 / 128 with each pixel, and is 0.5 in the middle. */
    private void drawRamp() {
        Vertices vertices = new Vertices();
        for (int y : new int[] {0, SIDE}) {
            vertices.floats(0, y, 0.25f, 1).ints(WHITE).floats(0, 0);
            vertices.floats(SIDE, y, 0.75f, 1).ints(WHITE).floats(0, 0);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        drawQuad(vertices);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_D16, D3DFMT_D24S8, D3DFMT_D32F_LOCKABLE})
    void theBiasIsInUnitsOfDepthInEveryFormat(int format) {
        assumeTrue(device.adapter().checkDepthStencilMatch(D3DFMT_A8R8G8B8, format));
        device.setDepthStencilSurface(device.createDepthStencilSurface(SIDE, SIDE, format, 0, 0, false));
        for (float bias : new float[] {0.125f, -0.002f}) {
            device.setRenderState(D3DRS_DEPTHBIAS, bias);
            assertDepth(0.5f + bias, () -> drawScreen(WHITE, 0.5f));
        }
    }

    @AtBothSizes
    void theBiasIsAddedAfterTheViewportsDepthRange(DrawSize size) {
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0.25f, 0.75f));
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().m33(2));
        device.setRenderState(D3DRS_DEPTHBIAS, 0.125f);
        assertDepth(0.25f + 0.25f * 0.5f + 0.125f, () -> drawFlat(size, 0.5f));
    }

    @AtBothSizes
    void aDepthRangeIsNeverReversed(DrawSize size) {
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0.75f, 0.25f));
        assertDepth(0.75f + 0.5f * 0.001f, () -> drawFlat(size, 0.5f));
    }

    @Test
    void depthIsClearedOverTheViewportEvenPastASmallTarget() {
        device.setRenderTarget(0, device.createRenderTarget(1, 1, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false));
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0, 1));
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 0.25f, 0);
        device.setRenderTarget(0, device.getBackBuffer());
        drawScreen(RED, 0.5f);
        assertCenter(BLACK);
    }

    @AtBothSizes
    void theBiasDoesNotClipWhatIsInsideTheVolume(DrawSize size) {
        device.setRenderState(D3DRS_DEPTHBIAS, -0.25f);
        assertTrue(passesOver(0, () -> drawFlat(size, 0.125f)));
        device.setRenderState(D3DRS_DEPTHBIAS, 0.25f);
        assertTrue(passesOver(1, () -> drawFlat(size, 0.875f)));
    }

    @Test
    void aTinyNegativeBiasLiftsADecalOffItsWall() {
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_LESS);
        drawScreen(RED, 0.5f);
        drawScreen(BLUE, 0.5f);
        assertCenter(RED);
        device.setRenderState(D3DRS_DEPTHBIAS, -1f / (1 << 20));
        drawScreen(GREEN, 0.5f);
        assertCenter(GREEN);
    }

    @Test
    void theSlopeBiasScalesTheDepthsChangeOverOnePixel() {
        device.setRenderState(D3DRS_SLOPESCALEDEPTHBIAS, 8f);
        assertDepth(0.5f + 8f / 128, this::drawRamp);
        assertDepth(0.5f, () -> drawScreen(WHITE, 0.5f));
        device.setRenderState(D3DRS_DEPTHBIAS, -0.125f);
        assertDepth(0.5f + 8f / 128 - 0.125f, this::drawRamp);
    }

    @Test
    void aSurfaceHasTheSameDepthInASmallAndALargeDraw() {
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().perspectiveLH(1, 1, 1, 100, true));
        device.setTransform(
                D3DTS_VIEW, new Matrix4f().translation(0.3f, 0.1f, 7.7f).rotateY(0.3f));
        device.setTransform(
                D3DTS_WORLD, new Matrix4f().rotationXYZ(0.4f, 0.3f, 0.2f).scale(3.1f));
        drawFlat(DrawSize.SMALL, 0.1f);
        long covered = count(WHITE);
        clear();
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_EQUAL);
        drawFlat(DrawSize.LARGE, 0.1f);
        assertTrue(covered > 1000, "covered " + covered);
        assertEquals(covered, count(WHITE));
    }

    @Test
    void depthIsWrittenOnlyUnderBothTheTestAndTheWriteFlag() {
        device.setRenderState(D3DRS_ZWRITEENABLE, false);
        drawScreen(RED, 0.25f);
        device.setRenderState(D3DRS_ZWRITEENABLE, true);
        device.setRenderState(D3DRS_ZENABLE, false);
        drawScreen(RED, 0.25f);
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(GREEN, 0.5f);
        drawScreen(RED, 0.75f);
        assertCenter(GREEN);
    }

    @ParameterizedTest
    @CsvSource({
        D3DSTENCILOP_KEEP + ", 7, 7",
        D3DSTENCILOP_ZERO + ", 7, 0",
        D3DSTENCILOP_REPLACE + ", 7, 66",
        D3DSTENCILOP_INCRSAT + ", 255, 255",
        D3DSTENCILOP_DECRSAT + ", 0, 0",
        D3DSTENCILOP_INVERT + ", 7, 248",
        D3DSTENCILOP_INCR + ", 255, 0",
        D3DSTENCILOP_DECR + ", 0, 255"
    })
    void eachStencilOperationGivesItsValue(int operation, int before, int after) {
        device.clear(D3DCLEAR_STENCIL, 0, 1, before);
        device.setRenderState(D3DRS_STENCILENABLE, true);
        device.setRenderState(D3DRS_STENCILREF, 66);
        device.setRenderState(D3DRS_STENCILPASS, operation);
        drawScreen(RED, 0.5f);
        assertStencil(after, CENTER);
    }

    @Test
    void twoSidedStencilGivesCounterclockwiseTrianglesTheirOwnOperations() {
        device.clear(D3DCLEAR_STENCIL, 0, 1, 10);
        device.setRenderState(D3DRS_STENCILENABLE, true);
        device.setRenderState(D3DRS_TWOSIDEDSTENCILMODE, true);
        device.setRenderState(D3DRS_STENCILPASS, D3DSTENCILOP_INCR);
        device.setRenderState(D3DRS_CCW_STENCILPASS, D3DSTENCILOP_DECR);
        drawAt(D3DPT_TRIANGLELIST, 2, 0, 0, 30, 32, 0, 64, 64, 0, 34, 32, 64, 64);
        assertStencil(11, 10);
        assertStencil(9, 54);
    }

    private void assertStencil(int expected, int x) {
        clear();
        device.setRenderState(D3DRS_STENCILPASS, D3DSTENCILOP_KEEP);
        device.setRenderState(D3DRS_STENCILFUNC, D3DCMP_EQUAL);
        device.setRenderState(D3DRS_STENCILREF, expected);
        drawScreen(GREEN, 0.5f);
        assertPixel(GREEN, x, CENTER);
        device.setRenderState(D3DRS_STENCILREF, expected ^ 1);
        drawScreen(RED, 0.5f);
        assertPixel(GREEN, x, CENTER);
    }
}
