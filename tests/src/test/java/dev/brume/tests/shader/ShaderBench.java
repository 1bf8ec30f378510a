package dev.brume.tests.shader;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.BaseTexture;
import dev.brume.Device;
import dev.brume.LockedBox;
import dev.brume.LockedRect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import dev.brume.spirv.Shaders;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Runs shaders over a small float target, so that a test can read a register's four numbers as they are. */
final class ShaderBench {
    static final int SIZE = 8;

    /** What the target holds where nothing was drawn. */
    static final String UNTOUCHED = "0 0 1 1";

    /** The first of the vertex constants that the feeders hand on: four texture coordinates, then two colours. */
    static final int FED = 20;

    private static final int TEXEL_BYTES = 16;
    private static final int RAMP = 16;
    private static final String FEED = " mov oT0, c20 mov oT1, c21 mov oT2, c22 mov oT3, c23 mov oD0, c24 mov oD1, c25";
    private static final String FEED_3 = " dcl_texcoord0 o1 dcl_texcoord1 o2 mov o1, c20 mov o2, c21";

    private final Device device;
    private final Surface target;

    ShaderBench(Device device) {
        this.device = device;
        target = floatTarget();
        device.setRenderTarget(0, target);
        device.clear(D3DCLEAR_TARGET, 0xFF0000FF, 1, 0);
    }

    Surface floatTarget() {
        return device.createRenderTarget(SIZE, SIZE, D3DFMT_A32B32G32R32F, D3DMULTISAMPLE_NONE, 0, false);
    }

