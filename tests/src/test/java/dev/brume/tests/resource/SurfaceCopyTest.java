package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code StretchRect}, {@code ColorFill}, {@code GetRenderTargetData}, and locks of what the GPU wrote. */
class SurfaceCopyTest extends ResourceScene {
    @Test
    void stretchRectScalesWithItsFilter() {
        Surface source = fourColors(D3DPOOL_DEFAULT);
        device.stretchRect(source, null, device.getBackBuffer(), null, D3DTEXF_POINT);
        assertPixel(RED, 31, 31);
        assertPixel(BLUE, 32, 32);
        Surface pixel = createTarget(1);
        device.stretchRect(source, null, pixel, null, D3DTEXF_LINEAR);
        assertColor(0xFF808080, device.readPixels(pixel).get(0, 0), 1, "the mean of four");
    }

    @Test
    void stretchRectIgnoresTheStateOfDraws() {
        device.setViewport(new Viewport(0, 0, 1, 1, 0, 1));
        device.setRenderState(D3DRS_SCISSORTESTENABLE, true);
        device.setScissorRect(new Rect(0, 0, 1, 1));
        device.setRenderState(D3DRS_COLORWRITEENABLE, 0);
        device.setRenderState(D3DRS_SRGBWRITEENABLE, true);
        device.colorFill(device.getBackBuffer(), new Rect(0, 32, 32, 64), 0x80402010);
        Rect right = new Rect(32, 0, 64, 64);
        device.stretchRect(
                fourColors(D3DPOOL_DEFAULT), new Rect(0, 0, 1, 2), device.getBackBuffer(), right, D3DTEXF_NONE);
        assertQuarters(BLACK, RED, 0x80402010, GREEN);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_X1R5G5B5, D3DFMT_A8B8G8R8, D3DFMT_A16B16G16R16F})
    void stretchRectConvertsBothWays(int format) {
        assumeTrue(device.adapter().checkDeviceFormatConversion(FORMAT, format));
        Surface other = device.createRenderTarget(2, 2, format, D3DMULTISAMPLE_NONE, 0, false);
        device.stretchRect(fourColors(D3DPOOL_DEFAULT), null, other, null, D3DTEXF_NONE);
        assertQuarters(other, RED, WHITE, GREEN, BLUE);
        device.stretchRect(other, null, device.getBackBuffer(), null, D3DTEXF_NONE);
        assertQuarters(RED, WHITE, GREEN, BLUE);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES})
    void aFormatWithoutAlphaConvertsToOpaque(int samples) {
        Surface source = device.createRenderTarget(SIDE, SIDE, D3DFMT_X8R8G8B8, samples, 0, false);
        device.colorFill(source, null, 0x00FF0000);
        device.stretchRect(source, null, device.getBackBuffer(), null, D3DTEXF_NONE);
        assertCenter(RED);
        device.setRenderTarget(0, source);
        drawScreen(0x4000FF00, 0.5f);
        device.stretchRect(source, new Rect(0, 0, 8, 8), device.getBackBuffer(), null, D3DTEXF_LINEAR);
        assertCenter(GREEN);
        Surface plain = device.createOffscreenPlainSurface(2, 2, FORMAT, D3DPOOL_DEFAULT);
        device.stretchRect(source, null, plain, new Rect(1, 0, 2, 2), D3DTEXF_POINT);
        assertQuarters(plain, 0, GREEN, 0, GREEN);
    }

    @Test
    void stretchRectCopiesWithinOneSurface() {
        Surface back = device.getBackBuffer();
        device.stretchRect(fourColors(D3DPOOL_DEFAULT), null, back, null, D3DTEXF_POINT);
        device.stretchRect(back, new Rect(0, 0, 32, 32), back, new Rect(32, 32, 64, 64), D3DTEXF_NONE);
        assertQuarters(RED, WHITE, GREEN, RED);
    }

    @Test
    void stretchRectCopiesAWholeDepthSurfaceAndNoPartOfOne() {
        Surface first = device.getDepthStencilSurface();
        Surface second = device.createDepthStencilSurface(SIDE, SIDE, D3DFMT_D24S8, D3DMULTISAMPLE_NONE, 0, false);
        device.clear(List.of(new Rect(0, 0, 32, 32)), D3DCLEAR_ZBUFFER, 0, 0.25f, 0);
        device.stretchRect(first, null, second, null, D3DTEXF_NONE);
        device.setDepthStencilSurface(second);
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(GREEN, 0.5f);
        assertQuarters(BLACK, GREEN, GREEN, GREEN);
        Rect part = new Rect(0, 0, 8, 8);
        assertInvalid("stretchRect", () -> device.stretchRect(first, part, second, part, D3DTEXF_NONE));
    }

    @Test
    void copiesRefuseTheWrongPool() {
        Surface system = fourColors(D3DPOOL_SYSTEMMEM);
        Surface target = createTarget(2);
        assertInvalid("stretchRect", () -> device.stretchRect(system, null, target, null, D3DTEXF_NONE));
        assertInvalid("colorFill", () -> device.colorFill(system, null, RED));
        assertInvalid("updateSurface", () -> device.updateSurface(target, null, system, 0, 0));
        assertInvalid("getRenderTargetData", () -> device.getRenderTargetData(system, target));
        assertInvalid("getRenderTargetData", () -> device.getRenderTargetData(device.getBackBuffer(), system));
        assertQuarters(system, RED, WHITE, GREEN, BLUE);
    }

    @Test
    void colorFillPacksItsColourInTheSurfacesFormat() {
        Surface plain = device.createOffscreenPlainSurface(2, 1, D3DFMT_R5G6B5, D3DPOOL_DEFAULT);
        Surface target = device.createRenderTarget(2, 1, D3DFMT_R5G6B5, D3DMULTISAMPLE_NONE, 0, true);
        for (Surface surface : List.of(plain, target)) {
            device.colorFill(surface, null, BLUE);
            device.colorFill(surface, new Rect(1, 0, 2, 1), 0x00FF8200);
            assertEquals(
                    0xFC00_001F, surface.lockRect(null, D3DLOCK_READONLY).bits().getInt(0));
            surface.unlockRect();
        }
    }

    @Test
    void getRenderTargetDataTakesThePictureOfThatMoment() {
        Surface copy = device.createOffscreenPlainSurface(SIDE, SIDE, FORMAT, D3DPOOL_SYSTEMMEM);
        drawScreen(0x80402010, 0.5f);
        device.getRenderTargetData(device.getBackBuffer(), copy);
        drawScreen(RED, 0.5f);
        LockedRect locked = copy.lockRect(new Rect(60, 60, 64, 64), D3DLOCK_READONLY);
        assertEquals(0x80402010, locked.bits().getInt(3 * locked.pitch() + 12));
    }

    @Test
    void getRenderTargetDataCopiesFromAndToAnyColourSurfaceOfTheDefaultPool() {
        Surface target = createTarget(2);
        Surface plain = device.createOffscreenPlainSurface(2, 2, FORMAT, D3DPOOL_DEFAULT);
        device.getRenderTargetData(fourColors(D3DPOOL_DEFAULT), target);
        device.getRenderTargetData(target, plain);
        device.stretchRect(plain, null, device.getBackBuffer(), null, D3DTEXF_POINT);
        assertQuarters(RED, WHITE, GREEN, BLUE);
    }

    @Test
    void colorFillTakesWholeBlocksOfACompressedSurface() {
        Surface plain = device.createOffscreenPlainSurface(8, 8, D3DFMT_DXT1, D3DPOOL_DEFAULT);
        device.colorFill(plain, null, RED);
        device.colorFill(plain, new Rect(4, 4, 8, 8), BLUE);
        assertInvalid("colorFill", () -> device.colorFill(plain, new Rect(5, 5, 7, 7), GREEN));
        assertQuarters(plain, RED, RED, RED, BLUE);
    }

    @Test
    void locksAndTheGpuTakeTurnsOnOneSurface() {
        for (Surface surface :
                List.of(createTarget(2), device.createOffscreenPlainSurface(2, 2, FORMAT, D3DPOOL_DEFAULT))) {
            fill(surface, null, 0, RED);
            device.clear(D3DCLEAR_TARGET, GREEN, 1, 0);
            device.stretchRect(device.getBackBuffer(), null, surface, new Rect(1, 0, 2, 2), D3DTEXF_POINT);
            device.colorFill(surface, new Rect(0, 0, 1, 1), WHITE);
            fill(surface, new Rect(1, 1, 2, 2), 0, BLUE);
            assertQuarters(surface, WHITE, GREEN, RED, BLUE);
            device.stretchRect(surface, null, device.getBackBuffer(), null, D3DTEXF_POINT);
            assertQuarters(WHITE, GREEN, RED, BLUE);
        }
    }

    @Test
    void aLockableDepthSurfaceHoldsWhatWasDrawn() {
        Surface depth =
                device.createDepthStencilSurface(SIDE, SIDE, D3DFMT_D16_LOCKABLE, D3DMULTISAMPLE_NONE, 0, false);
        device.setDepthStencilSurface(depth);
        device.clear(D3DCLEAR_ZBUFFER, 0, 1, 0);
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(RED, 0.25f);
        assertEquals(0x4000, depth.lockRect(null, D3DLOCK_READONLY).bits().getShort(0), 1);
        depth.unlockRect();
    }
}
