package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.VertexBuffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.IntConsumer;
import org.joml.Matrix4f;

/** The calls of one frame of each workload. They match, call for call, the C++ program that the other layers run. */
final class Workloads {
    static final List<String> NAMES = List.of("draws", "churn", "sprites", "terrain", "cold");

    private static final int[] OPS = {
        D3DTOP_MODULATE,
        D3DTOP_MODULATE2X,
        D3DTOP_ADD,
        D3DTOP_ADDSIGNED,
        D3DTOP_ADDSMOOTH,
        D3DTOP_BLENDTEXTUREALPHA,
        D3DTOP_SUBTRACT
    };
    private static final int SPRITE_BYTES = 4 * Scene.STRIDE;

    private final Device device;
    private final Scene scene;
    private final Matrix4f world = new Matrix4f();
    private final byte[] spriteBytes = new byte[SPRITE_BYTES];
    private final ByteBuffer sprite = ByteBuffer.wrap(spriteBytes).order(ByteOrder.LITTLE_ENDIAN);
    private int ringPosition = Scene.RING_VERTICES;

    Workloads(Device device) {
        this.device = device;
        scene = new Scene(device);
    }

    /** Returns what draws a frame of a workload, given the frame's number. */
    IntConsumer named(String name) {
        return switch (name) {
            case "draws" -> frame -> draws(frame, 20_000);
            case "churn" -> this::churn;
            case "sprites" -> this::sprites;
            case "terrain" -> this::terrain;
            case "cold" -> this::cold;
            default -> throw new IllegalArgumentException("no workload is named " + name + "; use one of " + NAMES);
        };
    }

    /** Small objects, with only the world matrix changing. Most face away, so the calls cost more than the pixels. */
    void draws(int frame, int count) {
        use(scene.quad, scene.quadIndices);
        setFog(2);
        for (int i = 0; i < count; i++) {
            drawQuad(i % 20_000 / 2, frame, i % 14 != 0 ? -.003f : .003f);
        }
    }

    /** 2,500 small objects, each with another fog, texture, stage operation and blend than the one before. */
    private void churn(int frame) {
        use(scene.quad, scene.quadIndices);
        for (int i = 0; i < 2500; i++) {
            setFog(i);
            device.setRenderState(D3DRS_FOGEND, 100f + i % 50);
            device.setTexture(0, scene.textures[i % 8]);
            device.setTextureStageState(0, D3DTSS_COLOROP, i / 9 % 2 != 0 ? D3DTOP_MODULATE : D3DTOP_ADDSIGNED);
            device.setRenderState(D3DRS_ALPHABLENDENABLE, i / 18 % 2);
            drawQuad(i * 4, frame, .003f);
        }
    }

    /** 10,000 sprites fogged by specular alpha: half through a dynamic buffer, half through a user pointer. */
    private void sprites(int frame) {
        device.setFVF(Scene.SPRITE);
        device.setRenderState(D3DRS_FOGTABLEMODE, D3DFOG_NONE);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, true);
        device.setStreamSource(0, scene.ring, 0, Scene.STRIDE);
        for (int i = 0; i < 10_000; i++) {
            drawSprite(i, frame);
        }
    }

    private void drawSprite(int i, int frame) {
        if (i % 50 == 0) {
            device.setTexture(0, scene.textures[i / 50 % 8]);
        }
        for (int corner = 0; corner < 4; corner++) {
            int column = corner % 2;
            int row = corner / 2;
            int line = i / 100;
            int at = corner * Scene.STRIDE;
            sprite.putFloat(at, i % 100 * 12f + column * (i % 7 != 0 ? -4 : 4) + frame % 8)
                    .putFloat(at + 4, line * 7f + row * 4);
            sprite.putFloat(at + 8, .5f)
                    .putFloat(at + 12, 1)
                    .putInt(at + 16, 0xC0FFFFFF)
                    .putInt(at + 20, i % 256 << 24);
            sprite.putFloat(at + 24, column / 64f).putFloat(at + 28, row / 64f);
        }
        if (i >= 5000) {
            device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, sprite, Scene.STRIDE);
            return;
        }
        ringPosition %= Scene.RING_VERTICES;
        int flags = ringPosition != 0 ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD;
        scene.ring.lock(ringPosition * Scene.STRIDE, SPRITE_BYTES, flags).put(spriteBytes);
        scene.ring.unlock();
        device.drawPrimitive(D3DPT_TRIANGLESTRIP, ringPosition, 2);
        ringPosition += 4;
    }

    /** A landscape that fills most of the screen: 32,768 lit triangles, two textures, table fog. */
    private void terrain(int frame) {
        use(scene.land, scene.landIndices);
        setFog(7);
        place(frame % 16 * .1f, -12, 0, 1);
        device.setTexture(1, scene.textures[1]);
        device.setTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
        device.setTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        int side = Scene.CELLS + 1;
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, side * side, 0, Scene.CELLS * Scene.CELLS * 2);
    }

    /** Each frame shows 20 materials, of which two have never been drawn before. */
    private void cold(int frame) {
        use(scene.quad, scene.quadIndices);
        device.setTexture(1, scene.textures[1]);
        for (int i = 0; i < 20; i++) {
            int material = Math.max(0, frame * 2 - i);
            setFog(material);
            device.setTextureStageState(0, D3DTSS_COLOROP, OPS[material % 7]);
            device.setTextureStageState(1, D3DTSS_COLOROP, OPS[material / 7 % 7]);
            device.setTextureStageState(1, D3DTSS_TEXCOORDINDEX, material % 2 != 0 ? D3DTSS_TCI_CAMERASPACENORMAL : 0);
            device.setRenderState(D3DRS_SPECULARENABLE, material / 2 % 2);
            drawQuad(i * 506 + 5, frame, .03f);
        }
    }

    /** Draws one quad under one of the nine kinds of fog. */
    void foggedQuad(int kind) {
        use(scene.quad, scene.quadIndices);
        setFog(kind);
        drawQuad(5062, 0, .03f);
    }

    private void use(VertexBuffer vertices, IndexBuffer indices) {
        device.setFVF(Scene.VERTEX);
        device.setStreamSource(0, vertices, 0, Scene.STRIDE);
        device.setIndices(indices);
    }

    private void place(float x, float y, float z, float size) {
        device.setTransform(
                D3DTS_WORLD, world.set(size, 0, 0, 0, 0, Math.abs(size), 0, 0, 0, 0, Math.abs(size), 0, x, y, z, 1));
    }

    /** Quad i of a grid 125 wide, at one of 16 depths, and the same size on the screen at each. A negative size faces away. */
    private void drawQuad(int i, int frame, float size) {
        float z = 10 + (i * 7 + frame) % 16 * 5;
        int row = i / 125;
        place((i % 125 - 62) * .015f * z, (row - 40) * .013f * z, z, size * z);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 4, 0, 2);
    }

    /** Nine kinds of fog: three formulas, each by vertex depth, vertex range and table. */
    private void setFog(int kind) {
        int formula = 1 + kind % 3;
        int source = kind / 3 % 3;
        device.setRenderState(D3DRS_FOGVERTEXMODE, source == 2 ? D3DFOG_NONE : formula);
        device.setRenderState(D3DRS_FOGTABLEMODE, source == 2 ? formula : D3DFOG_NONE);
        device.setRenderState(D3DRS_RANGEFOGENABLE, source == 1);
    }
}
