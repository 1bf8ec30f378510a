package dev.brume.tools.fuzz;

import static dev.brume.D3D9.*;
import static dev.brume.tools.trace.TraceWriter.structure;
import static dev.brume.tools.trace.TraceWriter.to;

import dev.brume.spirv.Shaders;
import dev.brume.tools.trace.TraceWriter;
import dev.brume.tools.trace.TraceWriter.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Short recordings, each of one family of calls, as uncompressed streams. An instance writes one. */
final class RecordingSeeds {
    private static final Pointer DIRECT3D = new Pointer(1);
    private static final Pointer DEVICE = new Pointer(2);
    private static final Pointer FIRST = new Pointer(3);
    private static final Pointer SECOND = new Pointer(4);
    private static final Pointer THIRD = new Pointer(5);
    private static final Pointer MEMORY = new Pointer(0x1000);
    private static final Object RECT = to(structure(0, 0, 4, 4));
    private static final Object PARAMETERS =
            to(structure(8, 8, D3DFMT_A8R8G8B8, 1, 0, 0, 1, null, 1, 1, D3DFMT_D24S8, 0, 0, 0));
    private static final int STRIDE = 32;

    private final TraceWriter writer;

    private RecordingSeeds(int version) {
        writer = new TraceWriter(version);
        writer.call("Direct3DCreate9", DIRECT3D, 32);
        on("", DIRECT3D, "CreateDevice", 0, 1, null, 0x40, PARAMETERS, to(DEVICE));
        device("SetFVF", D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_TEX1);
    }

    static List<byte[]> all() {
        return List.of(
                new RecordingSeeds(6).states().end(),
                new RecordingSeeds(6).buffers().end(),
                new RecordingSeeds(5).textures().end(),
                new RecordingSeeds(4).cubesAndVolumes().end(),
                new RecordingSeeds(3).surfaces().end(),
                new RecordingSeeds(2).shaders().end(),
                new RecordingSeeds(6).blocksAndQueries().end());
    }

