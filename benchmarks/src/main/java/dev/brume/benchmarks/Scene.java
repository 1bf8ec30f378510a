package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.Light;
import dev.brume.LockedRect;
import dev.brume.Material;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;

/** What all workloads share: eight textures, a quad, a landscape, a sun, and a few short runs of calls. */
final class Scene {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;
    static final int CELLS = 128;
    static final int RING_VERTICES = 4096;
    static final int FOG_COLOR = 0xFF96A5B9;
    static final int VERTEX = D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1;
    static final int SPRITE = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1;
    /** Both kinds of vertex have this size. */
    static final int STRIDE = 32;

    // The projection's scales, for a vertical field of view of 1 radian and depth from 1 to 200.
    static final float ZOOM_Y = 1 / (float) Math.tan(.5);
    static final float ZOOM_X = ZOOM_Y * HEIGHT / WIDTH;
    static final float DEPTH = 200 / 199f;

    private static final int TEXTURE_SIDE = 256;

    final Device device;
    final Texture[] textures = new Texture[8];
    final VertexBuffer quad;
    final IndexBuffer quadIndices;
    final VertexBuffer land;
    final IndexBuffer landIndices;
    final VertexBuffer ring;

    private final Matrix4f world = new Matrix4f();

    Scene(Device device) {
        this.device = device;
        Arrays.setAll(textures, this::checkerboard);
        quad = vertexBuffer(new float[] {
            -1, 1, 0, 0, 0, -1, 0, 0, 1, 1, 0, 0, 0, -1, 1, 0, -1, -1, 0, 0, 0, -1, 0, 1, 1, -1, 0, 0, 0, -1, 1, 1
        });
        quadIndices = indexBuffer(new short[] {0, 1, 2, 1, 3, 2});
        land = vertexBuffer(landVertices());
        landIndices = indexBuffer(landTriangles());
        ring = device.createVertexBuffer(
                RING_VERTICES * STRIDE, D3DUSAGE_DYNAMIC | D3DUSAGE_WRITEONLY, 0, D3DPOOL_DEFAULT);
        setLighting();
        setRest();
    }

    void use(VertexBuffer vertices, IndexBuffer indices) {
        device.setFVF(VERTEX);
        device.setStreamSource(0, vertices, 0, STRIDE);
        device.setIndices(indices);
    }

    void place(float x, float y, float z, float size) {
        device.setTransform(
                D3DTS_WORLD, world.set(size, 0, 0, 0, 0, Math.abs(size), 0, 0, 0, 0, Math.abs(size), 0, x, y, z, 1));
    }

    /** Nine kinds of fog: three formulas, each by vertex depth, vertex range and table. */
    void setFog(int kind) {
        int formula = 1 + kind % 3;
        int source = kind / 3 % 3;
        device.setRenderState(D3DRS_FOGVERTEXMODE, source == 2 ? D3DFOG_NONE : formula);
        device.setRenderState(D3DRS_FOGTABLEMODE, source == 2 ? formula : D3DFOG_NONE);
        device.setRenderState(D3DRS_RANGEFOGENABLE, source == 1);
    }

    private Texture checkerboard(int number) {
        Texture texture = device.createTexture(TEXTURE_SIDE, TEXTURE_SIDE, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        for (int level = 0; level < texture.getLevelCount(); level++) {
            LockedRect rect = texture.lockRect(level, null, 0);
            for (int y = 0; y < TEXTURE_SIDE >> level; y++) {
                for (int x = 0; x < TEXTURE_SIDE >> level; x++) {
                    int light = (x << level >> 5 ^ y << level >> 5) & 1;
                    rect.bits()
                            .putInt(
                                    y * rect.pitch() + x * Integer.BYTES,
                                    0xC0507040 + 0x0C0408 * number + 0x202020 * light);
                }
            }
            texture.unlockRect(level);
        }
        return texture;
    }

    private static float[] landVertices() {
        FloatBuffer out = FloatBuffer.allocate((CELLS + 1) * (CELLS + 1) * STRIDE / Float.BYTES);
        for (int z = 0; z <= CELLS; z++) {
            for (int x = 0; x <= CELLS; x++) {
                float ridge = (float) Math.cos(z * .2f);
                out.put((x - 64) * 2f)
                        .put(3 * (float) Math.sin(x * .3f) * ridge + z * .4f)
                        .put(z);
                out.put(-.4f * (float) Math.cos(x * .3f) * ridge).put(.9f).put(-.3f);
                out.put(x / 8f).put(z / 8f);
            }
        }
        return out.array();
    }

    private static short[] landTriangles() {
        ShortBuffer out = ShortBuffer.allocate(CELLS * CELLS * 6);
        for (int z = 0; z < CELLS; z++) {
            for (int x = 0; x < CELLS; x++) {
                int near = z * (CELLS + 1) + x;
                int far = near + CELLS + 1;
                IntStream.of(near, far, near + 1, near + 1, far, far + 1).forEach(index -> out.put((short) index));
            }
        }
        return out.array();
    }

    VertexBuffer vertexBuffer(float[] data) {
        VertexBuffer buffer =
                device.createVertexBuffer(data.length * Float.BYTES, D3DUSAGE_WRITEONLY, 0, D3DPOOL_DEFAULT);
        buffer.lock(0, 0, 0).asFloatBuffer().put(data);
        buffer.unlock();
        return buffer;
    }

    IndexBuffer indexBuffer(short[] data) {
        IndexBuffer buffer = device.createIndexBuffer(
                data.length * Short.BYTES, D3DUSAGE_WRITEONLY, D3DFMT_INDEX16, D3DPOOL_DEFAULT);
        buffer.lock(0, 0, 0).asShortBuffer().put(data);
        buffer.unlock();
        return buffer;
    }

    private void setLighting() {
        Light sun = new Light();
        sun.type = D3DLIGHT_DIRECTIONAL;
        sun.diffuse.set(.9f, .85f, .7f, 1);
        sun.specular.set(.3f, .3f, .3f, 1);
        sun.direction.set(.3f, -.7f, .6f);
        Material material = new Material();
        material.diffuse.set(1);
        material.ambient.set(1);
        material.power = 8;
        device.setLight(0, sun);
        device.lightEnable(0, true);
        device.setMaterial(material);
        device.setRenderState(D3DRS_AMBIENT, 0x404040);
        device.setRenderState(D3DRS_NORMALIZENORMALS, true);
    }

    private void setRest() {
        device.setTransform(
                D3DTS_PROJECTION, new Matrix4f(ZOOM_X, 0, 0, 0, 0, ZOOM_Y, 0, 0, 0, 0, DEPTH, 1, 0, 0, -DEPTH, 0));
        device.setTexture(0, textures[0]);
        for (int sampler = 0; sampler < 2; sampler++) {
            for (int filter : List.of(D3DSAMP_MINFILTER, D3DSAMP_MAGFILTER, D3DSAMP_MIPFILTER)) {
                device.setSamplerState(sampler, filter, D3DTEXF_LINEAR);
            }
        }
        device.setRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        device.setRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        device.setRenderState(D3DRS_FOGENABLE, true);
        device.setRenderState(D3DRS_FOGCOLOR, FOG_COLOR);
        device.setRenderState(D3DRS_FOGSTART, 10f);
        device.setRenderState(D3DRS_FOGEND, 120f);
        device.setRenderState(D3DRS_FOGDENSITY, .012f);
    }
}
