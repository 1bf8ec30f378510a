package dev.brume.tests.fog;

import static dev.brume.D3D9.*;

import dev.brume.Fog;
import dev.brume.Material;
import dev.brume.VertexElement;
import dev.brume.tests.Vertices;
import dev.brume.tests.pipeline.AtBothSizes;
import dev.brume.tests.pipeline.DrawSize;
import org.junit.jupiter.api.Tag;

/** Fog whose factor comes with the vertices. */
@Tag("generic")
class SuppliedFogTest extends FogScene {
    @AtBothSizes
    void pretransformedVerticesIgnoreTheVertexModeAndFogAfterTheSpecularAdd(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        drawSprite(size, 0.5f, 1, D3DCOLOR_ARGB(96, 30, 50, 70));
        assertRgb(99, 94, 179);
    }

    @AtBothSizes
    void theSpecularSumIsClampedBeforeFog(DrawSize size) {
        fog(Fog.supplied(), IDENTITY);
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        drawSprite(size, 0.5f, 1, D3DCOLOR_ARGB(51, 255, 255, 255));
        assertRgb(67, 99, 227);
    }

    @AtBothSizes
    void verticesWithoutASpecularColourArePureFog(DrawSize size) {
        fog(Fog.supplied(), IDENTITY);
        drawSprite(size, 0.5f, 1);
        assertRgb(20, 60, 220);
        device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
        drawWall(size, 0.5f);
        assertRgb(20, 60, 220);
    }

    @AtBothSizes
    void aFogElementWinsOverSpecularAlpha(DrawSize size) {
        fog(Fog.supplied(), IDENTITY);
        device.setVertexDeclaration(device.createVertexDeclaration(
                new VertexElement(0, 0, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0),
                new VertexElement(0, 16, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 0),
                new VertexElement(0, 20, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, 1),
                new VertexElement(0, 24, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_FOG, 0)));
        size.drawQuad(device, sprite(0.5f, 1, D3DCOLOR_ARGB(96, 0, 0, 0), Float.floatToRawIntBits(0.85f)));
        assertRgb(173, 94, 67);
    }

    @AtBothSizes
    void untransformedVerticesWithoutAModeUseSpecularAlpha(DrawSize size) {
        fog(Fog.supplied(), PERSPECTIVE);
        drawWall(size, 25, SURFACE, D3DCOLOR_ARGB(176, 0, 0, 0));
        assertRgb(144, 88, 96);
    }

    @AtBothSizes
    void lightingWithHighlightsTakesTheAlphaOfTheSpecularSource(DrawSize size) {
        lightByEmission();
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        drawWall(size, 25, WHITE);
        assertRgb(101, 78, 139);
    }

    @AtBothSizes
    void lightingWithoutHighlightsPassesTheVertexAlphaThrough(DrawSize size) {
        lightByEmission();
        device.setRenderState(D3DRS_SPECULARMATERIALSOURCE, D3DMCS_MATERIAL);
        drawWall(size, 25, WHITE, D3DCOLOR_ARGB(176, 0, 0, 0));
        assertRgb(144, 88, 96);
    }

    private void lightByEmission() {
        Material material = new Material();
        material.emissive.set(200, 100, 40, 0).div(255);
        material.specular.w = 0.45f;
        device.setMaterial(material);
        device.setRenderState(D3DRS_LIGHTING, true);
        fog(Fog.supplied(), PERSPECTIVE);
    }

    @AtBothSizes
    void flatShadingDoesNotFlattenTheFactor(DrawSize size) {
        fog(Fog.supplied(), IDENTITY);
        device.setRenderState(D3DRS_SHADEMODE, D3DSHADE_FLAT);
        Vertices vertices = new Vertices();
        for (int y : new int[] {0, SIDE}) {
            vertices.floats(0, y, 0.5f, 1).ints(SURFACE, D3DCOLOR_ARGB(255, 0, 0, 0));
            vertices.floats(SIDE, y, 0.5f, 1).ints(SURFACE, D3DCOLOR_ARGB(55, 0, 0, 0));
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR);
        size.drawQuad(device, vertices);
        assertRgb(129, 84, 111);
    }

    @AtBothSizes
    void aFormulaLeavesSpecularAlphaForTheStages(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        device.setTextureStageState(0, D3DTSS_COLORARG1, D3DTA_DIFFUSE);
        device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
        device.setTextureStageState(0, D3DTSS_ALPHAARG1, D3DTA_SPECULAR);
        drawWall(size, 25, SURFACE, D3DCOLOR_ARGB(33, 0, 0, 0));
        assertCenter(D3DCOLOR_ARGB(33, 146, 88, 94));
    }
}
