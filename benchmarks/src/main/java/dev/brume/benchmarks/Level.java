package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.PixelShader;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexShader;
import dev.brume.spirv.Shaders;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** What a game creates while it loads a level: meshes, shaders, small render targets and a texture for video. */
final class Level {
    /** The width and height of the render targets and of the video. */
    static final int SIDE = 128;

    private static final String VERTEX_SHADER = """
            vs_2_0
            def c10, %s, 0, 0, 0
            dcl_position v0
            dcl_normal v1
            dcl_texcoord v2
            m4x4 r0, v0, c0
            mov oPos, r0
            dp3_sat r1.x, v1, c4
            add r1.x, r1.x, c10.x
            mova a0.x, c10.y
            mov r2, c[a0.x + 16]
            mad oD0, r1.x, c5, r2
            mov oT0, v2
            mad oFog, r0.w, c6.x, c6.y
            """;
    private static final String PIXEL_SHADER = """
            ps_2_0
            def c1, %s, 0.5, 0.5, 1
            dcl v0
            dcl t0.xy
            dcl_2d s0
            dcl_2d s1
            texld r0, t0, s0
            texld r1, t0, s1
            lrp r2, c1, r0, r1
            mad r0, r2, v0, c0
            mov oC0, r0
            """;

    record Mesh(VertexBuffer vertices, IndexBuffer indices, int vertexCount, int triangleCount) {}

    record Effect(VertexShader vertex, PixelShader pixel) {}

    final Mesh[] meshes = new Mesh[8];
    final Effect[] effects;
    final Texture[] targets = new Texture[4];
    final Surface[] targetSurfaces = new Surface[targets.length];
    final Surface targetDepth;
    final Texture video;
    final Surface backBuffer;
    final Surface backDepth;

    Level(Scene scene, int effectCount) {
        Device device = scene.device;
        Arrays.setAll(meshes, number -> sphere(scene, 6 + number));
        effects = new Effect[effectCount];
        Arrays.setAll(effects, number -> effect(device, number));
        for (int i = 0; i < targets.length; i++) {
            targets[i] = device.createTexture(SIDE, SIDE, 1, D3DUSAGE_RENDERTARGET, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
            targetSurfaces[i] = targets[i].getSurfaceLevel(0);
        }
        targetDepth = device.createDepthStencilSurface(SIDE, SIDE, D3DFMT_D24S8, D3DMULTISAMPLE_NONE, 0, true);
        video = device.createTexture(SIDE, SIDE, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        backBuffer = Objects.requireNonNull(device.getRenderTarget(0));
        backDepth = Objects.requireNonNull(device.getDepthStencilSurface());
    }

    /** Each pair of shaders differs from the others in its first {@code def}, which is a little above a quarter. */
    private static Effect effect(Device device, int number) {
        int quarter = Float.floatToIntBits(.25f);
        String vertex = VERTEX_SHADER.formatted(Float.intBitsToFloat(quarter + (number << 15)));
        String pixel = PIXEL_SHADER.formatted(Float.intBitsToFloat(quarter + (number << 16)));
        return new Effect(
                device.createVertexShader(Shaders.assemble(vertex)), device.createPixelShader(Shaders.assemble(pixel)));
    }

    private static Mesh sphere(Scene scene, int cells) {
        int vertexCount = (cells + 1) * (cells + 1);
        FloatBuffer vertices = FloatBuffer.allocate(vertexCount * Scene.STRIDE / Float.BYTES);
        ShortBuffer indices = ShortBuffer.allocate(cells * cells * 6);
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                float down = (float) Math.PI * row / cells;
                float round = 2 * (float) Math.PI * column / cells;
                float ring = (float) Math.sin(down);
                float[] point = {ring * (float) Math.cos(round), (float) Math.cos(down), ring * (float) Math.sin(round)
                };
                vertices.put(point).put(point).put(column / (float) cells).put(row / (float) cells);
                int upper = row * (cells + 1) + column;
                int lower = upper + cells + 1;
                if (row < cells && column < cells) {
                    IntStream.of(upper, upper + 1, lower, upper + 1, lower + 1, lower)
                            .forEach(index -> indices.put((short) index));
                }
            }
        }
        return new Mesh(
                scene.vertexBuffer(vertices.array()),
                scene.indexBuffer(indices.array()),
                vertexCount,
                cells * cells * 2);
    }
}
