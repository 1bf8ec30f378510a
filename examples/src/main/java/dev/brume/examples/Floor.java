package dev.brume.examples;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Viewport;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.joml.Matrix4f;

/** The scene of the examples: a chequered floor that fades into fog. */
public final class Floor {
    /** The colour of the fog, and of the sky behind it. */
    public static final int SKY = 0xFF8090A0;

    private static final int TILES = 40;
    private static final int STRIDE = 16;
    private static final int[] CORNERS = {0, 0, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0};

    private final ByteBuffer vertices =
            ByteBuffer.allocate(TILES * TILES * 6 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);

    /** Builds the tiles. */
    public Floor() {
        for (int x = -TILES / 2; x < TILES / 2; x++) {
            for (int z = -TILES / 2; z < TILES / 2; z++) {
                for (int i = 0; i < CORNERS.length; i += 2) {
                    vertices.putFloat(x + CORNERS[i]).putFloat(0).putFloat(z + CORNERS[i + 1]);
                    vertices.putInt((x + z) % 2 == 0 ? 0xFFC04020 : 0xFFF0E0C0);
                }
            }
        }
        vertices.flip();
    }

    /** Draws to the device's targets, without clearing them, as seen in a direction given in radians. */
    public void draw(Device device, float heading) {
        Viewport viewport = device.getViewport();
        float aspect = (float) viewport.width() / viewport.height();
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().perspectiveLH(1f, aspect, 0.5f, 50f, true));
        device.setTransform(D3DTS_VIEW, new Matrix4f().rotateY(heading).translate(0, -1.5f, 0));
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setFog(Fog.tableLinear(3f, 16f).color(SKY));
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        device.beginScene();
        device.drawPrimitiveUP(D3DPT_TRIANGLELIST, TILES * TILES * 2, vertices, STRIDE);
        device.endScene();
    }
}
