package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Rect;
import dev.brume.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Blending, write masks, the scissor and clears. */
class OutputTest extends PipelineScene {
    private static final int UNDER = D3DCOLOR_ARGB(102, 100, 200, 50);
    private static final int OVER = D3DCOLOR_ARGB(51, 250, 100, 150);

    private void blend(int op, int source, int destination) {
        device.clear(D3DCLEAR_TARGET, UNDER, 1, 0);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, true);
        device.setRenderState(D3DRS_BLENDOP, op);
        device.setRenderState(D3DRS_SRCBLEND, source);
        device.setRenderState(D3DRS_DESTBLEND, destination);
        drawScreen(OVER, 0.5f);
    }

    @Test
    void bothSrcAlphaOverridesTheDestinationFactor() {
        blend(D3DBLENDOP_ADD, D3DBLEND_BOTHSRCALPHA, D3DBLEND_ONE);
        assertCenter(D3DCOLOR_ARGB(92, 130, 180, 70));
    }

    @Test
    void minIgnoresTheFactorsAndAlphaCanHaveItsOwnEquation() {
        device.setRenderState(D3DRS_SEPARATEALPHABLENDENABLE, true);
        device.setRenderState(D3DRS_BLENDOPALPHA, D3DBLENDOP_REVSUBTRACT);
        device.setRenderState(D3DRS_SRCBLENDALPHA, D3DBLEND_BLENDFACTOR);
        device.setRenderState(D3DRS_DESTBLENDALPHA, D3DBLEND_ONE);
        device.setRenderState(D3DRS_BLENDFACTOR, 0x55000000);
        blend(D3DBLENDOP_MIN, D3DBLEND_ZERO, D3DBLEND_ZERO);
        assertCenter(D3DCOLOR_ARGB(85, 100, 100, 50));
    }

    @Test
    void aTargetWithoutAlphaBlendsAsIfItWereOne() {
        device.reset(PARAMETERS.withFormat(D3DFMT_X8R8G8B8));
        device.setRenderState(D3DRS_ZENABLE, false);
        blend(D3DBLENDOP_ADD, D3DBLEND_DESTALPHA, D3DBLEND_INVDESTALPHA);
        assertCenter(D3DCOLOR_XRGB(250, 100, 150));
    }

    @Test
    void theWriteMaskBindsDrawsAndNotClears() {
        device.setRenderState(D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_RED | D3DCOLORWRITEENABLE_ALPHA);
        device.clear(D3DCLEAR_TARGET, UNDER, 1, 0);
        drawScreen(OVER, 0.5f);
        assertCenter(D3DCOLOR_ARGB(51, 250, 200, 50));
    }

    @Test
    void drawsAndClearsStayInsideTheViewportAndTheScissor() {
        device.setViewport(new Viewport(8, 8, 40, 40, 0, 1));
        device.setScissorRect(new Rect(16, 0, 64, 32));
        device.setRenderState(D3DRS_SCISSORTESTENABLE, true);
        drawScreen(RED, 0.5f);
        assertEquals(new Rect(16, 8, 48, 32), drawnArea());
        device.clear(List.of(new Rect(0, 0, 20, 12), new Rect(44, 28, 64, 64)), D3DCLEAR_TARGET, GREEN, 1, 0);
        assertEquals(2 * 16, count(GREEN));
        assertEquals(32 * 24 - 2 * 16, count(RED));
    }

    @Test
    void clearingDepthKeepsColourAndStencil() {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, RED, 0, 5);
        device.clear(List.of(new Rect(0, 0, 8, 8)), D3DCLEAR_ZBUFFER, BLUE, 1, 9);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_STENCILENABLE, true);
        device.setRenderState(D3DRS_STENCILFUNC, D3DCMP_EQUAL);
        device.setRenderState(D3DRS_STENCILREF, 5);
        drawScreen(GREEN, 0.5f);
        assertEquals(64, count(GREEN));
        assertEquals(SIDE * SIDE - 64, count(RED));
    }
}
