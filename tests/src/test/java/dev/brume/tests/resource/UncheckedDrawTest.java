package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.brume.StreamSource;
import dev.brume.Texture;
import dev.brume.VertexElement;
import dev.brume.tests.Vertices;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is drawn from counts and bindings that Windows does not check. */
class UncheckedDrawTest extends ResourceScene {
    private static final int STRIDE = 20;

    /** Returns a list of a red quad over the first quarter and a green one over the second. */
    private static Vertices quads(int stride) {
        Vertices vertices = new Vertices();
        for (int quad = 0; quad < 2; quad++) {
            for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
                int y = corner / 2 * CENTER;
                vertices.floats((quad + corner % 2) * CENTER, y, 0.5f, 1)
                        .ints(quad == 0 ? RED : GREEN)
                        .ints(new int[(stride - STRIDE) / Integer.BYTES]);
            }
        }
        return vertices;
    }

    @BeforeEach
    void bindQuads() {
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        device.setStreamSource(0, quads(STRIDE).toVertexBuffer(device), 0, STRIDE);
        device.setIndices(
                new Vertices().shorts(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11).toIndexBuffer(device, D3DFMT_INDEX16));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1000, Integer.MAX_VALUE})
    void aCountPastTheBufferDrawsWhatIsThere(int count) {
        device.drawPrimitive(D3DPT_TRIANGLELIST, 6, count);
        assertQuarters(BLACK, GREEN, BLACK, BLACK);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, -6, 6, 6, 6, count);
        assertQuarters(RED, GREEN, BLACK, BLACK);
    }

    @Test
    void whatLiesWhollyOutsideDrawsNothing() {
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 0, 0, -4);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 12, -3, 4);
        device.drawIndexedPrimitive(D3DPT_TRIANGLESTRIP, 0, 0, 12, Integer.MAX_VALUE, 4);
        device.drawPrimitive(D3DPT_TRIANGLELIST, -3, 4);
        device.drawPrimitive(D3DPT_TRIANGLEFAN, 11, 4);
        device.setStreamSource(0, quads(STRIDE).toVertexBuffer(device), -STRIDE, -STRIDE);
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 4);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 12, 0, 4);
        assertQuarters(BLACK, BLACK, BLACK, BLACK);
    }

    @Test
    void aStrideMayBeLongerThanVulkanPromises() {
        device.setStreamSource(0, quads(4096).toVertexBuffer(device), 0, 4096);
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 40);
        assertQuarters(RED, GREEN, BLACK, BLACK);
    }

    @Test
    void buffersSetToNullServeUntilTheSceneEndsEvenIfClosed() {
        device.beginScene();
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 2);
        device.getIndices().close();
        device.setStreamSource(0, null, 0, 0);
        device.setIndices(null);
        assertNull(device.getStreamSource(0).buffer());
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 12, 6, 2);
        device.endScene();
        assertQuarters(RED, GREEN, BLACK, BLACK);

        device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
        device.beginScene();
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 4);
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 12, 0, 4);
        device.endScene();
        assertQuarters(BLACK, BLACK, BLACK, BLACK);
    }

    @Test
    void anElementReadsAsZeroUntilItsStreamHasABuffer() {
        device.clear(D3DCLEAR_TARGET, RED, 1, 0);
        device.setVertexDeclaration(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0),
                new VertexElement(1, 0, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0)));
        device.drawPrimitive(D3DPT_TRIANGLELIST, 6, 2);
        device.setStreamSource(1, new Vertices().ints(BLUE).toVertexBuffer(device), 0, 0);
        device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 2, quads(STRIDE).buffer(), STRIDE);
        assertQuarters(BLUE, 0, RED, RED);
    }

    @Test
    void anIndexPastTheVerticesOfAUserPointerSpoilsOnlyItsTriangle() {
        ByteBuffer indices =
                new Vertices().shorts(900, 900, 900, 0, 1, 2, 3, 4, 5).buffer();
        device.drawIndexedPrimitiveUP(
                D3DPT_TRIANGLELIST,
                0,
                12,
                3,
                indices,
                D3DFMT_INDEX16,
                quads(STRIDE).buffer(),
                STRIDE);
        assertQuarters(RED, BLACK, BLACK, BLACK);
        assertInvalid(
                "drawPrimitiveUP",
                () -> device.drawPrimitiveUP(
                        D3DPT_TRIANGLELIST, 5, quads(STRIDE).buffer(), STRIDE));
    }

    @Test
    void aScratchTextureIsBoundButNotSampled() {
        show(texture(1, RED));
        Texture scratch = createTexture(1, 1, 0, D3DPOOL_SCRATCH);
        show(scratch);
        assertSame(scratch, device.getTexture(0));
        assertCenter(WHITE);
    }

    @Test
    void aUserPointerDrawWithoutALayoutIsRefusedAndStillUnbinds() {
        device.setVertexDeclaration(null);
        ByteBuffer indices = new Vertices().shorts(0, 1, 2).buffer();
        assertInvalid(
                "drawIndexedPrimitiveUP",
                () -> device.drawIndexedPrimitiveUP(
                        D3DPT_TRIANGLELIST,
                        0,
                        3,
                        1,
                        indices,
                        D3DFMT_INDEX16,
                        quads(STRIDE).buffer(),
                        STRIDE));
        assertEquals(new StreamSource(null, 0, STRIDE), device.getStreamSource(0));
        assertNull(device.getIndices());
    }
}
