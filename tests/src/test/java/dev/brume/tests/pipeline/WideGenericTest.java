package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.PipelineMode;
import dev.brume.Texture;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Validation;
import dev.brume.tests.Vertices;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one generic pipeline that GPUs get, which declares all eight stages. A software driver never chooses it by itself. */
@ExtendWith(Validation.class)
class WideGenericTest {
    private static final String UNLINKED = "brume.vulkan.unlinked";
    private static final String HARDWARE = "brume.vulkan.hardware";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onePipelineDrawsAnyStagesBordersAndFog(boolean withoutLibraries) {
        assumeFalse(
                Validation.headless(8, 8).adapter().description().contains("SwiftShader"),
                "SwiftShader takes too long to compile a shader that it is never given outside this test");
        System.setProperty(UNLINKED, Boolean.toString(withoutLibraries));
        System.setProperty(HARDWARE, "true");
        try (Device device =
                Validation.headless(8, 8).pipelineMode(PipelineMode.GENERIC).create()) {
            Texture texture = device.createTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
            texture.lockRect(0, null, 0).bits().putInt(0xFF804020);
            texture.unlockRect(0);
            device.setTexture(0, texture);
            device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
            device.setSamplerState(0, D3DSAMP_BORDERCOLOR, 0xFF0000FF);
            assertDraws(0xFF402010, device, 0.5f);
            assertDraws(0xFF000080, device, 1.5f);

            // Stage 1 has no texture, so it reads an alpha of 1 and not its stand-in's.
            device.setRenderState(D3DRS_TEXTUREFACTOR, 0xFFC86428);
            device.setTextureStageState(1, D3DTSS_COLOROP, D3DTOP_BLENDTEXTUREALPHA);
            device.setTextureStageState(1, D3DTSS_COLORARG1, D3DTA_TFACTOR);
            assertDraws(0xFFC86428, device, 0.5f);

            // At depth 0.5, a quarter of (200, 100, 40) survives in (20, 60, 220).
            device.setFog(Fog.tableLinear(0.2f, 0.6f).color(0xFF143CDC));
            assertDraws(0xFF4146AF, device, 0.5f);
            assertEquals(0, device.statistics().hits());
        } finally {
            System.clearProperty(HARDWARE);
            System.clearProperty(UNLINKED);
        }
    }

    private static void assertDraws(int expected, Device device, float u) {
        Vertices triangle = new Vertices();
        for (int corner = 0; corner < 3; corner++) {
            triangle.floats(corner == 1 ? 20 : 0, corner == 2 ? 20 : 0, 0.5f, 1)
                    .ints(0xFF808080)
                    .floats(u, 0.5f);
        }
        device.setRenderState(D3DRS_ZENABLE, false);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle.buffer(), triangle.size() / 3);
        PixelTest.assertColor(expected, device.readPixels().get(4, 4), 1, "at u = " + u);
    }
}
