package dev.brume.tests.resource;

import static dev.brume.D3D9.*;

import dev.brume.CubeTexture;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.Viewport;
import org.junit.jupiter.api.Test;

/** Drawing to textures, and reading them afterwards or at the same time. */
class RenderTargetTest extends ResourceScene {
    @Test
    void aTextureShowsWhatWasDrawnToItUprightAndAtEachMoment() {
        Texture target = createTexture(SIDE, 1, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
        device.setRenderTarget(0, target.getSurfaceLevel(0));
        show(texture(2, RED, WHITE, GREEN, BLUE));
        device.setRenderTarget(0, device.getBackBuffer());
        show(target);
        device.colorFill(target.getSurfaceLevel(0), new Rect(0, 0, SIDE, CENTER), BLACK);
        device.setViewport(new Viewport(CENTER, 0, CENTER, SIDE, 0, 1));
        show(target);
        assertQuarters(RED, BLACK, GREEN, BLUE);
    }

    @Test
    void eachDrawToATextureThatItReadsSeesTheDrawsBeforeIt() {
        Texture target = createTexture(SIDE, 1, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
        device.setRenderTarget(0, target.getSurfaceLevel(0));
        device.clear(D3DCLEAR_TARGET, 0xFF100000, 1, 0);
        device.setTexture(0, target);
        device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_ADD);
        for (int pass = 0; pass < 3; pass++) {
            drawScreen(0xFF002000, 0.5f);
        }
        assertColor(
                0xFF106000, device.readPixels(target.getSurfaceLevel(0)).get(CENTER, CENTER), 0, "after three passes");
    }

    @Test
    void oneLevelCanBeDrawnFromAnotherOfTheSameTexture() {
        Texture target = createTexture(SIDE, 2, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
        device.colorFill(target.getSurfaceLevel(0), null, GREEN);
        device.setRenderTarget(0, target.getSurfaceLevel(1));
        show(target);
        assertQuarters(target.getSurfaceLevel(1), GREEN, GREEN, GREEN, GREEN);
    }

    @Test
    void eachFaceOfACubeIsATargetOfItsOwn() {
        CubeTexture cube = device.createCubeTexture(8, 1, D3DUSAGE_RENDERTARGET, FORMAT, D3DPOOL_DEFAULT);
        for (int face = 0; face < 6; face++) {
            device.setRenderTarget(0, cube.getCubeMapSurface(face, 0));
            drawScreen(BLACK + 40 * face, 0.5f);
        }
        for (int face = 0; face < 6; face++) {
            assertColor(
                    BLACK + 40 * face,
                    device.readPixels(cube.getCubeMapSurface(face, 0)).get(7, 7),
                    0,
                    "face " + face);
        }
    }

    @Test
    void aSmallerTargetUsesTheTopLeftOfALargerDepthSurface() {
        Surface small = createTarget(CENTER);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderTarget(0, small);
        drawScreen(RED, 0.25f);
        device.setRenderTarget(0, device.getBackBuffer());
        drawScreen(GREEN, 0.5f);
        assertQuarters(small, RED, RED, RED, RED);
        assertQuarters(BLACK, GREEN, GREEN, GREEN);
    }

    @Test
    void withoutADepthSurfaceTheDepthTestPasses() {
        device.setDepthStencilSurface(null);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_ZFUNC, D3DCMP_NEVER);
        drawScreen(GREEN, 0.5f);
        assertCenter(GREEN);
    }

    @Test
    void aTextureThatIsClosedWhileBoundIsStillDrawn() {
        Texture texture = texture(1, GREEN);
        device.setTexture(0, texture);
        texture.close();
        drawScreen(WHITE, 0.5f);
        device.setTexture(0, null);
        assertCenter(GREEN);
    }
}
