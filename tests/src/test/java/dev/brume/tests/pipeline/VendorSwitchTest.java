package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.LockedRect;
import dev.brume.Texture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The switches that vendors hid in render and sampler states. */
class VendorSwitchTest extends PipelineScene {
    private static int code(String name) {
        return MAKEFOURCC(name.charAt(0), name.charAt(1), name.charAt(2), name.charAt(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_L8, D3DFMT_A8})
    void fetch4ReadsATexelAndItsThreeNeighbours(int format) {
        Texture texture = device.createTexture(2, 2, 1, 0, format, D3DPOOL_MANAGED);
        LockedRect lock = texture.lockRect(0, null, 0);
        lock.bits().putShort(0, (short) 0x2010).putShort(lock.pitch(), (short) 0x4030);
        texture.unlockRect(0);
        device.setTexture(0, texture);
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
        device.setSamplerState(0, D3DSAMP_BORDERCOLOR, WHITE);
        device.setSamplerState(0, D3DSAMP_MIPMAPLODBIAS, code("GET4"));
        drawScreen(WHITE, 0.5f);
        assertPixel(0x10203040, 4, 4);
        assertPixel(0x40FF20FF, SIDE - 4, SIDE - 4);
        device.setSamplerState(0, D3DSAMP_MIPMAPLODBIAS, code("GET1"));
        drawScreen(WHITE, 0.5f);
        assertPixel(format == D3DFMT_L8 ? 0xFF101010 : 0x10000000, 4, 4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void alphaChoosesTheShareOfSamples(boolean amd) {
        device.reset(PARAMETERS.withMultiSampleType(D3DMULTISAMPLE_4_SAMPLES));
        prepareDevice();
        int state = amd ? D3DRS_POINTSIZE : D3DRS_ADAPTIVETESS_Y;
        device.setRenderState(state, code(amd ? "A2M1" : "ATOC"));
        device.setRenderState(D3DRS_POINTSIZE, 2f);
        device.setRenderState(D3DRS_ALPHATESTENABLE, !amd);
        drawScreen(0x7FFF0000, 0.5f);
        assertColor(0xBF800000, device.readPixels().get(CENTER, CENTER), 0x41, "half covered, within one sample");
        device.setRenderState(state, amd ? code("A2M0") : 0);
        drawScreen(0x7FFF0000, 0.5f);
        assertCenter(0x7FFF0000);
    }

    @Test
    void aCodeLeavesTheSizeOfPointsAlone() {
        assumeTrue(device.getDeviceCaps().maxPointSize >= 3);
        device.setRenderState(D3DRS_POINTSIZE, 3f);
        device.setRenderState(D3DRS_POINTSIZE, code("A2M1"));
        drawAt(D3DPT_POINTLIST, 1, 8, 8);
        assertEquals(9, count(WHITE));
    }

    @Test
    void depthBoundsTestTheStoredDepth() {
        assumeTrue(device.adapter().checkDeviceFormat(0, D3DRTYPE_SURFACE, code("NVDB")));
        device.clear(D3DCLEAR_ZBUFFER, 0, 0.5f, 0);
        device.setRenderState(D3DRS_ADAPTIVETESS_X, code("NVDB"));
        device.setRenderState(D3DRS_ADAPTIVETESS_Z, 0.1f);
        device.setRenderState(D3DRS_ADAPTIVETESS_W, 0.4f);
        drawScreen(RED, 0.2f);
        assertCenter(BLACK);
        device.setRenderState(D3DRS_ADAPTIVETESS_W, 0.6f);
        drawScreen(GREEN, 0.9f);
        assertCenter(GREEN);
    }
}
