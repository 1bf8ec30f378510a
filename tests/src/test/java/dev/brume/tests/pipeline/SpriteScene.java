package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Draws black pre-transformed columns, one pixel wide at a depth of a half, under changing white fog.
 * {@code sprite-scene.keys} was recorded from exactly these calls.
 */
final class SpriteScene {
    /** The grey of each column: no fog, a specular alpha of 0xC0, and linear tables that end at 1 and 2. */
    static final int[] GREYS = {0, 63, 128, 64, 63, 128, 0, 64};

    private static final int STRIDE = 24;

    private SpriteScene() {}

    static void play(Device device) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFFFF0000, 1, 0);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR);
        device.setRenderState(D3DRS_FOGCOLOR, 0xFFFFFFFF);
        for (int x = 0; x < GREYS.length; x++) {
            device.setRenderState(D3DRS_FOGENABLE, GREYS[x] != 0);
            device.setRenderState(D3DRS_FOGTABLEMODE, GREYS[x] == 63 ? D3DFOG_NONE : D3DFOG_LINEAR);
            device.setRenderState(D3DRS_FOGEND, GREYS[x] == 128 ? 1f : 2f);
            ByteBuffer quad = ByteBuffer.allocate(4 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
            for (int corner = 0; corner < 4; corner++) {
                quad.putFloat(x - .5f + corner % 2)
                        .putFloat(corner < 2 ? -.5f : 8)
                        .putFloat(.5f)
                        .putFloat(1);
                quad.putInt(0xFF000000).putInt(0xC0000000);
            }
            device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, quad.flip(), STRIDE);
        }
    }
}
