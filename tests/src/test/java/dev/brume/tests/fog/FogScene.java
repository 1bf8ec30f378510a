package dev.brume.tests.fog;

import static dev.brume.D3D9.*;

import dev.brume.Fog;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Vertices;
import dev.brume.tests.pipeline.DrawSize;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/** The base of the fog tests: one quad of the colour (200, 100, 40), under fog of the colour (20, 60, 220). */
abstract class FogScene extends PixelTest {
    static final int SURFACE = D3DCOLOR_XRGB(200, 100, 40);
    static final int FOG = D3DCOLOR_XRGB(20, 60, 220);

    /** Its w is the eye's z, and it clips nearer than 1 and further than 101. */
    static final Matrix4fc PERSPECTIVE =
            new Matrix4f().m22(1.01f).m23(1).m32(-1.01f).m33(0);

    static final Matrix4fc RIGHT_HANDED = new Matrix4f(PERSPECTIVE).m22(-1.01f).m23(-1);

    /** Its depth is a hundredth of the eye's z. */
    static final Matrix4fc ORTHOGRAPHIC = new Matrix4f().m22(0.01f);

    static final Matrix4fc IDENTITY = new Matrix4f();

    void fog(Fog fog, Matrix4fc projection) {
        device.setFog(fog.color(FOG));
        device.setTransform(D3DTS_PROJECTION, projection);
    }

    /** Draws an untransformed quad that faces the eye, with its corners at x = ±18 and y = ±24. */
    void drawWall(DrawSize size, float z) {
        drawWall(size, z, SURFACE);
    }

    /** As above, with a diffuse colour and perhaps a specular one. */
    void drawWall(DrawSize size, float z, int... colors) {
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats(corner % 2 == 0 ? -18 : 18, corner < 2 ? 24 : -24, z)
                    .ints(colors);
        }
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE | (colors.length > 1 ? D3DFVF_SPECULAR : 0));
        size.drawQuad(device, vertices);
    }

    /** Draws a quad from z = 10 at the left edge to z = 50 at the right. The middle pixel sees a sixth of the way. */
    void drawSlope(DrawSize size) {
        Vertices vertices = new Vertices();
        for (int side : new int[] {1, -1}) {
            vertices.floats(-10, 10 * side, 10)
                    .ints(SURFACE)
                    .floats(50, 50 * side, 50)
                    .ints(SURFACE);
        }
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        size.drawQuad(device, vertices);
    }

    /** Draws a pre-transformed quad, with a specular colour if one is given. */
    void drawSprite(DrawSize size, float z, float rhw, int... specular) {
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | (specular.length > 0 ? D3DFVF_SPECULAR : 0));
        size.drawQuad(device, sprite(z, rhw, specular));
    }

    /** Returns pre-transformed vertices that cover the target, each with these words after its diffuse colour. */
    static Vertices sprite(float z, float rhw, int... words) {
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats(corner % 2 * SIDE, corner < 2 ? 0 : SIDE, z, rhw)
                    .ints(SURFACE)
                    .ints(words);
        }
        return vertices;
    }

    void assertRgb(int red, int green, int blue) {
        assertColor(
                D3DCOLOR_XRGB(red, green, blue), device.readPixels().opaque().get(CENTER, CENTER), 1, "in the middle");
    }

    void assertFactor(double factor) {
        assertCenter(fogged(factor));
    }

    /** Returns the colour in which this share of the surface survives. */
    static int fogged(double factor) {
        return D3DCOLOR_XRGB((int) Math.round(20 + 180 * factor), (int) Math.round(60 + 40 * factor), (int)
                Math.round(220 - 180 * factor));
    }
}
