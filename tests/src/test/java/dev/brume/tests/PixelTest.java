package dev.brume.tests;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.Texture;
import dev.brume.junit.PictureAssertions;
import dev.brume.junit.TestDevice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The base of tests that draw and look. Each finds a new device with a black 64 x 64 {@code A8R8G8B8} back buffer, and
 * with lighting, culling and the depth test off. The device is there from the {@code BeforeEach} methods on.
 */
@Tag("pixels")
@ExtendWith(Validation.class)
public abstract class PixelTest {
    protected static final int SIDE = 64;
    protected static final int CENTER = SIDE / 2;
    protected static final int BLACK = 0xFF000000;
    protected static final int WHITE = 0xFFFFFFFF;
    protected static final int RED = 0xFFFF0000;
    protected static final int GREEN = 0xFF00FF00;
    protected static final int BLUE = 0xFF0000FF;
    protected static final PresentParameters PARAMETERS =
            PresentParameters.of(SIDE, SIDE).withFormat(D3DFMT_A8R8G8B8);

    @TestDevice(width = SIDE, height = SIDE, format = D3DFMT_A8R8G8B8)
    protected Device device;

    @BeforeEach
    protected void prepareDevice() {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, BLACK, 1, 0);
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        device.setRenderState(D3DRS_ZENABLE, false);
    }

    /** Draws a triangle strip of four vertices in the current layout. */
    protected void drawQuad(Vertices vertices) {
        device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, vertices.buffer(), vertices.size() / 4);
    }

    /** Covers the target with a pre-transformed, clockwise quad of one colour, whose coordinates run from 0 to 1. */
    protected void drawScreen(int diffuse, float z) {
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            int u = corner % 2;
            int v = corner / 2;
            vertices.floats(u * SIDE - 0.5f, v * SIDE - 0.5f, z, 1)
                    .ints(diffuse)
                    .floats(u, v);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        drawQuad(vertices);
    }

    /** Returns a managed {@code A8R8G8B8} texture of one level, from its rows. */
    protected Texture texture(int width, int... argb) {
        Texture texture = device.createTexture(width, argb.length / width, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        texture.lockRect(0, null, 0).bits().asIntBuffer().put(argb);
        texture.unlockRect(0);
        return texture;
    }

    /** Asserts the pixel in the middle of the back buffer, within 1 in each channel. */
    protected void assertCenter(int argb) {
        assertPixel(argb, CENTER, CENTER);
    }

    protected void assertPixel(int argb, int x, int y) {
        assertColor(argb, device.readPixels().get(x, y), 1, "at (" + x + ", " + y + ")");
    }

    public static void assertColor(int expected, int actual, int tolerance, String where) {
        PictureAssertions.assertColor(expected, actual, tolerance, where);
    }
}
