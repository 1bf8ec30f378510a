package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.BaseTexture;
import dev.brume.D3DException;
import dev.brume.LockedRect;
import dev.brume.Pixels;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.Texture;
import dev.brume.tests.PixelTest;
import org.junit.jupiter.api.function.Executable;

/** The base of the resource tests: short ways to fill a resource and to see what it holds. */
abstract class ResourceScene extends PixelTest {
    static final int FORMAT = D3DFMT_A8R8G8B8;

    Texture createTexture(int side, int levels, int usage, int pool) {
        return device.createTexture(side, side, levels, usage, FORMAT, pool);
    }

    Surface createTarget(int side) {
        return device.createRenderTarget(side, side, FORMAT, D3DMULTISAMPLE_NONE, 0, true);
    }

    /** Fills a rectangle (null for all) through a lock. */
    static void fill(Surface surface, Rect rect, int flags, int argb) {
        SurfaceDesc desc = surface.getDesc();
        Rect area = rect == null ? new Rect(0, 0, desc.width(), desc.height()) : rect;
        LockedRect locked = surface.lockRect(rect, flags);
        for (int y = 0; y < area.bottom() - area.top(); y++) {
            for (int x = 0; x < area.right() - area.left(); x++) {
                locked.bits().putInt(y * locked.pitch() + x * Integer.BYTES, argb);
            }
        }
        surface.unlockRect();
    }

    /** Returns a surface of 2 x 2 pixels: red and white over green and blue. */
    Surface fourColors(int pool) {
        Surface surface = device.createOffscreenPlainSurface(2, 2, FORMAT, pool);
        surface.lockRect(null, 0).bits().asIntBuffer().put(new int[] {RED, WHITE, GREEN, BLUE});
        surface.unlockRect();
        return surface;
    }

    /** Covers the target with a texture. */
    void show(BaseTexture texture) {
        device.setTexture(0, texture);
        drawScreen(WHITE, 0.5f);
    }

    /** Covers the target with one level of a texture. */
    void showLevel(BaseTexture texture, int level) {
        device.setSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, level);
        show(texture);
    }

    void assertQuarters(int... expected) {
        assertQuarters(device.getBackBuffer(), expected);
    }

    /** Asserts the middle of each quarter of a surface, row by row. */
    void assertQuarters(Surface surface, int... expected) {
        Pixels pixels = device.readPixels(surface);
        for (int quarter = 0; quarter < 4; quarter++) {
            int x = pixels.width() * (1 + quarter % 2 * 2) / 4;
            int y = pixels.height() * (1 + quarter / 2 * 2) / 4;
            assertColor(expected[quarter], pixels.get(x, y), 1, "in quarter " + quarter);
        }
    }

    static void assertInvalid(String call, Executable action) {
        D3DException refusal = assertThrows(D3DException.class, action);
        assertEquals(D3DERR_INVALIDCALL, refusal.code());
        assertTrue(refusal.getMessage().startsWith(call + ":"), refusal.getMessage());
    }
}
