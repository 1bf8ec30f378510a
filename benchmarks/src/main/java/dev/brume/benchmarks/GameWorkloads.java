package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Light;
import dev.brume.LockedRect;
import dev.brume.Material;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.joml.Vector4f;

/** The workloads with the shape of a game's frame: meshes of 49 to 196 vertices, each with its own material. */
final class GameWorkloads {
    static final int SHADED_EFFECTS = 8;
    static final int DEBUT_EFFECTS = 128;

    private static final int OBJECTS = 1500;
    private static final int OPAQUE_OBJECTS = 1300;
    private static final int BONE_REGISTERS = 60;
    private static final int OBJECT_REGISTERS = 7;

    private final Device device;
    private final Scene scene;
    private final Level level;
    private final Light lamp = new Light();
    private final Material material = new Material();
    private final float[] bones = new float[4 * BONE_REGISTERS];
    private final float[] constants = new float[4 * OBJECT_REGISTERS];
    private final float[] glow = new float[4];

    /** The centre of the object to be drawn, with its radius in w. */
    private final Vector4f spot = new Vector4f();

    GameWorkloads(Scene scene, int effectCount) {
        this.scene = scene;
        device = scene.device;
        level = new Level(scene, effectCount);
        lamp.type = D3DLIGHT_POINT;
        lamp.diffuse.set(.6f, .3f, .1f, 1);
        lamp.range = 30;
        lamp.attenuation0 = 1;
        material.specular.set(1);
        material.power = 8;
    }

    /** 1,500 lit meshes. Each sets its whole material, as engines do, and every fourth moves a light. */
    void world(int frame) {
        for (int i = 0; i < OBJECTS; i++) {
            Vector4f at = spot(i, frame, .012f);
            if (i % 4 == 0) {
                lamp.position.set(at.x, at.y, at.z - 4);
                device.setLight(1, lamp);
                device.lightEnable(1, i / 4 % 5 != 0);
            }
            setStates(i);
            drawLit(i, at);
        }
    }

