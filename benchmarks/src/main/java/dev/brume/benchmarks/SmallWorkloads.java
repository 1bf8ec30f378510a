package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The calls of one frame of the workloads that draw quads, or one large mesh. */
final class SmallWorkloads {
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

    private static final VarHandle FLOATS =
            MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final Device device;
    private final Scene scene;
    private final byte[] spriteBytes = new byte[SPRITE_BYTES];
    private final ByteBuffer sprite = ByteBuffer.wrap(spriteBytes).order(ByteOrder.LITTLE_ENDIAN);
    private int ringPosition = Scene.RING_VERTICES;

    SmallWorkloads(Scene scene) {
        this.scene = scene;
        device = scene.device;
    }

    /** 20,000 small objects, with only the world matrix changing. Most face away, so calls cost more than pixels. */
    void draws(int frame) {
        scene.use(scene.quad, scene.quadIndices);
        scene.setFog(2);
        for (int i = 0; i < 20_000; i++) {
            drawQuad(i / 2, frame, i % 14 != 0 ? -.003f : .003f);
        }
    }

    /** 2,500 small objects, each with another fog, texture, stage operation and blend than the one before. */
    void churn(int frame) {
        scene.use(scene.quad, scene.quadIndices);
        for (int i = 0; i < 2500; i++) {
            scene.setFog(i);
            device.setRenderState(D3DRS_FOGEND, 100f + i % 50);
            device.setTexture(0, scene.textures[i % 8]);
            device.setTextureStageState(0, D3DTSS_COLOROP, i / 9 % 2 != 0 ? D3DTOP_MODULATE : D3DTOP_ADDSIGNED);
            device.setRenderState(D3DRS_ALPHABLENDENABLE, i / 18 % 2);
            drawQuad(i * 4, frame, .003f);
        }
    }

    /** 10,000 sprites fogged by specular alpha: half through a dynamic buffer, half through a user pointer. */
    void sprites(int frame) {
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
            FLOATS.set(spriteBytes, at, i % 100 * 12f + column * (i % 7 != 0 ? -4 : 4) + frame % 8);
            FLOATS.set(spriteBytes, at + 4, line * 7f + row * 4);
            FLOATS.set(spriteBytes, at + 8, .5f);
            FLOATS.set(spriteBytes, at + 12, 1f);
            INTS.set(spriteBytes, at + 16, 0xC0FFFFFF);
            INTS.set(spriteBytes, at + 20, i % 256 << 24);
            FLOATS.set(spriteBytes, at + 24, column / 64f);
            FLOATS.set(spriteBytes, at + 28, row / 64f);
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
    void terrain(int frame) {
        scene.use(scene.land, scene.landIndices);
        scene.setFog(7);
        scene.place(frame % 16 * .1f, -12, 0, 1);
        device.setTexture(1, scene.textures[1]);
        device.setTextureStageState(1, D3DTSS_COLOROP, D3DTOP_MODULATE2X);
        device.setTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        int side = Scene.CELLS + 1;
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, side * side, 0, Scene.CELLS * Scene.CELLS * 2);
    }

    /** Each frame shows 20 materials, of which two have never been drawn before. */
    void cold(int frame) {
        scene.use(scene.quad, scene.quadIndices);
        device.setTexture(1, scene.textures[1]);
        for (int i = 0; i < 20; i++) {
            int material = Math.max(0, frame * 2 - i);
            scene.setFog(material);
            device.setTextureStageState(0, D3DTSS_COLOROP, OPS[material % 7]);
            device.setTextureStageState(1, D3DTSS_COLOROP, OPS[material / 7 % 7]);
            device.setTextureStageState(1, D3DTSS_TEXCOORDINDEX, material % 2 != 0 ? D3DTSS_TCI_CAMERASPACENORMAL : 0);
            device.setRenderState(D3DRS_SPECULARENABLE, material / 2 % 2);
            drawQuad(i * 506 + 5, frame, .03f);
        }
    }

    /** Draws one quad under one of the nine kinds of fog. */
    void foggedQuad(int kind) {
        scene.use(scene.quad, scene.quadIndices);
        scene.setFog(kind);
        drawQuad(5062, 0, .03f);
    }

    /** Quad i of a grid 125 wide, at one of 16 depths, and the same size on the screen at each. A negative size faces away. */
    private void drawQuad(int i, int frame, float size) {
        float z = 10 + (i * 7 + frame) % 16 * 5;
        int row = i / 125;
        scene.place((i % 125 - 62) * .015f * z, (row - 40) * .013f * z, z, size * z);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 4, 0, 2);
    }
}
