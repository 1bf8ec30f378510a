package dev.brume.tests.textures;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.D3D9;
import dev.brume.LockedRect;
import dev.brume.PixelShader;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.spirv.Shaders;
import dev.brume.tests.PixelTest;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** The base of tests that ask what a sampler reads. */
abstract class SamplingTest extends PixelTest {
    /** The side of {@link #filled} textures, which is that of the largest block. */
    static final int BLOCK = 4;

    static int format(String name) {
        try {
            return D3D9.class.getField("D3DFMT_" + name).getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    /** Returns the little-endian bytes of a hexadecimal number. */
    static byte[] word(String hex) {
        byte[] bigEndian = HexFormat.of().parseHex(hex);
        byte[] bytes = new byte[bigEndian.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = bigEndian[bytes.length - 1 - i];
        }
        return bytes;
    }

    /** Returns a texture that repeats one pixel, pair or block, given as a number. */
    Texture filled(String format, String hex) {
        Texture texture = device.createTexture(BLOCK, BLOCK, 1, 0, format(format), D3DPOOL_MANAGED);
        LockedRect locked = texture.lockRect(0, null, 0);
        byte[] block = word(hex);
        for (int row = 0; row < (format.startsWith("DXT") ? 1 : BLOCK); row++) {
            for (int at = 0; at + block.length <= locked.pitch(); at += block.length) {
                locked.bits().put(row * locked.pitch() + at, block);
            }
        }
        texture.unlockRect(0);
        return texture;
    }

    /** Returns the unclamped red, green, blue and alpha that a shader reads at a point of a level. */
    float[] sample(BaseTexture texture, int level, float u, float v, float w) {
        String kind =
                switch (texture.getType()) {
                    case D3DRTYPE_CUBETEXTURE -> "cube";
                    case D3DRTYPE_VOLUMETEXTURE -> "volume";
                    default -> "2d";
                };
        int[] code = Shaders.assemble("ps_2_0\ndcl_" + kind + " s0\nmov r1, c0\ntexld r0, r1, s0\nmov oC0, r0");
        try (PixelShader shader = device.createPixelShader(code);
                Surface target = device.createRenderTarget(1, 1, D3DFMT_A32B32G32R32F, 0, 0, false)) {
            device.setRenderTarget(0, target);
            device.setPixelShader(shader);
            device.setPixelShaderConstantF(0, new float[] {u, v, w, 1}, 1);
            device.setTexture(0, texture);
            device.setSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
            device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, level);
            drawScreen(WHITE, 0);
            device.setTexture(0, null);
            device.setPixelShader(null);
            device.setRenderTarget(0, device.getBackBuffer());
            float[] rgba = new float[4];
            firstBytes(target, rgba.length * Float.BYTES).asFloatBuffer().get(rgba);
            return rgba;
        }
    }

    /** Asserts a sample as a {@code D3DCOLOR}. */
    void assertSample(int argb, BaseTexture texture, int level, float u, float v, float w) {
        float[] rgba = sample(texture, level, u, v, w);
        int actual = D3DCOLOR_COLORVALUE(rgba[0], rgba[1], rgba[2], rgba[3]);
        assertColor(argb, actual, 1, "at %s, %s, %s of level %d".formatted(u, v, w, level));
    }

    /** Returns the first bytes of a render target, in its own format. */
    ByteBuffer firstBytes(Surface target, int count) {
        int width = target.getDesc().width();
        int height = target.getDesc().height();
        try (Surface copy = device.createOffscreenPlainSurface(width, height, target.format(), D3DPOOL_SYSTEMMEM)) {
            device.getRenderTargetData(target, copy);
            ByteBuffer bits = copy.lockRect(null, D3DLOCK_READONLY).bits();
            ByteBuffer bytes = ByteBuffer.allocate(count).order(bits.order()).put(0, bits, 0, count);
            copy.unlockRect();
            return bytes;
        }
    }
}