    private RecordingSeeds states() {
        Object color = structure(1f, 1f, 1f, 1f);
        Object vector = structure(0f, 0f, 1f);
        device("Clear", 1, RECT, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1f, 0);
        device("SetViewport", to(structure(0, 0, 8, 8, 0f, 1f)));
        device("SetScissorRect", RECT);
        device("SetRenderState", D3DRS_FOGENABLE, 1);
        device("SetRenderState", D3DRS_FOGTABLEMODE, D3DFOG_EXP);
        device("SetTextureStageState", 0, D3DTSS_COLOROP, D3DTOP_ADD);
        device("SetSamplerState", 0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        List<Float> row = List.of(1f, 0f, 0f, 1f);
        device("SetTransform", D3DTS_VIEW, to(structure(List.of(row, row, row, row))));
        device("SetMaterial", to(structure(color, color, color, color, 2f)));
        device("SetLight", 0, to(structure(2, color, color, color, vector, vector, 9f, 1f, 1f, 0f, 0f, 1f, 2f)));
        device("LightEnable", 0, 1);
        return device("SetClipPlane", 0, row);
    }

    private RecordingSeeds buffers() {
        device("CreateVertexBuffer", 4 * STRIDE, D3DUSAGE_DYNAMIC, 0, D3DPOOL_DEFAULT, to(FIRST), null);
        on("VertexBuffer", FIRST, "Lock", 0, 0, to(MEMORY), D3DLOCK_DISCARD).fill();
        on("VertexBuffer", FIRST, "Unlock");
        device("CreateIndexBuffer", 16, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED, to(SECOND), null);
        on("IndexBuffer", SECOND, "Lock", 0, 16, to(MEMORY), 0).fill();
        on("IndexBuffer", SECOND, "Unlock");
        device("SetStreamSource", 0, FIRST, 0, STRIDE).device("SetStreamSourceFreq", 0, 1);
        device("SetIndices", SECOND).device("DrawPrimitive", D3DPT_TRIANGLEFAN, 0, 2);
        device("DrawIndexedPrimitive", D3DPT_TRIANGLELIST, 0, 0, 4, 0, 2);
        byte[] vertices = new byte[STRIDE];
        return device("DrawIndexedPrimitiveUP", D3DPT_LINELIST, 0, 1, 1, new byte[4], D3DFMT_INDEX16, vertices, STRIDE);
    }

    private RecordingSeeds textures() {
        device("CreateTexture", 8, 8, 0, 0, D3DFMT_DXT1, D3DPOOL_SYSTEMMEM, to(FIRST), null);
        on("Texture", FIRST, "LockRect", 0, to(structure(16, MEMORY)), RECT, 0).fill();
        on("Texture", FIRST, "UnlockRect", 0).on("Texture", FIRST, "AddDirtyRect", RECT);
        device("CreateTexture", 8, 8, 0, 0, D3DFMT_DXT1, D3DPOOL_DEFAULT, to(SECOND), null);
        device("UpdateTexture", FIRST, SECOND).device("SetTexture", 0, SECOND);
        on("Texture", FIRST, "GetSurfaceLevel", 1, to(THIRD));
        return on("Texture", FIRST, "Release").on("Surface", THIRD, "Release");
    }

    private RecordingSeeds cubesAndVolumes() {
        device("CreateCubeTexture", 4, 0, 0, D3DFMT_R5G6B5, D3DPOOL_MANAGED, to(FIRST), null);
        on("CubeTexture", FIRST, "LockRect", 1, 0, to(structure(8, MEMORY)), null, 0)
                .fill();
        on("CubeTexture", FIRST, "UnlockRect", 1, 0).device("SetTexture", 0, FIRST);
        device("CreateVolumeTexture", 4, 4, 2, 0, 0, D3DFMT_L8, D3DPOOL_MANAGED, to(SECOND), null);
        Object box = to(structure(0, 0, 4, 4, 0, 2));
        on("VolumeTexture", SECOND, "LockBox", 0, to(structure(4, 16, MEMORY)), box, 0)
                .fill();
        return on("VolumeTexture", SECOND, "UnlockBox", 0);
    }

    private RecordingSeeds surfaces() {
        device("CreateRenderTarget", 8, 8, D3DFMT_A8R8G8B8, 0, 0, 1, to(FIRST), null);
        device("CreateOffscreenPlainSurface", 8, 8, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, to(SECOND), null);
        device("GetRenderTarget", 0, to(THIRD)).device("SetRenderTarget", 0, FIRST);
        device("ColorFill", FIRST, RECT, 0).device("StretchRect", FIRST, RECT, THIRD, null, D3DTEXF_LINEAR);
        device("GetRenderTargetData", FIRST, SECOND);
        on("Surface", SECOND, "LockRect", to(structure(32, MEMORY)), RECT, 0).fill();
        on("Surface", SECOND, "UnlockRect");
        return device("UpdateSurface", SECOND, RECT, FIRST, to(structure(1, 1)));
    }

    private RecordingSeeds shaders() {
        Object end = structure(0xFF, 0, D3DDECLTYPE_UNUSED, 0, 0, 0);
        device("CreateVertexDeclaration", List.of(structure(0, 0, D3DDECLTYPE_FLOAT3, 0, 0, 0), end), to(FIRST));
        device("CreateVertexShader", bytecode("vs_1_1 \n dcl_position v0 \n mul oPos, v0, c0"), to(SECOND));
        device("CreatePixelShader", bytecode("ps_1_1 \n tex t0 \n mul r0, t0, v0"), to(THIRD));
        device("SetVertexDeclaration", FIRST).device("SetVertexShader", SECOND).device("SetPixelShader", THIRD);
        device("SetVertexShaderConstantF", 0, List.of(1f, 1f, 1f, 1f), 1);
        device("SetVertexShaderConstantI", 0, List.of(1, 1, 1, 1), 1);
        return device("SetPixelShaderConstantB", 0, List.of(1), 1);
    }

    private RecordingSeeds blocksAndQueries() {
        device("Reset", PARAMETERS).device("SetFVF", D3DFVF_XYZRHW);
        device("CreateStateBlock", D3DSBT_ALL, to(FIRST));
        device("BeginStateBlock").device("SetRenderState", D3DRS_ZENABLE, 0).device("EndStateBlock", to(SECOND));
        on("StateBlock", SECOND, "Capture").on("StateBlock", FIRST, "Apply");
        device("CreateQuery", D3DQUERYTYPE_OCCLUSION, to(THIRD));
        return on("Query", THIRD, "Issue", D3DISSUE_BEGIN).on("Query", THIRD, "Issue", D3DISSUE_END);
    }

    private byte[] end() {
        device("DrawPrimitiveUP", D3DPT_TRIANGLELIST, 1, new byte[3 * STRIDE], STRIDE);
        return device("Present", null, null, null, null).writer.bytes();
    }

    private void fill() {
        writer.call("memcpy", null, MEMORY, new byte[] {0, 0, 1, 0, 2, 0, 3, 0}, 8);
    }

    static byte[] bytecode(String text) {
        int[] tokens = Shaders.assemble(text);
        ByteBuffer bytes = ByteBuffer.allocate(tokens.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(tokens);
        return bytes.array();
    }

    private RecordingSeeds device(String method, Object... arguments) {
        return on("Device", DEVICE, method, arguments);
    }

    private RecordingSeeds on(String type, Pointer self, String method, Object... arguments) {
        Object[] all = Stream.concat(Stream.of(self), Arrays.stream(arguments)).toArray();
        writer.call("IDirect3D" + type + "9::" + method, D3D_OK, all);
        return this;
    }
}
