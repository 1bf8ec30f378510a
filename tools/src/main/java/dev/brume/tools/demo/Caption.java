package dev.brume.tools.demo;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.LockedRect;
import dev.brume.Texture;
import dev.brume.Viewport;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** The bar of text at the foot of the window. Its device owns its texture. Used from one thread. */
final class Caption {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 56;
    private static final int INSET = 12;
    private static final int PAPER = 0xFF1B2133;
    private static final Lettering STATUS = new Lettering(13, 1.6f, 0.38f, 0xFFFFEEDD);
    private static final Lettering HELP = new Lettering(9, 1.1f, 0.4f, 0xFFB4BBD4);
    private static final int FVF = D3DFVF_XYZRHW | D3DFVF_TEX1;
    private static final int STRIDE = 6 * Float.BYTES;

    private final Device device;
    private final Texture texture;
    private final String help;
    private String status = "";

    Caption(Device device, String help) {
        this.device = device;
        this.help = help;
        this.texture = device.createTexture(WIDTH, HEIGHT, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED);
    }

    void draw(String newStatus) {
        if (!newStatus.equals(status)) {
            status = newStatus;
            letter();
        }
        Viewport window = device.getViewport();
        ByteBuffer corners = ByteBuffer.allocate(4 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (int y : new int[] {0, HEIGHT}) {
            for (int x : new int[] {0, window.width()}) {
                // Half a pixel up and left puts each texel on a pixel.
                corners.putFloat(x - 0.5f)
                        .putFloat(window.height() - HEIGHT + y - 0.5f)
                        .putFloat(0)
                        .putFloat(1);
                corners.putFloat((float) x / WIDTH).putFloat((float) y / HEIGHT);
            }
        }
        device.setFog(Fog.off());
        device.setRenderState(D3DRS_ZENABLE, false);
        device.setVertexShader(null);
        device.setFVF(FVF);
        device.setTexture(0, texture);
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_CLAMP);
        device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, corners.flip(), STRIDE);
    }

    private void letter() {
        Canvas canvas = Canvas.filled(WIDTH, HEIGHT, PAPER);
        STATUS.write(canvas, status, INSET, INSET + STATUS.height());
        HELP.write(canvas, help, INSET, HEIGHT - INSET);
        LockedRect locked = texture.lockRect(0, null, 0);
        IntBuffer texels = locked.bits().asIntBuffer();
        for (int y = 0; y < HEIGHT; y++) {
            texels.put(y * locked.pitch() / Integer.BYTES, canvas.pixels(), y * WIDTH, WIDTH);
        }
        texture.unlockRect(0);
    }
}
