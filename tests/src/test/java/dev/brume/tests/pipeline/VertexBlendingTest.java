package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Fog;
import dev.brume.Material;
import dev.brume.Rect;
import dev.brume.VertexElement;
import dev.brume.tests.Vertices;
import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blending between world matrices, and tweening. A square of 16 pixels shows where its vertices went. */
class VertexBlendingTest extends PipelineScene {
    private void shift(int matrix, int pixels) {
        device.setTransform(D3DTS_WORLDMATRIX(matrix), new Matrix4f().translation(pixels * 2f / SIDE, 0, 0));
    }

    private void assertShift(int pixels, Consumer<Vertices> rest) {
        clear();
        drawQuad(square(0.25f, 0.5f, rest));
        assertEquals(new Rect(24 + pixels, 24, 40 + pixels, 40), drawnArea());
    }

    @Test
    void theLastMatrixGetsWhatTheWeightsLeave() {
        shift(0, -16);
        shift(1, 16);
        shift(2, 24);
        shift(3, 40);
        device.setFVF(D3DFVF_XYZB3);
        Consumer<Vertices> weights = rest -> rest.floats(0.5f, 0.25f, 0.125f);
        assertShift(-16, weights);
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_1WEIGHTS);
        assertShift(-8 + 8, weights);
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_2WEIGHTS);
        assertShift(-8 + 4 + 6, weights);
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_3WEIGHTS);
        assertShift(-8 + 4 + 3 + 5, weights);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFVF_LASTBETA_UBYTE4, D3DFVF_LASTBETA_D3DCOLOR})
    void indicesChooseMatricesFromTheLowestByteUp(int lastBeta) {
        shift(255, 16);
        shift(7, -8);
        device.setFVF(D3DFVF_XYZB3 | lastBeta);
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_1WEIGHTS);
        device.setRenderState(D3DRS_INDEXEDVERTEXBLENDENABLE, true);
        assertShift(12 - 2, rest -> rest.floats(0.75f, 0).ints(255 | 7 << 8));
        shift(7, 8);
        assertShift(12 + 2, rest -> rest.floats(0.75f, 0).ints(255 | 7 << 8));
    }

    @Test
    void withoutWeightsOneIndexChoosesOneMatrixAndAnUnsetOneIsTheIdentity() {
        shift(0, -16);
        shift(3, 8);
        device.setFVF(D3DFVF_XYZB1 | D3DFVF_LASTBETA_UBYTE4);
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_0WEIGHTS);
        device.setRenderState(D3DRS_INDEXEDVERTEXBLENDENABLE, true);
        assertShift(8, rest -> rest.ints(3));
        assertShift(0, rest -> rest.ints(200));
        device.setTransform(D3DTS_VIEW, new Matrix4f().translation(0.125f, 0, 0));
        assertShift(4, rest -> rest.ints(200));
    }

    private void lightAlongZ() {
        Material material = new Material();
        material.diffuse.set(1);
        device.setMaterial(material);
        device.lightEnable(0, true);
        device.setRenderState(D3DRS_LIGHTING, true);
    }

    @Test
    void normalsAreBlendedToo() {
        lightAlongZ();
        device.setTransform(D3DTS_WORLD1, new Matrix4f().translation(0, 0, 0.5f).rotateY((float) Math.PI / 2));
        device.setFVF(D3DFVF_XYZB1 | D3DFVF_NORMAL);
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_1WEIGHTS);
        drawQuad(square(0.5f, 0.5f, rest -> rest.floats(0.6f, 0, 0, -1)));
        assertCenter(grey(153));
    }

    @Test
    void tweeningMixesPositionsAndNormalsBeforeLightingAndFog() {
        lightAlongZ();
        declare(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0),
                new VertexElement(0, 12, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL, 0),
                new VertexElement(1, 0, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 1),
                new VertexElement(1, 12, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL, 1));
        device.setStreamSource(
                0, square(0.25f, 0, rest -> rest.floats(0, 0, -1)).toVertexBuffer(device), 0, 24);
        device.setStreamSource(
                1, square(0.75f, 0.8f, rest -> rest.floats(1, 0, 0)).toVertexBuffer(device), 0, 24);
        device.setFog(Fog.vertexLinear(0, 1));
        device.setRenderState(D3DRS_VERTEXBLEND, D3DVBF_TWEENING);
        device.setRenderState(D3DRS_TWEENFACTOR, 0.25f);
        device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        assertEquals(new Rect(20, 20, 44, 44), drawnArea());
        assertCenter(grey(153));
        device.setRenderState(D3DRS_TWEENFACTOR, 0.5f);
        device.drawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2);
        assertEquals(new Rect(16, 16, 48, 48), drawnArea());
    }
}
