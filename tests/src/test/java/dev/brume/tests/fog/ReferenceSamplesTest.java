package dev.brume.tests.fog;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Caps;
import dev.brume.tests.pipeline.DrawSize;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The calls of the "Vertex Fog" and "Pixel Fog" pages of the Direct3D 9 reference, one for one. Floats go in as the
 * bits of a DWORD, as they do there.
 */
@Tag("generic")
class ReferenceSamplesTest extends FogScene {
    private void setupVertexFog(int color, int mode, boolean useRange, float density) {
        float start = 0.5f;
        float end = 0.8f;
        device.setRenderState(D3DRS_FOGENABLE, true);
        device.setRenderState(D3DRS_FOGCOLOR, color);
        if (mode == D3DFOG_LINEAR) {
            device.setRenderState(D3DRS_FOGVERTEXMODE, mode);
            device.setRenderState(D3DRS_FOGSTART, Float.floatToRawIntBits(start));
            device.setRenderState(D3DRS_FOGEND, Float.floatToRawIntBits(end));
        } else {
            device.setRenderState(D3DRS_FOGVERTEXMODE, mode);
            device.setRenderState(D3DRS_FOGDENSITY, Float.floatToRawIntBits(density));
        }
        if (useRange) {
            device.setRenderState(D3DRS_RANGEFOGENABLE, true);
        }
    }

    private void setupPixelFog(int color, int mode) {
        float start = 0.5f;
        float end = 0.8f;
        float density = 0.66f;
        device.setRenderState(D3DRS_FOGENABLE, true);
        device.setRenderState(D3DRS_FOGCOLOR, color);
        if (mode == D3DFOG_LINEAR) {
            device.setRenderState(D3DRS_FOGTABLEMODE, mode);
            device.setRenderState(D3DRS_FOGSTART, Float.floatToRawIntBits(start));
            device.setRenderState(D3DRS_FOGEND, Float.floatToRawIntBits(end));
        } else {
            device.setRenderState(D3DRS_FOGTABLEMODE, mode);
            device.setRenderState(D3DRS_FOGDENSITY, Float.floatToRawIntBits(density));
        }
    }

    private static double factor(int mode, double distance) {
        return switch (mode) {
            case D3DFOG_LINEAR -> (0.8 - distance) / (0.8 - 0.5);
            case D3DFOG_EXP -> Math.exp(-0.66 * distance);
            default -> Math.exp(-Math.pow(0.66 * distance, 2));
        };
    }

    /** Draws a wall at a depth of 0.6, whose corners are 0.75 from the eye. */
    private void drawNearWall() {
        device.setTransform(D3DTS_WORLD, new Matrix4f().scaling(0.015f));
        drawWall(DrawSize.SMALL, 40);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFOG_LINEAR, D3DFOG_EXP, D3DFOG_EXP2})
    void theVertexFogSampleFogsByDepthOrWithTheCapByRange(int mode) {
        setupVertexFog(FOG, mode, false, 0.66f);
        drawNearWall();
        assertFactor(factor(mode, 0.6));

        Caps caps = device.getDeviceCaps();
        setupVertexFog(FOG, mode, (caps.rasterCaps & D3DPRASTERCAPS_FOGRANGE) != 0, 0.66f);
        drawNearWall();
        assertFactor(factor(mode, 0.75));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFOG_LINEAR, D3DFOG_EXP, D3DFOG_EXP2})
    void thePixelFogSampleFogsByZOrWithTheCapByW(int mode) {
        setupPixelFog(FOG, mode);
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().m22(1.25f));
        drawNearWall();
        assertFactor(factor(mode, 0.75));

        Caps caps = device.getDeviceCaps();
        if ((caps.rasterCaps & D3DPRASTERCAPS_WFOG) != 0) {
            device.setTransform(D3DTS_PROJECTION, new Matrix4f().perspectiveLH(1, 1, 0.1f, 10, true));
        }
        drawNearWall();
        assertFactor(factor(mode, 0.6));
    }

    @Test
    void theCapsOfferEveryKindOfFog() {
        Caps caps = device.getDeviceCaps();
        assertEquals(0x310180, caps.rasterCaps & 0x310180, "FOGVERTEX, FOGTABLE, FOGRANGE, WFOG and ZFOG");
        assertEquals(0x80000, caps.shadeCaps & 0x80000, "FOGGOURAUD");
        assertEquals(0x10, caps.lineCaps & 0x10, "FOG");
        assertEquals(0x10000, caps.primitiveMiscCaps & 0x110000, "FOGANDSPECULARALPHA without FOGVERTEXCLAMPED");
    }
}
