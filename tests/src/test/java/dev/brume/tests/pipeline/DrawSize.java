package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.tests.Vertices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The two ways that the same triangles can take through the device. It merges small draws and transforms them on the
 * CPU, and hands large ones to the GPU as they are, so a rule of the vertex stage must hold for both.
 */
public enum DrawSize {
    SMALL(0),
    LARGE(1024);

    private final int padding;

    DrawSize(int padding) {
        this.padding = padding;
    }

    /** Draws a triangle strip of four vertices in the current layout. */
    public void drawQuad(Device device, Vertices vertices) {
        draw(device, D3DPT_TRIANGLESTRIP, 4, vertices);
    }

    /** Draws a strip or a fan. A large one goes on repeating its last vertex, which adds only empty triangles. */
    public void draw(Device device, int type, int vertexCount, Vertices vertices) {
        int stride = vertices.size() / vertexCount;
        ByteBuffer data = ByteBuffer.allocate(stride * (vertexCount + padding)).order(ByteOrder.LITTLE_ENDIAN);
        data.put(vertices.buffer());
        while (data.hasRemaining()) {
            data.put(vertices.buffer().position(vertices.size() - stride));
        }
        device.drawPrimitiveUP(type, vertexCount + padding - 2, data.flip(), stride);
    }
}
