package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.Query;
import dev.brume.StateBlock;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.tests.Vertices;
import java.util.Arrays;
import java.util.List;

/** A managed texture on a quad in managed buffers, which needs one pipeline and has a known picture. */
final class Scene {
    static final int SIDE = 32;
    static final int FVF = D3DFVF_XYZRHW | D3DFVF_TEX1;
    static final int STRIDE = 24;

    /** An index this far from the others keeps the draw from being merged, so that it reads the GPU's buffers. */
    private static final int LAST_VERTEX = 100;

    private final Device device;
    private final int color;
    private final Texture texture;
    private final VertexBuffer vertices;
    private final IndexBuffer indices;

    Scene(Device device, int color) {
        this.device = device;
        this.color = color;
        texture = device.createTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        texture.lockRect(0, null, 0).bits().putInt(color);
        texture.unlockRect(0);
        Vertices corners = new Vertices();
        for (int i = 0; i <= LAST_VERTEX; i++) {
            int corner = Math.min(i, 3);
            corners.floats(corner % 2 * SIDE - 0.5f, corner / 2 * SIDE - 0.5f, 0, 1, 0, 0);
        }
        vertices = corners.toVertexBuffer(device);
        indices = new Vertices().shorts(0, 1, 2, 2, 1, LAST_VERTEX).toIndexBuffer(device, D3DFMT_INDEX16);
    }

    void bind() {
        device.setTexture(0, texture);
        device.setFVF(FVF);
        device.setStreamSource(0, vertices, 0, STRIDE);
        device.setIndices(indices);
    }

    void draw() {
        bind();
        device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, LAST_VERTEX + 1, 0, 2);
    }

    /** Draws a frame that also creates, uses and closes a resource of each kind. */
    void drawBusily() {
        int usage = D3DUSAGE_RENDERTARGET | D3DUSAGE_AUTOGENMIPMAP;
        try (Texture target = device.createTexture(SIDE, SIDE, 1, usage, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT);
                Texture managed = device.createTexture(SIDE, SIDE, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
                VertexBuffer buffer = device.createVertexBuffer(SIDE * STRIDE, 0, 0, D3DPOOL_DEFAULT);
                StateBlock block = device.createStateBlock(D3DSBT_VERTEXSTATE);
                Query query = device.createQuery(D3DQUERYTYPE_OCCLUSION)) {
            buffer.preLoad();
            vertices.preLoad();
            indices.preLoad();
            device.setRenderTarget(0, target.getSurfaceLevel(0));
            query.issue(D3DISSUE_BEGIN);
            bind();
            device.setTexture(0, managed);
            device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
            draw();
            query.issue(D3DISSUE_END);
            target.generateMipSubLevels();
            device.setRenderTarget(0, device.getBackBuffer());
            device.stretchRect(target.getSurfaceLevel(0), null, device.getBackBuffer(), null, D3DTEXF_NONE);
            block.apply();
            device.present();
        }
    }

    /** Asserts that the scene fills the back buffer. */
    void assertShown(String where) {
        assertEquals(
                List.of(color),
                Arrays.stream(device.readPixels().toArray()).distinct().boxed().toList(),
                where);
    }

    /** Asserts that the scene can be drawn afresh. */
    void assertDraws(String where) {
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
        draw();
        assertShown(where);
    }
}
