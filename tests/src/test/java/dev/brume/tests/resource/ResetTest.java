package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Material;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.tests.Validation;
import dev.brume.tests.Vertices;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;

/** {@code Reset}: the state goes, the resources stay. */
class ResetTest extends ResourceScene {
    /** Draws with as few calls as can be, so that nearly every state is at its default. */
    private static Pixels drawPlainScene(Device device) {
        Material material = new Material();
        material.diffuse.set(1, 0.5f, 0.25f, 1);
        Texture texture = device.createTexture(2, 1, 1, 0, FORMAT, D3DPOOL_MANAGED);
        texture.lockRect(0, null, 0).bits().putInt(WHITE).putInt(0x80808080);
        texture.unlockRect(0);
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, BLUE, 1, 0);
        device.setMaterial(material);
        device.lightEnable(1, true);
        device.setTexture(0, texture);
        drawTriangle(device);
        return device.readPixels();
    }

    private static void drawTriangle(Device device) {
        Vertices vertices = new Vertices()
                .floats(-1, 1, 0.25f, 0, 0, -1, 0, 0)
                .floats(1, 1, 0.5f, 0, 0, -0.5f, 3, 0)
                .floats(-1, -1, 0.75f, 0, 0, -1, 0, 1);
        device.setFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1);
        device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, vertices.buffer(), 32);
    }

    private void changeMuch() {
        device.setRenderTarget(0, createTarget(16));
        device.setFog(Fog.tableExp(2).color(RED));
        device.setTransform(D3DTS_WORLD, new Matrix4f().scaling(0.5f));
        device.setTransform(D3DTS_VIEW, new Matrix4f().rotationY(0.5f));
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().m33(2));
        device.setRenderState(D3DRS_LIGHTING, true);
        device.setRenderState(D3DRS_AMBIENT, WHITE);
        device.lightEnable(0, true);
        device.setRenderState(D3DRS_NORMALIZENORMALS, true);
        device.setRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CW);
        device.setRenderState(D3DRS_DEPTHBIAS, 0.9f);
        device.setRenderState(D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_RED);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, true);
        device.setRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
        device.setRenderState(D3DRS_SRGBWRITEENABLE, true);
        device.setRenderState(D3DRS_SCISSORTESTENABLE, true);
        device.setTexture(0, texture(1, RED));
        device.setTexture(1, texture(1, GREEN));
        device.setTextureStageState(1, D3DTSS_COLOROP, D3DTOP_ADD);
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
        device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
    }

    @Test
    void afterAResetThePictureIsThatOfANewDevice() {
        PresentParameters parameters = PARAMETERS.withSize(48, 80);
        Pixels expected;
        try (Device fresh =
                Validation.headless(1, 1).presentParameters(parameters).create()) {
            expected = drawPlainScene(fresh);
        }
        assertColor(0xFFFF8040, expected.get(0, 0), 1, "at the first vertex");
        changeMuch();
        drawTriangle(device);
        device.beginScene();
        device.reset(parameters);
        assertEquals(0, drawPlainScene(device).countDifferences(expected, 0));
    }

    @Test
    void resourcesKeepTheirContentsAcrossAReset() {
        Texture managed = texture(1, GREEN);
        Surface target = createTarget(2);
        device.setRenderTarget(0, target);
        drawScreen(RED, 0.5f);
        device.reset(PARAMETERS);
        prepareDevice();
        show(managed);
        assertCenter(GREEN);
        assertQuarters(target, RED, RED, RED, RED);
    }

    @Test
    void aRefusedResetKeepsThePictureAndTheState() {
        drawScreen(GREEN, 0.5f);
        assertThrows(D3DException.class, () -> device.reset(PARAMETERS.withDepthStencilFormat(D3DFMT_DXT1)));
        assertCenter(GREEN);
        assertEquals(D3DCULL_NONE, device.getRenderState(D3DRS_CULLMODE));
    }
}
