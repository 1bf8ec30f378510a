package consumer;

import static dev.brume.D3D9.*;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Pixels;
import dev.brume.textures.TextureLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Draws a red wall a quarter of the way into blue fog, and fails unless it is a quarter blue. */
public final class FoggedFrame {
    private static final int SIZE = 64;
    private static final int STRIDE = 20;
    private static final float DEPTH = 0.25f;
    private static final int BLUE = 0xFF0000FF;
    private static final int QUARTER_BLUE = 0xFFBF0040;

    /** A TGA file of one red pixel. */
    private static final byte[] RED_TGA = {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, 0, (byte) 0xFF};

    private FoggedFrame() {}

    /** Writes the frame to the PNG file that the one argument names. */
    public static void main(String[] args) throws IOException {
        try (Device device = Brume.headless(SIZE, SIZE).create()) {
            device.setRenderState(D3DRS_LIGHTING, false);
            device.setTexture(0, TextureLoader.of(device).load(new ByteArrayInputStream(RED_TGA)));
            device.setFog(Fog.vertexLinear(0, 1).color(BLUE));
            device.setFVF(D3DFVF_XYZ | D3DFVF_TEX1);
            device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
            device.beginScene();
            device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, wall(), STRIDE);
            device.endScene();

            Pixels frame = device.readPixels();
            frame.writePng(Path.of(args[0]));
            Pixels centre = Pixels.of(1, 1, new int[] {frame.get(SIZE / 2, SIZE / 2)});
            if (centre.countDifferences(Pixels.of(1, 1, new int[] {QUARTER_BLUE}), 1) != 0) {
                throw new AssertionError("expected %08X but drew %08X".formatted(QUARTER_BLUE, centre.get(0, 0)));
            }
        }
    }

    /** One clockwise triangle that covers the view. */
    private static ByteBuffer wall() {
        ByteBuffer vertices = ByteBuffer.allocate(3 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        vertices.putFloat(-2).putFloat(-2).putFloat(DEPTH).putFloat(0).putFloat(0);
        vertices.putFloat(-2).putFloat(6).putFloat(DEPTH).putFloat(0).putFloat(0);
        vertices.putFloat(6).putFloat(-2).putFloat(DEPTH).putFloat(0).putFloat(0);
        return vertices.flip();
    }
}
