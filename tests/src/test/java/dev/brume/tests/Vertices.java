package dev.brume.tests;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.GeometryBuffer;
import dev.brume.IndexBuffer;
import dev.brume.VertexBuffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Builds vertex data for a test, one value after another. */
public final class Vertices {
    private ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

    public Vertices floats(float... values) {
        for (float value : values) {
            ints(Float.floatToRawIntBits(value));
        }
        return this;
    }

    /** Appends colours, or any other 32-bit words. */
    public Vertices ints(int... values) {
        for (int value : values) {
            room().putInt(value);
        }
        return this;
    }

    public Vertices shorts(int... values) {
        for (int value : values) {
            room().putShort((short) value);
        }
        return this;
    }

    private ByteBuffer room() {
        if (bytes.remaining() < Integer.BYTES) {
            bytes = ByteBuffer.allocate(bytes.capacity() * 2)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes;
    }

    public int size() {
        return bytes.position();
    }

    /** Returns the data, for a user-pointer draw. */
    public ByteBuffer buffer() {
        return bytes.duplicate().flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    public VertexBuffer toVertexBuffer(Device device) {
        return fill(device.createVertexBuffer(size(), 0, 0, D3DPOOL_MANAGED));
    }

    public IndexBuffer toIndexBuffer(Device device, int format) {
        return fill(device.createIndexBuffer(size(), 0, format, D3DPOOL_MANAGED));
    }

    private <T extends GeometryBuffer> T fill(T target) {
        target.lock(0, 0, 0).put(buffer());
        target.unlock();
        return target;
    }
}
