package dev.brume.tests.embedding;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.D3DException;
import dev.brume.GammaRamp;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.tests.PixelTest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Swap chains without a window. */
class SwapChainTest extends PixelTest {
    private static final int A = 0xFFFF0000;
    private static final int B = 0xFF00FF00;
    private static final int C = 0xFF0000FF;
    private static final int D = 0xFF808080;
    private static final int NOTHING = 0xFF000000;
    private static final PresentParameters ROW = PresentParameters.of(4, 1);
    private static final SwapOptions COPY = SwapOptions.DEFAULT.withSwapEffect(D3DSWAPEFFECT_COPY);

    private int[] backBuffers() {
        return IntStream.range(0, device.getSwapChain(0).getSwapOptions().backBufferCount())
                .map(index -> device.readPixels(device.getBackBuffer(index)).get(0, 0))
                .toArray();
    }

    private int[] front(SwapChain chain) {
        try (Surface copy = device.createOffscreenPlainSurface(4, 1, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM)) {
            chain.getFrontBufferData(copy);
            return device.readPixels(copy).toArray();
        }
    }

    private void fill(SwapChain chain, int... columns) {
        for (int x = 0; x < columns.length; x++) {
            device.colorFill(chain.getBackBuffer(0), new Rect(x, 0, x + 1, 1), columns[x]);
        }
    }