    static float[] numbers(String text) {
        String[] words = text.strip().split("\\s+", -1);
        float[] numbers = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = Float.parseFloat(words[i]);
        }
        return numbers;
    }

    static ByteBuffer bytes(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes;
    }

    void vertexConstants(int first, String values) {
        device.setVertexShaderConstantF(first, numbers(values), numbers(values).length / 4);
    }

    void pixelConstants(int first, String values) {
        device.setPixelShaderConstantF(first, numbers(values), numbers(values).length / 4);
    }

    void vertexShader(String text) {
        device.setVertexShader(device.createVertexShader(Shaders.assemble(text)));
    }

    void pixelShader(String text) {
        device.setPixelShader(device.createPixelShader(Shaders.assemble(text)));
    }

    /** Draws with a vertex shader whose code leaves its result in r0. Subroutines follow a {@code ret}. */
    void runVertexCode(String profile, String code) {
        boolean three = profile.equals("vs_3_0");
        String[] parts = code.split("(?= ret )", 2);
        String head = three ? " dcl_position o0 dcl_texcoord o1 mov o0, v0 " : " mov oPos, v0 ";
        String tail = (three ? " mov o1, r0" : " mov oT0, r0") + (parts.length > 1 ? parts[1] : "");
        vertexShader(profile + " dcl_position v0" + head + parts[0] + tail);
        pixelShader(three ? "ps_3_0 dcl_texcoord v0 mov oC0, v0" : "ps_2_0 dcl t0 mov oC0, t0");
        drawQuad(0.5f);
    }

    /** Draws with a pixel shader whose code leaves its result in r0, and whose inputs are the {@link #FED} values. */
    void runPixelCode(String profile, String code) {
        feed(profile);
        String[] parts = code.split("(?= ret )", 2);
        String tail = (profile.startsWith("ps_1") ? "" : " mov oC0, r0") + (parts.length > 1 ? parts[1] : "");
        pixelShader(profile + " " + parts[0] + tail);
        drawQuad(0.5f);
    }

    /** Sets a vertex shader that hands the {@link #FED} values to a pixel shader of this profile. */
    void feed(String profile) {
        vertexShader(
                profile.equals("ps_3_0")
                        ? "vs_3_0 dcl_position v0 dcl_position o0 mov o0, v0" + FEED_3
                        : "vs_1_1 dcl_position v0 mov oPos, v0" + FEED);
    }

    /** Covers the target with clockwise triangles whose positions are in clip space. */
    void drawQuad(float z) {
        device.setFVF(D3DFVF_XYZ);
        draw(D3DPT_TRIANGLESTRIP, 2, 3, -1, -1, z, -1, 1, z, 1, -1, z, 1, 1, z);
    }

    void draw(int type, int count, int floatsPerVertex, float... vertices) {
        device.beginScene();
        device.drawPrimitiveUP(type, count, bytes(vertices), floatsPerVertex * Float.BYTES);
        device.endScene();
    }

    void assertResult(String expected, float tolerance) {
        assertPixel(target, SIZE / 2, SIZE / 2, expected, tolerance);
    }

    void assertPixel(int x, int y, String expected) {
        assertPixel(target, x, y, expected, 0.005f);
    }

    void assertPixel(Surface surface, int x, int y, String expected, float tolerance) {
        float[] actual = new float[4];
        try (Surface copy = device.createOffscreenPlainSurface(SIZE, SIZE, D3DFMT_A32B32G32R32F, D3DPOOL_SYSTEMMEM)) {
            device.getRenderTargetData(surface, copy);
            LockedRect lock = copy.lockRect(null, D3DLOCK_READONLY);
            for (int i = 0; i < actual.length; i++) {
                actual[i] = lock.bits().getFloat(y * lock.pitch() + x * TEXEL_BYTES + i * Float.BYTES);
            }
            copy.unlockRect();
        }
        float[] wanted = numbers(expected);
        for (int i = 0; i < wanted.length; i++) {
            assertEquals(wanted[i], actual[i], tolerance, "(" + x + ", " + y + ") is " + Arrays.toString(actual));
        }
    }

    /** Binds a texture that shows where it was read: it gives (u, v, 0.2, 0.6). */
    void bindRamp(int sampler) {
        Texture texture = device.createTexture(RAMP, RAMP, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        LockedRect lock = texture.lockRect(0, null, 0);
        for (int i = 0; i < RAMP * RAMP; i++) {
            int x = i % RAMP;
            int y = i / RAMP;
            lock.bits().putInt(y * lock.pitch() + x * Integer.BYTES, 0x99000033 | level(x) << 16 | level(y) << 8);
        }
        texture.unlockRect(0);
        bindFiltered(sampler, texture);
    }

    /** Binds a volume that gives (u, v, w, 0.6). */
    void bindVolumeRamp(int sampler) {
        VolumeTexture texture = device.createVolumeTexture(RAMP, RAMP, RAMP, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        LockedBox lock = texture.lockBox(0, null, 0);
        for (int i = 0; i < RAMP * RAMP * RAMP; i++) {
            int x = i % RAMP;
            int y = i / RAMP % RAMP;
            int z = i / RAMP / RAMP;
            int offset = z * lock.slicePitch() + y * lock.rowPitch() + x * Integer.BYTES;
            lock.bits().putInt(offset, 0x99000000 | level(x) << 16 | level(y) << 8 | level(z));
        }
        texture.unlockBox(0);
        bindFiltered(sampler, texture);
    }

    /** Binds a texture of 8 x 8 whose four levels are red 0, 0.2, 0.4 and 0.6, with green and blue 0. */
    void bindLevels(int sampler) {
        Texture texture = device.createTexture(SIZE, SIZE, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        for (int level = 0; level < texture.getLevelCount(); level++) {
            fill(texture.lockRect(level, null, 0), SIZE >> level, 0xFF000000 | 0x33 * level << 16);
            texture.unlockRect(level);
        }
        device.setTexture(sampler, texture);
        device.setSamplerState(sampler, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    }

    static void fill(LockedRect lock, int size, int color) {
        for (int i = 0; i < size * size; i++) {
            lock.bits().putInt(i / size * lock.pitch() + i % size * Integer.BYTES, color);
        }
    }

    private void bindFiltered(int sampler, BaseTexture texture) {
        device.setTexture(sampler, texture);
        device.setSamplerState(sampler, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.setSamplerState(sampler, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        device.setSamplerState(sampler, D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP);
    }

    /** Returns the coordinate of a texel's centre, in 255ths. */
    private static int level(int texel) {
        return Math.round((texel + 0.5f) / RAMP * 255);
    }
}
