package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.VertexElement;
import dev.brume.spirv.Shaders;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Draws in states that GPUs store in different ways. {@code portable-scene.keys} was recorded from exactly these calls. */
final class PortableScene {
    static final int SIDE = 8;

    private PortableScene() {}

    static void play(Device device) {
        ByteBuffer vertices = ByteBuffer.allocate(3 * 16).order(ByteOrder.LITTLE_ENDIAN);
        vertices.asFloatBuffer().put(new float[] {-1, -1, 0, 0, -1, 1, 0, 0, 1, 1, 0, 0});
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        for (int depth : new int[] {D3DFMT_D24X8, D3DFMT_D16, D3DFMT_D24S8}) {
            device.setDepthStencilSurface(
                    device.createDepthStencilSurface(SIDE, SIDE, depth, D3DMULTISAMPLE_NONE, 0, false));
            device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, vertices, 16);
        }
        device.setRenderTarget(
                0, device.createRenderTarget(SIDE, SIDE, D3DFMT_A2R10G10B10, D3DMULTISAMPLE_NONE, 0, false));
        device.setPixelShader(device.createPixelShader(Shaders.assemble("ps_2_0 mov oC0, c0")));
        device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 1, vertices, 16);

        // Vulkan does not promise this element type.
        device.setVertexDeclaration(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                new VertexElement(0, 12, D3DDECLTYPE_SHORT2, D3DDECLUSAGE_TEXCOORD, 0)));
        device.drawPrimitiveUP(D3DPT_TRIANGLESTRIP, 1, vertices, 16);
        device.readPixels();
    }
}
