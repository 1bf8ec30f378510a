package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.trace.TraceWriter.structure;
import static dev.brume.tools.trace.TraceWriter.to;

import dev.brume.tools.trace.Packing;
import dev.brume.tools.trace.TraceWriter;
import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Stream;

/** Writes the recording of a small Direct3D 9 program, with the arguments that apitrace would give each call. */
final class Recording {
    static final int SIZE = 8;
    static final Pointer DIRECT3D = new Pointer(0x100);
    static final Pointer DEVICE = new Pointer(0x200);
    static final int QUAD_FVF = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1;
    static final int QUAD_STRIDE = 28;

    private final TraceWriter writer = new TraceWriter(6);

    /** Starts a recording in which {@link #DEVICE} exists. */
    static Recording withDevice() {
        Recording recording = new Recording();
        recording.call("Direct3DCreate9", DIRECT3D, 32);
        recording.createDevice(DEVICE, parameters(SIZE, SIZE, D3DMULTISAMPLE_NONE));
        return recording;
    }

    static Object parameters(int width, int height, int multiSampleType) {
        return to(
                structure(width, height, D3DFMT_A8R8G8B8, 1, multiSampleType, 0, 1, null, 1, 1, D3DFMT_D24S8, 0, 0, 0));
    }

    static Object rect(int left, int top, int right, int bottom) {
        return to(structure(left, top, right, bottom));
    }

    static byte[] dwords(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    /** Returns a strip that covers the back buffer, at depth 0.5 and w 4, with texture coordinates 0 to 1. */
    static byte[] quad(int color) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * QUAD_STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 4; corner++) {
            int u = corner % 2;
            int v = corner / 2;
            bytes.putFloat(u * SIZE - 0.5f)
                    .putFloat(v * SIZE - 0.5f)
                    .putFloat(0.5f)
                    .putFloat(0.25f);
            bytes.putInt(color).putFloat(u).putFloat(v);
        }
        return bytes.array();
    }

    int call(String name, Object result, Object... arguments) {
        return writer.call(name, result, arguments);
    }

    /** Records a method of {@code IDirect3D<type>9} that succeeded. */
    int on(String type, Pointer self, String method, Object... arguments) {
        Object[] all = Stream.concat(Stream.of(self), Arrays.stream(arguments)).toArray();
        return call("IDirect3D" + type + "9::" + method, D3D_OK, all);
    }

    int device(String method, Object... arguments) {
        return on("Device", DEVICE, method, arguments);
    }

    void createDevice(Pointer device, Object parameters) {
        on("", DIRECT3D, "CreateDevice", 0, 1, null, 0x40, parameters, to(device));
    }

    void release(String type, Pointer self, int remaining) {
        call("IDirect3D" + type + "9::Release", remaining, self);
    }

    void memcpy(long address, byte[] data) {
        call("memcpy", null, new Pointer(address), data, data.length);
    }

    void clear(int color) {
        device("Clear", 0, null, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Integer.toUnsignedLong(color), 1f, 0);
    }

    int drawQuad(int color) {
        device("SetRenderState", D3DRS_ZENABLE, 0);
        device("SetFVF", QUAD_FVF);
        return device("DrawPrimitiveUP", D3DPT_TRIANGLESTRIP, 2, quad(color), QUAD_STRIDE);
    }

    void present() {
        device("Present", null, null, null, null);
    }

    /** Records a frame of one colour. */
    void frame(int color) {
        clear(color);
        present();
    }

    /** Records a frame that shows a texture. */
    void show(Pointer texture) {
        device("SetTexture", 0, texture);
        drawQuad(0xFFFFFFFF);
        present();
    }

    /** Records the creation of a texture of one texel. */
    void plainTexture(Pointer texture, int color) {
        device("CreateTexture", 1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, to(texture), null);
        on("Texture", texture, "LockRect", 0, to(structure(4, new Pointer(0x9000))), null, 0);
        memcpy(0x9000, dwords(color));
        on("Texture", texture, "UnlockRect", 0);
    }

    byte[] file() throws IOException {
        return Packing.SNAPPY.pack(writer.bytes());
    }
}