    private void setStates(int i) {
        boolean detailed = i / 5 % 3 == 0;
        scene.setFog(i / 100 % 2 != 0 ? 8 : 2);
        device.setRenderState(D3DRS_ALPHATESTENABLE, i / 10 % 4 == 0);
        device.setRenderState(D3DRS_ALPHAFUNC, D3DCMP_GREATER);
        device.setRenderState(D3DRS_ALPHAREF, 64);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, i >= OPAQUE_OBJECTS);
        device.setRenderState(D3DRS_ZWRITEENABLE, i < OPAQUE_OBJECTS);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
        device.setTexture(0, scene.textures[i / 2 % 8]);
        device.setTexture(1, detailed ? scene.textures[i / 15 % 8] : null);
        device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_MODULATE);
        device.setTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        device.setTextureStageState(1, D3DTSS_COLOROP, detailed ? D3DTOP_MODULATE2X : D3DTOP_DISABLE);
        device.setSamplerState(0, D3DSAMP_ADDRESSU, i / 20 % 2 != 0 ? D3DTADDRESS_CLAMP : D3DTADDRESS_WRAP);
    }

    /** 1,500 meshes with eight pairs of shaders and {@code oFog}. Each sets its constants, and every tenth 20 bones. */
    void shaded(int frame) {
        for (int i = 0; i < OBJECTS; i++) {
            if (i % 10 == 0) {
                Arrays.fill(bones, i / 10 % 8 * .01f);
                device.setVertexShaderConstantF(16, bones, BONE_REGISTERS);
            }
            drawShaded(i, spot(i, frame, .012f), i / 6 % SHADED_EFFECTS);
        }
    }

    /** Twelve times: 10 meshes into a small target, a new picture into a dynamic texture, 30 meshes that show the two. */
    void passes(int frame) {
        scene.setFog(8);
        for (int pass = 0; pass < 12; pass++) {
            device.setTexture(0, scene.textures[pass % 8]);
            device.setRenderTarget(0, level.targetSurfaces[pass % 4]);
            device.setDepthStencilSurface(level.targetDepth);
            device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFF806040 + pass * 8, 1, 0);
            for (int i = 0; i < 10; i++) {
                drawLit(i, spot(i * 151 + pass, frame, .1f));
            }
            device.setRenderTarget(0, level.backBuffer);
            device.setDepthStencilSurface(level.backDepth);
            writeVideo(pass);
            for (int i = 0; i < 30; i++) {
                device.setTexture(0, i % 2 != 0 ? level.video : level.targets[pass % 4]);
                drawLit(i, spot((pass * 30 + i) * 4, frame, .016f));
            }
        }
    }

    private void writeVideo(int pass) {
        LockedRect rect = level.video.lockRect(0, null, D3DLOCK_DISCARD);
        for (int y = 0; y < Level.SIDE; y++) {
            long texel = Integer.toUnsignedLong(0xFF400040 + (y << 8) + (pass << 19));
            fill(rect.bits(), y * rect.pitch(), texel << Integer.SIZE | texel);
        }
        level.video.unlockRect(0);
    }

    private static void fill(ByteBuffer bits, int row, long twoTexels) {
        for (int at = 0; at < Level.SIDE * Integer.BYTES; at += Long.BYTES) {
            bits.putLong(row + at, twoTexels);
        }
    }

    /** Each frame shows 20 pairs of shaders, of which two have never been drawn before. */
    void debut(int frame) {
        for (int i = 0; i < 20; i++) {
            drawShaded(i, spot(i * 71 + 5, frame, .03f), Math.max(0, frame * 2 - i));
        }
    }

    /** Object i of a grid 50 wide, at one of 16 depths. It is {@code size} times its depth in radius. */
    private Vector4f spot(int i, int frame, float size) {
        float z = 10 + (i * 7 + frame) % 16 * 5;
        int row = i / 50;
        return spot.set((i % 50 - 24.5f) * .036f * z, (row - 14.5f) * .034f * z, z, size * z);
    }

    private void drawLit(int i, Vector4f at) {
        material.diffuse.set(.4f + i % 7 * .1f, .5f + i % 5 * .1f, .7f + i % 3 * .1f, 1);
        material.ambient.set(material.diffuse);
        device.setMaterial(material);
        scene.place(at.x, at.y, at.z, at.w);
        drawMesh(i);
    }

    private void drawShaded(int i, Vector4f at, int effect) {
        setRegister(0, Scene.ZOOM_X * at.w, 0, 0, Scene.ZOOM_X * at.x);
        setRegister(1, 0, Scene.ZOOM_Y * at.w, 0, Scene.ZOOM_Y * at.y);
        setRegister(2, 0, 0, Scene.DEPTH * at.w, Scene.DEPTH * (at.z - 1));
        setRegister(3, 0, 0, at.w, at.z);
        setRegister(4, -.3f, .7f, -.6f, 0);
        setRegister(5, .4f + i % 7 * .1f, .5f + i % 5 * .1f, .8f, 1);
        setRegister(6, -1 / 110f, 120 / 110f, 0, 0);
        glow[0] = i % 4 * .05f;
        glow[2] = i % 3 * .05f;
        device.setVertexShader(level.effects[effect].vertex());
        device.setPixelShader(level.effects[effect].pixel());
        device.setVertexShaderConstantF(0, constants, OBJECT_REGISTERS);
        device.setPixelShaderConstantF(0, glow, 1);
        device.setTexture(0, scene.textures[i % 8]);
        device.setTexture(1, scene.textures[i / 8 % 8]);
        drawMesh(i);
    }

    private void setRegister(int register, float x, float y, float z, float w) {
        constants[4 * register] = x;
        constants[4 * register + 1] = y;
        constants[4 * register + 2] = z;
        constants[4 * register + 3] = w;
    }

    private void drawMesh(int i) {
        Level.Mesh mesh = level.meshes[i * 5 % 8];
        scene.use(mesh.vertices(), mesh.indices());
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, mesh.vertexCount(), 0, mesh.triangleCount());
    }
}
