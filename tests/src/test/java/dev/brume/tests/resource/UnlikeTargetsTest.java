package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.D3DException;
import dev.brume.Query;
import dev.brume.Surface;
import dev.brume.Viewport;
import dev.brume.tests.PixelTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Targets and depth surfaces of unlike sizes, and targets of the format NULL. */
class UnlikeTargetsTest extends PixelTest {
    private static final int NULL = MAKEFOURCC('N', 'U', 'L', 'L');
    private static final int LAST = SIDE - 1;

    private Surface target(int side, int format) {
        return device.createRenderTarget(side, side, format, D3DMULTISAMPLE_NONE, 0, true);
    }

    private void bindWithWholeViewport(Surface target) {
        device.setRenderTarget(0, target);
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0, 1));
    }

    /** Paints the back buffer green wherever the depth is nearer than 0.5. */
    private void showNearDepth() {
        device.setRenderTarget(0, device.getBackBuffer());
        device.setRenderState(D3DRS_COLORWRITEENABLE, 0xF);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_GREATER);
        drawScreen(GREEN, 0.5f);
    }

    private long countScreen() {
        Query query = device.createQuery(D3DQUERYTYPE_OCCLUSION);
        query.issue(D3DISSUE_BEGIN);
        drawScreen(RED, 0.25f);
        query.issue(D3DISSUE_END);
        return query.getData();
    }

    @Test
    void aSmallTargetThatIsNotWrittenDoesNotLimitDepth() {
        bindWithWholeViewport(target(1, D3DFMT_A8R8G8B8));
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(RED, 0.75f);
        device.setRenderState(D3DRS_COLORWRITEENABLE, 0);
        drawScreen(RED, 0.25f);
        showNearDepth();
        assertPixel(GREEN, 0, 0);
        assertPixel(GREEN, LAST, LAST);
    }

    @Test
    void aSmallTargetLimitsDepthOnceItIsWrittenAgain() {
        Surface small = target(1, D3DFMT_A8R8G8B8);
        bindWithWholeViewport(small);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_COLORWRITEENABLE, 0);
        drawScreen(BLUE, 0.75f);
        device.setRenderState(D3DRS_COLORWRITEENABLE, 0xF);
        drawScreen(RED, 0.25f);
        showNearDepth();
        assertEquals(RED, device.readPixels(small).get(0, 0));
        assertPixel(GREEN, 0, 0);
        assertPixel(BLACK, 1, 1);
    }

    @Test
    void aSmallDepthSurfaceThatDecidesNothingDoesNotLimitColour() {
        device.setDepthStencilSurface(
                device.createDepthStencilSurface(8, 8, D3DFMT_D16, D3DMULTISAMPLE_NONE, 0, false));
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_ZWRITEENABLE, false);
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_ALWAYS);
        drawScreen(RED, 0.5f);
        assertPixel(RED, LAST, LAST);
    }

    @Test
    void clearFillsEachTargetToItsOwnEdgeAndAnUnwrittenOneLimitsNoDraw() {
        assumeTrue(device.getDeviceCaps().numSimultaneousRTs > 1);
        Surface small = target(2, D3DFMT_A8R8G8B8);
        device.setRenderTarget(1, small);
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLUE, 1, 0);
        assertPixel(BLUE, LAST, LAST);
        drawScreen(RED, 0.5f);
        assertPixel(RED, LAST, LAST);
        assertEquals(BLUE, device.readPixels(small).get(1, 1));
    }

    @Test
    void aTargetWithOtherSamplesIsClearedButNotDrawnTo() {
        assumeTrue(device.getDeviceCaps().numSimultaneousRTs > 1);
        Surface other = device.createRenderTarget(SIDE, SIDE, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false);
        device.setRenderTarget(1, other);
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLUE, 1, 0);
        drawScreen(RED, 0.5f);
        assertCenter(RED);
        assertEquals(BLUE, device.readPixels(other).get(1, 1));
        assertThrows(D3DException.class, device::validateDevice);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, SIDE, 2 * SIDE})
    void aNullTargetOfAnySizeLetsDepthBeDrawn(int side) {
        bindWithWholeViewport(target(side, NULL));
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, RED, 0.75f, 0);
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(RED, 0.25f);
        showNearDepth();
        assertPixel(GREEN, LAST, LAST);
    }

    @Test
    void theAlphaTestHoldsUnderANullTarget() {
        bindWithWholeViewport(target(SIDE, NULL));
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_ALPHATESTENABLE, true);
        device.setRenderState(D3DRS_ALPHAFUNC, D3DCMP_GREATER);
        device.setRenderState(D3DRS_ALPHAREF, 0x80);
        drawScreen(0x40FFFFFF, 0.25f);
        showNearDepth();
        assertCenter(BLACK);
    }

    @Test
    void aNullTargetAloneGivesADrawItsSize() {
        device.setDepthStencilSurface(null);
        device.setRenderTarget(0, target(8, NULL));
        device.clear(D3DCLEAR_TARGET, RED, 1, 0);
        assertEquals(8 * 8, countScreen());
    }

    @Test
    void aNullTargetKeepsNothing() {
        Surface nothing = target(SIDE, NULL);
        device.setRenderTarget(0, nothing);
        drawScreen(RED, 0.5f);
        device.colorFill(nothing, null, RED);
        device.stretchRect(device.getBackBuffer(), null, nothing, null, D3DTEXF_NONE);
        assertEquals(0, nothing.lockRect(null, 0).bits().getInt(0));
    }

    @Test
    void aBackBufferCannotBeNull() {
        assertThrows(D3DException.class, () -> device.reset(PARAMETERS.withFormat(NULL)));
    }
}
