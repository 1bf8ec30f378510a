package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.D3DException;
import dev.brume.Rect;
import dev.brume.Surface;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Multisampled targets: coverage, the sample mask and resolving. */
class MultisampleTest extends PipelineScene {
    @BeforeEach
    void takeFourSamples() {
        assumeTrue(device.adapter().checkDeviceMultiSampleType(D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES) > 0);
        device.reset(PARAMETERS.withMultiSampleType(D3DMULTISAMPLE_4_SAMPLES));
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLACK, 1, 0);
    }

    private void drawToTheMiddleOfColumn32() {
        drawAt(D3DPT_TRIANGLESTRIP, 2, -1, -1, 32, -1, -1, 65, 32, 65);
    }

    @Test
    void anEdgeThroughAPixelCoversHalfOfIt() {
        drawToTheMiddleOfColumn32();
        assertPixel(WHITE, 31, 10);
        assertPixel(grey(128), 32, 10);
        assertPixel(BLACK, 33, 10);
    }

    @Test
    void eachSampleHasItsOwnDepth() {
        drawToTheMiddleOfColumn32();
        drawScreen(RED, 0.75f);
        assertCenter(0xFFFF8080);
    }

    @Test
    void theMaskChoosesTheSamplesThatDrawsWriteAndClearsIgnoreIt() {
        device.setRenderState(D3DRS_MULTISAMPLEMASK, 0b0001);
        drawScreen(RED, 0.5f);
        device.setRenderState(D3DRS_MULTISAMPLEMASK, 0b0110);
        drawScreen(GREEN, 0.5f);
        assertCenter(0xFF408000);
        device.clear(D3DCLEAR_TARGET, BLUE, 1, 0);
        assertCenter(BLUE);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_NONMASKABLE})
    void theMaskDoesNotApplyToATargetThatIsNotMaskable(int type) {
        device.reset(PARAMETERS.withMultiSampleType(type));
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLACK, 1, 0);
        device.setRenderState(D3DRS_MULTISAMPLEMASK, 0);
        drawScreen(RED, 0.5f);
        assertCenter(RED);
    }

    @Test
    void stretchRectResolvesWhileItMovesScalesAndConverts() {
        drawToTheMiddleOfColumn32();
        for (int format : new int[] {D3DFMT_A8R8G8B8, D3DFMT_A8B8G8R8}) {
            Surface plain = device.createRenderTarget(SIDE, SIDE, format, D3DMULTISAMPLE_NONE, 0, false);
            device.stretchRect(device.getBackBuffer(), null, plain, null, D3DTEXF_NONE);
            assertColor(grey(128), device.readPixels(plain).get(32, 10), 1, "whole");
            device.stretchRect(
                    device.getBackBuffer(), new Rect(30, 0, 34, 4), plain, new Rect(0, 0, 4, 4), D3DTEXF_NONE);
            assertColor(grey(128), device.readPixels(plain).get(2, 2), 1, "moved");
            device.stretchRect(device.getBackBuffer(), new Rect(30, 0, 34, 4), plain, null, D3DTEXF_POINT);
            assertColor(grey(128), device.readPixels(plain).get(40, 40), 1, "scaled");
        }
    }

    @Test
    void stretchRectFillsEverySampleOfADestination() {
        Surface plain = device.createRenderTarget(8, 8, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false);
        device.colorFill(plain, null, GREEN);
        device.stretchRect(plain, null, device.getBackBuffer(), new Rect(16, 16, 48, 48), D3DTEXF_POINT);
        assertEquals(32 * 32, count(GREEN));
        assertEquals(new Rect(16, 16, 48, 48), drawnArea());
    }

    @Test
    void aDepthSurfaceWithOtherSamplesIsNotTestedAndValidationSaysSo() {
        device.setRenderTarget(
                0, device.createRenderTarget(SIDE, SIDE, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false));
        assertEquals(
                D3DERR_INVALIDCALL,
                assertThrows(D3DException.class, device::validateDevice).code());
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_NEVER);
        drawScreen(RED, 0.5f);
        assertColor(RED, device.readPixels(device.getRenderTarget(0)).get(1, 1), 0, "with the test");
        device.setRenderState(D3DRS_ZENABLE, false);
        assertEquals(1, device.validateDevice());
        drawScreen(GREEN, 0.5f);
        assertColor(GREEN, device.readPixels(device.getRenderTarget(0)).get(1, 1), 0, "without the test");
    }
}
