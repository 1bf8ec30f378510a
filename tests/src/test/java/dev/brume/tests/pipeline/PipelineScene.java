package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import dev.brume.Pixels;
import dev.brume.Rect;
import dev.brume.VertexElement;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Vertices;
import java.util.Arrays;
import java.util.function.Consumer;

/** The base of the tests of the fixed-function pipeline: short ways to set stages and draw, and to read a picture. */
abstract class PipelineScene extends PixelTest {
    static final int YELLOW = 0xFFFFFF00;

    static int grey(int level) {
        return D3DCOLOR_XRGB(level, level, level);
    }

    void colorOp(int stage, int op, int arg1, int arg2) {
        device.setTextureStageState(stage, D3DTSS_COLOROP, op);
        device.setTextureStageState(stage, D3DTSS_COLORARG1, arg1);
        device.setTextureStageState(stage, D3DTSS_COLORARG2, arg2);
    }

    void alphaOp(int stage, int op, int arg1, int arg2) {
        device.setTextureStageState(stage, D3DTSS_ALPHAOP, op);
        device.setTextureStageState(stage, D3DTSS_ALPHAARG1, arg1);
        device.setTextureStageState(stage, D3DTSS_ALPHAARG2, arg2);
    }

    void declare(VertexElement... elements) {
        device.setVertexDeclaration(device.createVertexDeclaration(elements));
    }

    /** Returns a clockwise strip over a square of clip space, each position followed by what {@code rest} appends. */
    static Vertices square(float half, float z, Consumer<Vertices> rest) {
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            rest.accept(vertices.floats(corner % 2 == 0 ? -half : half, corner < 2 ? half : -half, z));
        }
        return vertices;
    }

    /** Covers the target, with one texture coordinate that runs between two values along each axis. */
    void drawMapped(float left, float top, float right, float bottom) {
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats(corner % 2 * SIDE - 0.5f, (corner < 2 ? 0 : SIDE) - 0.5f, 0.5f, 1)
                    .ints(WHITE)
                    .floats(corner % 2 == 0 ? left : right, corner < 2 ? top : bottom);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        drawQuad(vertices);
    }

    /** Draws pre-transformed white vertices, from the x and y of each. */
    void drawAt(int type, int primitives, float... xy) {
        Vertices vertices = new Vertices();
        for (int i = 0; i < xy.length; i += 2) {
            vertices.floats(xy[i], xy[i + 1], 0.5f, 1).ints(WHITE).floats(0, 0);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX1);
        device.drawPrimitiveUP(type, primitives, vertices.buffer(), vertices.size() * 2 / xy.length);
    }

    void clear() {
        device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
    }

    long count(int argb) {
        return Arrays.stream(device.readPixels().toArray())
                .filter(pixel -> pixel == argb)
                .count();
    }

    /** Returns the smallest rectangle that holds every pixel that is not black. */
    Rect drawnArea() {
        Pixels pixels = device.readPixels();
        int left = pixels.width();
        int top = pixels.height();
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < pixels.height(); y++) {
            for (int x = 0; x < pixels.width(); x++) {
                if (pixels.get(x, y) != BLACK) {
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x + 1);
                    bottom = Math.max(bottom, y + 1);
                }
            }
        }
        return new Rect(left, top, right, bottom);
    }
}