    private static void assertInvalid(String words, Executable call) {
        D3DException refusal = assertThrows(D3DException.class, call);
        assertEquals(D3DERR_INVALIDCALL, refusal.code());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES})
    void presentingRotatesTheContentsWhileSurfacesAndBindingsStay(int samples) {
        device.reset(ROW.withMultiSampleType(samples), SwapOptions.DEFAULT.withBackBufferCount(3));
        Surface last = device.getBackBuffer(2);
        device.colorFill(device.getBackBuffer(0), null, A);
        device.colorFill(device.getBackBuffer(1), null, B);
        device.setRenderTarget(0, last);
        device.clear(D3DCLEAR_TARGET, C, 1, 0);
        device.present();
        assertArrayEquals(new int[] {B, C, A}, backBuffers());
        assertEquals(A, front(device.getSwapChain(0))[0]);
        assertSame(last, device.getBackBuffer(2));
        assertSame(last, device.getRenderTarget(0));

        device.clear(D3DCLEAR_TARGET, D, 1, 0);
        device.present();
        assertArrayEquals(new int[] {C, D, B}, backBuffers());
    }

    @Test
    void aDrawAfterPresentingReachesTheNewBackBufferThoughNoStateChanged() {
        device.reset(ROW, SwapOptions.DEFAULT.withBackBufferCount(2));
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        device.setRenderState(D3DRS_ZENABLE, D3DZB_FALSE);
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        ByteBuffer triangle = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
        for (int color : new int[] {A, B, C}) {
            triangle.putFloat(-4).putFloat(-4).putFloat(0).putInt(color);
            triangle.putFloat(12).putFloat(-4).putFloat(0).putInt(color);
            triangle.putFloat(-4).putFloat(12).putFloat(0).putInt(color);
            device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle.flip(), 16);
            device.present();
        }
        assertArrayEquals(new int[] {B, C}, backBuffers());
    }

    @Test
    void flippingTradesALoneBackBufferWithTheFrontBuffer() {
        device.reset(ROW, SwapOptions.DEFAULT.withSwapEffect(D3DSWAPEFFECT_FLIP));
        for (int color : new int[] {A, B}) {
            device.clear(D3DCLEAR_TARGET, color, 1, 0);
            device.present();
        }
        assertArrayEquals(new int[] {A}, backBuffers());
        assertEquals(B, front(device.getSwapChain(0))[0]);
    }

    @Test
    void rectanglesAreClippedAndLeaveTheRestOfTheFrontBuffer() {
        try (SwapChain chain = device.createAdditionalSwapChain(ROW, COPY)) {
            fill(chain, D, D, D, D);
            chain.present();
            fill(chain, A, B, C, NOTHING);
            assertArrayEquals(new int[] {D, D, D, D}, front(chain));

            chain.present(new Rect(-9, -9, 1, 9), new Rect(1, 0, 2, 1));
            assertArrayEquals(new int[] {D, A, D, D}, front(chain));
            chain.present(new Rect(1, 0, 3, 1), new Rect(3, 0, 5, 1));
            assertArrayEquals(new int[] {D, A, D, B}, front(chain));
            chain.present(null, new Rect(-2, 0, 2, 1));
            assertArrayEquals(new int[] {C, NOTHING, D, B}, front(chain));
            chain.present(new Rect(2, 0, 2, 1), null);
            chain.present(null, new Rect(Integer.MIN_VALUE, 0, 0, Integer.MAX_VALUE));
            assertArrayEquals(new int[] {C, NOTHING, D, B}, front(chain));
            assertArrayEquals(
                    new int[] {A, B, C, NOTHING},
                    device.readPixels(chain.getBackBuffer(0)).toArray());
        }
    }

    @Test
    void anAdditionalChainHasNoIndexNorDepthAndOutlivesAReset() {
        try (SwapChain chain = device.createAdditionalSwapChain(ROW, SwapOptions.DEFAULT.withBackBufferCount(0))) {
            fill(chain, A, B, C, D);
            device.reset(PresentParameters.of(2, 2));
            chain.present();
            assertArrayEquals(new int[] {A, B, C, D}, front(chain));
            assertEquals(ROW.withDepthStencilFormat(D3DFMT_UNKNOWN), chain.getPresentParameters());
            assertEquals(1, chain.getSwapOptions().backBufferCount());
            assertEquals(1, device.getNumberOfSwapChains());
            assertInvalid("getSwapChain: index is 1", () -> device.getSwapChain(1));
            assertInvalid("getBackBuffer: index is 1", () -> chain.getBackBuffer(1));
        }
    }

    @Test
    void aBoundBackBufferOutlivesItsChain() {
        SwapChain chain = device.createAdditionalSwapChain(ROW, SwapOptions.DEFAULT);
        Surface buffer = chain.getBackBuffer(0);
        device.setRenderTarget(0, buffer);
        chain.close();
        device.clear(D3DCLEAR_TARGET, B, 1, 0);
        assertEquals(B, device.readPixels(buffer).get(3, 0));
        assertInvalid("present: this object is closed", chain::present);
    }

    @Test
    void theRampAndTheOptionsOutliveAResetAndTheRampChangesNoSurface() {
        assertEquals(GammaRamp.IDENTITY, device.getGammaRamp());
        device.setGammaRamp(GammaRamp.ofGamma(2));
        device.reset(ROW, COPY);
        device.reset(ROW);
        device.getSwapChain(0).close();
        device.clear(D3DCLEAR_TARGET, D, 1, 0);
        device.present();
        assertEquals(COPY, device.getSwapChain(0).getSwapOptions());
        assertEquals(
                GammaRamp.MAX * Math.sqrt(64 / 255.0), device.getGammaRamp().green()[64], 0.5);
        assertArrayEquals(new int[] {D}, backBuffers());
        assertEquals(D, front(device.getSwapChain(0))[0]);
    }

    @Test
    void whatDirect3dForbidsIsRefusedAndChangesNothing() {
        Surface before = device.getBackBuffer();
        assertInvalid("backBufferCount is 4", () -> device.reset(ROW, SwapOptions.DEFAULT.withBackBufferCount(4)));
        assertInvalid("one back buffer", () -> device.reset(ROW, COPY.withBackBufferCount(2)));
        assertInvalid("swapEffect is 0", () -> device.createAdditionalSwapChain(ROW, COPY.withSwapEffect(0)));
        assertInvalid("presentationInterval 0x3", () -> device.reset(ROW.withPresentationInterval(3)));
        assertInvalid("D3DPOOL_SYSTEMMEM", () -> device.getFrontBufferData(before));
        assertInvalid("blue has 255 values", () -> GammaRamp.of(new int[256], new int[256], new int[255]));
        assertInvalid("gamma is NaN", () -> GammaRamp.ofGamma(Double.NaN));
        assertSame(before, device.getBackBuffer());
    }
}
