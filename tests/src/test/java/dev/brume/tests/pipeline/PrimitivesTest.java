package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.D3DException;
import dev.brume.Rect;
import dev.brume.tests.Vertices;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;

/** How primitives are assembled and filled. */
class PrimitivesTest extends PipelineScene {
    @Test
    void pixelCentresAreAtIntegersAndTopAndLeftEdgesAreIn() {
        drawAt(D3DPT_TRIANGLEFAN, 2, 5, 7, 15, 7, 15, 12, 5, 12);
        assertEquals(new Rect(5, 7, 15, 12), drawnArea());
        assertEquals(50, count(WHITE));
    }

    @Test
    void aLineListSkipsWhatAStripJoins() {
        float[] corners = {10, 10, 50, 10, 50, 50, 10, 50};
        drawAt(D3DPT_LINELIST, 2, corners);
        assertPixel(WHITE, 30, 10);
        assertPixel(WHITE, 30, 50);
        assertPixel(BLACK, 50, 30);
        drawAt(D3DPT_LINESTRIP, 3, corners);
        assertPixel(WHITE, 50, 30);
        assertPixel(BLACK, 10, 30);
    }

    private static Vertices coloredCorners(float... xy) {
        int[] colors = {RED, GREEN, BLUE, YELLOW};
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats(xy[2 * corner], xy[2 * corner + 1], 0.5f).ints(colors[corner]);
        }
        return vertices;
    }

    @AtBothSizes
    void flatShadingTakesVertexIOfAStripAndIPlusOneOfAFan(DrawSize size) {
        device.setRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        size.drawQuad(device, coloredCorners(-1, 1, 1, 1, -1, -1, 1, -1));
        assertPixel(RED, 20, 20);
        assertPixel(GREEN, 44, 44);
        size.draw(device, D3DPT_TRIANGLEFAN, 4, coloredCorners(-1, 1, 1, 1, 1, -1, -1, -1));
        assertPixel(GREEN, 44, 20);
        assertPixel(BLUE, 20, 44);
    }

    @Test
    void cullModesNameTheWindingThatIsRemoved() {
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CW);
        drawScreen(RED, 0.5f);
        assertCenter(BLACK);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
        drawScreen(GREEN, 0.5f);
        assertCenter(GREEN);
    }

    /** No cap covers fill modes; {@code ValidateDevice} is how a program asks. */
    private void assumeFillMode(int mode) {
        device.setRenderState(D3DRS_FILLMODE, mode);
        try {
            device.validateDevice();
        } catch (D3DException e) {
            assertEquals(D3DERR_NOTAVAILABLE, e.code());
            assumeTrue(false, e.getMessage());
        }
    }

    @Test
    void wireframeDrawsEveryEdgeOfTrianglesThatAreNotCulled() {
        assumeFillMode(D3DFILL_WIREFRAME);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CW);
        drawAt(D3DPT_TRIANGLEFAN, 2, 10, 10, 50, 10, 50, 50, 10, 50);
        assertEquals(0, count(WHITE));
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
        drawAt(D3DPT_TRIANGLEFAN, 2, 10, 10, 50, 10, 50, 50, 10, 50);
        assertPixel(WHITE, 30, 10);
        assertPixel(WHITE, 10, 30);
        assertPixel(WHITE, 30, 30);
        assertPixel(BLACK, 40, 20);
    }

    @Test
    void pointFillDrawsOnlyTheCorners() {
        assumeFillMode(D3DFILL_POINT);
        drawAt(D3DPT_TRIANGLELIST, 1, 10, 10, 50, 10, 50, 50);
        assertEquals(3, count(WHITE));
        assertEquals(new Rect(10, 10, 51, 51), drawnArea());
    }

    @AtBothSizes
    void sixClipPlanesCutInWorldSpace(DrawSize size) {
        assumeTrue(device.getDeviceCaps().maxUserClipPlanes >= 6);
        float edge = 0.5f + 1f / SIDE;
        device.setTransform(D3DTS_WORLD, new Matrix4f().translation(10, 0, 0));
        device.setTransform(D3DTS_VIEW, new Matrix4f().translation(-10, 0, 0));
        device.setClipPlane(0, new Vector4f(1, 0, 0, edge - 10));
        device.setClipPlane(1, new Vector4f(0, 0, 1, 0));
        device.setClipPlane(2, new Vector4f(-1, 0, 0, edge + 10));
        device.setClipPlane(3, new Vector4f(0, 0, -1, 1));
        device.setClipPlane(4, new Vector4f(0, 1, 0, edge));
        device.setClipPlane(5, new Vector4f(0, -1, 0, edge));
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        device.setRenderState(D3DRS_CLIPPLANEENABLE, 0b111111);
        size.drawQuad(device, square(2, 0.5f, rest -> rest.ints(WHITE)));
        assertEquals(new Rect(16, 16, 49, 49), drawnArea());
        device.setRenderState(D3DRS_CLIPPLANEENABLE, D3DCLIPPLANE2 | D3DCLIPPLANE5);
        size.drawQuad(device, square(2, 0.5f, rest -> rest.ints(WHITE)));
        assertEquals(new Rect(0, 16, 49, 64), drawnArea());
    }

    private void assertPointWidth(int expected, int fvf, Vertices point) {
        clear();
        device.setFVF(fvf);
        device.drawPrimitiveUP(D3DPT_POINTLIST, 1, point.buffer(), point.size());
        Rect area = drawnArea();
        assertEquals(List.of(expected, expected), List.of(area.right() - area.left(), area.bottom() - area.top()));
    }

    @Test
    void aScaledPointIsItsSizeTimesTheViewportsHeightOverItsDistance() {
        assumeTrue(device.getDeviceCaps().maxPointSize >= 24);
        device.reset(PARAMETERS.withSize(SIDE, 480));
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setRenderState(D3DRS_ZENABLE, false);
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().perspectiveLH(1, 1, 1, 100, true));
        device.setRenderState(D3DRS_POINTSCALEENABLE, true);
        device.setRenderState(D3DRS_POINTSIZE, 0.25f);
        device.setRenderState(D3DRS_POINTSCALE_A, 0f);
        device.setRenderState(D3DRS_POINTSCALE_C, 1f);
        assertPointWidth(12, D3DFVF_XYZ, new Vertices().floats(0.002f, 0.002f, 10));
        device.setRenderState(D3DRS_POINTSCALE_A, 5f);
        device.setRenderState(D3DRS_POINTSCALE_B, 1f);
        device.setRenderState(D3DRS_POINTSCALE_C, 0.1f);
        assertPointWidth(24, D3DFVF_XYZ, new Vertices().floats(0.002f, 0.002f, 10));
    }

    @Test
    void aSizeInTheVertexWinsAndIsLimitedByMinAndMax() {
        assumeTrue(device.getDeviceCaps().maxPointSize >= 9);
        int fvf = D3DFVF_XYZRHW | D3DFVF_PSIZE;
        device.setRenderState(D3DRS_POINTSIZE, 5f);
        device.setRenderState(D3DRS_POINTSIZE_MIN, 3f);
        device.setRenderState(D3DRS_POINTSIZE_MAX, 9f);
        device.setRenderState(D3DRS_POINTSCALEENABLE, true);
        assertPointWidth(7, fvf, new Vertices().floats(32, 32, 0.5f, 1, 7));
        assertPointWidth(3, fvf, new Vertices().floats(32, 32, 0.5f, 1, 1));
        assertPointWidth(9, fvf, new Vertices().floats(32, 32, 0.5f, 1, 30));
    }

    @Test
    void aSpriteShowsTheWholeTextureUpright() {
        assumeTrue(device.getDeviceCaps().maxPointSize >= 16);
        device.setTexture(0, texture(2, RED, WHITE, GREEN, BLUE));
        device.setRenderState(D3DRS_POINTSIZE, 16f);
        drawAt(D3DPT_POINTLIST, 1, 31.5f, 31.5f);
        assertEquals(16 * 16, count(RED));
        device.setRenderState(D3DRS_POINTSPRITEENABLE, true);
        drawAt(D3DPT_POINTLIST, 1, 31.5f, 31.5f);
        assertPixel(RED, 24, 24);
        assertPixel(WHITE, 39, 24);
        assertPixel(GREEN, 24, 39);
    }
}
