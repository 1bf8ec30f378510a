package dev.brume.tools.demo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.joml.Vector3fc;

/**
 * A growing list of triangles, whose vertices hold a position, a diffuse colour, and a specular colour with the
 * {@link Mist} in its alpha. Belongs to the thread that builds it.
 */
final class Mesh {
    static final int STRIDE = 3 * Float.BYTES + 2 * Integer.BYTES;

    private static final int FIRST_CAPACITY = 1024 * STRIDE;

    private ByteBuffer vertices = ByteBuffer.allocate(FIRST_CAPACITY).order(ByteOrder.LITTLE_ENDIAN);

    void vertex(Vector3fc position, int color) {
        if (!vertices.hasRemaining()) {
            vertices = ByteBuffer.allocate(2 * vertices.capacity())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(vertices.flip());
        }
        vertices.putFloat(position.x()).putFloat(position.y()).putFloat(position.z());
        vertices.putInt(color).putInt(Colors.withAlpha(0, Mist.factor(position)));
    }

    void triangle(Vector3fc a, Vector3fc b, Vector3fc c, int color) {
        vertex(a, color);
        vertex(b, color);
        vertex(c, color);
    }

    void quad(Vector3fc a, Vector3fc b, Vector3fc c, Vector3fc d, int color) {
        triangle(a, b, c, color);
        triangle(a, c, d, color);
    }

    ByteBuffer bytes() {
        return vertices.duplicate().flip();
    }
}
