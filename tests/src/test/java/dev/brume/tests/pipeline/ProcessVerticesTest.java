package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Fog;
import dev.brume.Light;
import dev.brume.Pixels;
import dev.brume.Rect;
import dev.brume.VertexBuffer;
import dev.brume.Viewport;
import dev.brume.tests.Vertices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code ProcessVertices}: the vertex stage's results, in a buffer. */
class ProcessVerticesTest extends PipelineScene {
    private static final int RESULT = D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1;
    private static final int STRIDE = 32;
    private static final int DIFFUSE = 16;
    private static final int SPECULAR = 20;
    private static final int TEXCOORD = 24;

    private VertexBuffer destination;

    @BeforeEach
    void bindASquare() {
        Vertices source = square(
                1, 2, rest -> rest.floats(0, 0, -1).ints(0x80FF8040, 0x20010203).floats(0.25f, 0.75f));
        device.setFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE | D3DFVF_SPECULAR | D3DFVF_TEX1);
        device.setStreamSource(0, source.toVertexBuffer(device), 0, source.size() / 4);
        // The clip position is (x, y, z - 1, z).
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().m23(1).m32(-1).m33(0));
        destination = device.createVertexBuffer(4 * STRIDE, 0, RESULT, D3DPOOL_SYSTEMMEM);
    }

    private ByteBuffer process(int from, int to, int count, int flags) {
        device.processVertices(from, to, count, destination, null, flags);
        ByteBuffer copy = ByteBuffer.allocate(destination.size()).order(ByteOrder.LITTLE_ENDIAN);
        copy.put(destination.lock(0, 0, D3DLOCK_READONLY));
        destination.unlock();
        return copy.flip();
    }

    private static void assertFloats(ByteBuffer bytes, int offset, float... expected) {
        float[] actual = new float[expected.length];
        bytes.position(offset).asFloatBuffer().get(actual);
        assertArrayEquals(expected, actual, 1e-4f);
    }

    @Test
    void aDestinationThatIsLockedKeepsBothTheResultsAndWhatTheLockWrote() {
        ByteBuffer locked = destination.lock(0, 0, 0).putFloat(0, 7);

        device.processVertices(0, 1, 1, destination, null, 0);
        assertEquals(0x80FF8040, locked.getInt(STRIDE + DIFFUSE));
        destination.unlock();

        ByteBuffer result = process(0, 3, 1, 0);
        assertFloats(result, 0, 7);
        assertEquals(0x80FF8040, result.getInt(STRIDE + DIFFUSE));
    }

    @Test
    void positionsGoThroughTheViewportAndOnlyTheGivenRangeIsWritten() {
        device.setViewport(new Viewport(8, 4, 40, 20, 0.2f, 0.6f));
        ByteBuffer result = process(1, 2, 1, 0);
        assertFloats(result, 2 * STRIDE, 38, 9, 0.4f, 0.5f);
        assertEquals(0x80FF8040, result.getInt(2 * STRIDE + DIFFUSE));
        assertEquals(0x20010203, result.getInt(2 * STRIDE + SPECULAR));
        assertFloats(result, 2 * STRIDE + TEXCOORD, 0.25f, 0.75f);
        assertFloats(result, STRIDE, new float[8]);
        assertFloats(result, 3 * STRIDE, new float[8]);
    }

    @Test
    void lightingAndTextureMatricesApply() {
        Light light = new Light();
        light.type = D3DLIGHT_DIRECTIONAL;
        light.direction.set(0, 0, 1);
        light.diffuse.set(0.5f);
        device.setLight(0, light);
        device.lightEnable(0, true);
        device.setRenderState(D3DRS_LIGHTING, true);
        device.setTransform(D3DTS_TEXTURE0, new Matrix4f().m00(2).m21(1));
        device.setTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
        ByteBuffer result = process(0, 0, 1, 0);
        assertColor(0x80804020, result.getInt(DIFFUSE), 1, "lit");
        assertFloats(result, TEXCOORD, 0.5f, 1.75f);
    }

    @Test
    void theVertexFormulaGoesToSpecularAlphaWhateverTheTableMode() {
        device.setFog(Fog.vertexLinear(0, 5));
        device.setRenderState(D3DRS_FOGTABLEMODE, D3DFOG_EXP);
        assertColor(0x99010203, process(0, 0, 1, 0).getInt(SPECULAR), 1, "a factor of 0.6");
        device.setFog(Fog.tableLinear(0, 5));
        assertEquals(0x20010203, process(0, 0, 1, 0).getInt(SPECULAR));
    }

    @Test
    void doNotCopyDataWritesOnlyWhatIsComputed() {
        ByteBuffer result = process(0, 0, 1, D3DPV_DONOTCOPYDATA);
        assertFloats(result, 0, 16, 16, 0.5f, 0.5f, 0, 0, 0, 0);
    }

    @Test
    void drawingTheResultsGivesThePictureOfDrawingTheSource() {
        device.setFog(Fog.vertexLinear(0, 5).color(BLUE));
        device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        device.processVertices(0, 0, 4, destination, null, 0);
        Pixels direct = device.readPixels();
        assertEquals(new Rect(16, 16, 48, 48), drawnArea());
        clear();
        device.setFVF(RESULT);
        device.setStreamSource(0, destination, 0, STRIDE);
        device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        assertEquals(0, device.readPixels().countDifferences(direct, 1));
    }
}
