package dev.brume.vulkan.internal.rehearsal;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.PixelShader;
import dev.brume.Query;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.VertexShader;
import java.nio.ByteBuffer;
import org.joml.Matrix4f;

/** The calls of a {@link Rehearsal}: a frame merges two small draws in new states, and draws a mesh with shaders. */
final class Scene {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1;
    private static final int STRIDE = 32;

    /** Too many for a draw of them all to be merged. */
    private static final int TRIANGLES = 40;

    private static final int FOG_MODES = D3DFOG_LINEAR + 1;
    private static final int OPERATIONS = D3DTOP_BLENDCURRENTALPHA - D3DTOP_DISABLE;

    // As tokens, since loading the assembler would take as long as a hundred frames.
    private static final int[] VERTEX_SHADER = {
        0xFFFE0101, // vs_1_1
        0x1F,
        0x80000000,
        0x900F0000, // dcl_position v0
        0x02,
        0xC00F0000,
        0x90E40000,
        0xA0E40000, // add oPos, v0, c0
        0x01,
        0xE00F0000,
        0x90E40000, // mov oT0, v0
        0xFFFF
    };
    private static final int[] PIXEL_SHADER = {
        0xFFFF0101, // ps_1_1
        0x42,
        0xB00F0000, // tex t0
        0x05,
        0x800F0000,
        0xB0E40000,
        0xA0E40000, // mul r0, t0, c0
        0xFFFF
    };

    private final Device device;
    private final Query finished;
    private final Texture[] textures = new Texture[2];
    private final VertexBuffer[] vertices = new VertexBuffer[2];
    private final IndexBuffer[] indices = new IndexBuffer[2];
    private final VertexShader vertexShader;
    private final PixelShader pixelShader;
    private final Matrix4f world = new Matrix4f();
    private final float[] constants = new float[8];

    Scene(Device device) {
        this.device = device;
        finished = device.createQuery(D3DQUERYTYPE_EVENT);
        for (int i = 0; i < 2; i++) {
            textures[i] = device.createTexture(4, 4, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
            vertices[i] = device.createVertexBuffer(3 * TRIANGLES * STRIDE, 0, FVF, D3DPOOL_MANAGED);
            indices[i] = device.createIndexBuffer(3 * TRIANGLES * Short.BYTES, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED);
            ByteBuffer list = indices[i].lock(0, 0, 0);
            for (short index = 0; list.hasRemaining(); index++) {
                list.putShort(index);
            }
            indices[i].unlock();
        }
        vertexShader = device.createVertexShader(VERTEX_SHADER);
        pixelShader = device.createPixelShader(PIXEL_SHADER);
        device.lightEnable(0, true);
        device.setRenderState(D3DRS_FOGENABLE, true);
        device.setSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
    }

    void draw(int frame) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
        device.beginScene();
        for (int i = 0; i < 2; i++) {
            setFixedFunction(2 * frame + i);
            drawMesh(i, 2);
        }

        constants[0] = frame;
        device.setVertexShader(vertexShader);
        device.setPixelShader(pixelShader);
        device.setVertexShaderConstantF(0, constants, 2);
        device.setPixelShaderConstantF(0, constants, 2);
        drawMesh(1, TRIANGLES);
        device.setVertexShader(null);
        device.setPixelShader(null);
        device.endScene();

        finished.issue(D3DISSUE_END);
        // The first frame compiles, so a flush would start the encoder, which would then spin on a core to the end.
        if (frame == 0) {
            finished.getData();
        } else {
            finished.isDone(D3DGETDATA_FLUSH);
        }
    }

    private void setFixedFunction(int number) {
        device.setTransform(D3DTS_WORLD, world.m32(number));
        device.setRenderState(D3DRS_FOGVERTEXMODE, number % FOG_MODES);
        device.setRenderState(D3DRS_FOGTABLEMODE, number / FOG_MODES % FOG_MODES);
        device.setRenderState(D3DRS_SPECULARENABLE, number % 3 == 0);
        device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1 + number % OPERATIONS);
        device.setTextureStageState(1, D3DTSS_COLOROP, D3DTOP_DISABLE + number / OPERATIONS % OPERATIONS);
    }

    private void drawMesh(int mesh, int triangles) {
        device.setTexture(0, textures[mesh]);
        device.setFVF(FVF);
        device.setStreamSource(0, vertices[mesh], 0, STRIDE);
        device.setIndices(indices[mesh]);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3 * triangles, 0, triangles);
    }
}
