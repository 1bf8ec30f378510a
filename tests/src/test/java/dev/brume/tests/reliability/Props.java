package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.CubeTexture;
import dev.brume.Device;
import dev.brume.DeviceChild;
import dev.brume.IndexBuffer;
import dev.brume.Resource;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexElement;
import dev.brume.VolumeTexture;
import dev.brume.spirv.Shaders;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/** One or more objects of every kind, made alike on any device, for generated programs to start from. */
final class Props {
    static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1;
    static final int STRIDE = 24;
    static final int VERTICES = 128;
    static final int INDICES = 300;

    static final List<int[]> VERTEX_SHADERS = Stream.of(
                    "vs_1_1\ndcl_position v0\ndcl_color v1\nmov oPos, v0\nadd oD0, v1, c0\nmov oT0, v0\nmov oFog, c1.x",
                    "vs_2_0\ndcl_position v0\ndcl_texcoord v2\nmova a0.x, c2.x\nmov oPos, v0\nmov oD0, c[a0.x + 1]\n"
                            + "mov oT0, v2\nif b0\nmov oD1, c3\nendif",
                    "vs_3_0\ndcl_position v0\ndcl_2d s0\ndcl_position o0\ndcl_color o1\ndcl_texcoord o2\n"
                            + "texldl r0, v0, s0\nrep i0\nadd r0, r0, c0\nendrep\nmov o0, v0\nmov o1, r0\nmov o2, v0")
            .map(Shaders::assemble)
            .toList();
    static final List<int[]> PIXEL_SHADERS = Stream.of(
                    "ps_1_1\ntex t0\nmad r0, t0, v0, c0",
                    "ps_1_4\ntexld r1, t0\nadd r0, r1, c1",
                    "ps_2_0\ndcl t0\ndcl v0\ndcl_2d s0\ntexld r0, t0, s0\nadd r0, r0, c2\nmov oC0, r0\nmov oC1, v0",
                    "ps_3_0\ndcl_texcoord v0\ndcl_cube s1\ntexld r0, v0, s1\nif b0\nadd r0, r0, c0\nendif\nmov oC0, r0")
            .map(Shaders::assemble)
            .toList();

    private Props() {}

    /** Returns a world on a device in its default state, ready to draw. */
    static World on(Device device) {
        World world = new World(device);
        Dice dice = new Dice(0, false);
        addTextures(world, dice);
        addSurfaces(world);
        addGeometry(world, dice);
        VERTEX_SHADERS.forEach(tokens -> world.add(device.createVertexShader(tokens)));
        PIXEL_SHADERS.forEach(tokens -> world.add(device.createPixelShader(tokens)));
        world.add(device.createQuery(D3DQUERYTYPE_OCCLUSION));
        world.add(device.createReadback());
        for (DeviceChild child : world.children) {
            if (child instanceof Resource resource) {
                resource.setName("object " + world.children.indexOf(child));
            }
        }
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        device.setFVF(FVF);
        device.setStreamSource(0, world.own(dice, VertexBuffer.class), 0, STRIDE);
        device.setIndices(world.own(dice, IndexBuffer.class));
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0, 1, 0);
        world.add(device.createStateBlock(D3DSBT_ALL));
        return world;
    }

    private static void addTextures(World world, Dice dice) {
        Device device = world.device;
        for (int format : new int[] {D3DFMT_A8R8G8B8, D3DFMT_A8R8G8B8, D3DFMT_DXT1, D3DFMT_P8}) {
            Texture texture = world.add(device.createTexture(8, 8, 2, 0, format, D3DPOOL_MANAGED));
            for (int level = 0; level < 2; level++) {
                dice.scribble(texture.lockRect(level, null, 0).bits());
                texture.unlockRect(level);
            }
        }
        CubeTexture cube = world.add(device.createCubeTexture(4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
        for (int face = 0; face <= D3DCUBEMAP_FACE_NEGATIVE_Z; face++) {
            dice.scribble(cube.lockRect(face, 0, null, 0).bits());
            cube.unlockRect(face, 0);
        }
        VolumeTexture volume = world.add(device.createVolumeTexture(4, 4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED));
        dice.scribble(volume.lockBox(0, null, 0).bits());
        volume.unlockBox(0);
    }

    private static void addSurfaces(World world) {
        Device device = world.device;
        int side = World.SIDE;
        world.add(device.getBackBuffer());
        world.add(device.getDepthStencilSurface());
        for (int usage : new int[] {D3DUSAGE_RENDERTARGET, D3DUSAGE_RENDERTARGET | D3DUSAGE_AUTOGENMIPMAP}) {
            Texture target = world.add(device.createTexture(side, side, 1, usage, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT));
            world.add(target.getSurfaceLevel(0));
        }
        world.add(device.createRenderTarget(side / 2, side / 2, D3DFMT_X8R8G8B8, D3DMULTISAMPLE_NONE, 0, true));
        world.add(device.createDepthStencilSurface(side, side, D3DFMT_D16, D3DMULTISAMPLE_NONE, 0, false));
        world.add(device.createOffscreenPlainSurface(side, side, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM));
        world.add(device.createOffscreenPlainSurface(side, side, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT));
    }

    private static void addGeometry(World world, Dice dice) {
        Device device = world.device;
        for (int pool : new int[] {D3DPOOL_MANAGED, D3DPOOL_DEFAULT}) {
            VertexBuffer vertices = world.add(device.createVertexBuffer(VERTICES * 64, 0, D3DFVF_XYZRHW, pool));
            dice.fill(vertices.lock(0, 0, 0));
            vertices.unlock();
        }
        for (int format : new int[] {D3DFMT_INDEX16, D3DFMT_INDEX32}) {
            ByteBuffer data = DrawCalls.indices(dice, format, INDICES, VERTICES / 2);
            IndexBuffer indices = world.add(device.createIndexBuffer(data.limit(), 0, format, D3DPOOL_MANAGED));
            indices.lock(0, 0, 0).put(data);
            indices.unlock();
        }
        world.add(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                new VertexElement(1, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0),
                new VertexElement(1, 4, D3DDECLTYPE_SHORT2N, D3DDECLUSAGE_TEXCOORD, 0)));
        world.add(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                new VertexElement(0, 12, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 1),
                new VertexElement(0, 24, D3DDECLTYPE_DEC3N, D3DDECLUSAGE_NORMAL, 0)));
    }
}
