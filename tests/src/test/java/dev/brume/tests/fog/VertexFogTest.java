package dev.brume.tests.fog;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Fog;
import dev.brume.tests.pipeline.AtBothSizes;
import dev.brume.tests.pipeline.DrawSize;
import java.util.List;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The formulas at each vertex, on depth and on range. */
@Tag("generic")
class VertexFogTest extends FogScene {
    @Test
    void smallDrawsAreMergedAndLargeOnesAreNot() {
        for (DrawSize size : DrawSize.values()) {
            long before = device.statistics().batches();
            drawWall(size, 0.5f);
            drawWall(size, 0.5f);
            assertEquals(size == DrawSize.SMALL ? 1 : 2, device.statistics().batches() - before, size.name());
        }
    }

    @AtBothSizes
    void linearFogGrowsEvenlyFromStartToEnd(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        drawWall(size, 25);
        assertRgb(146, 88, 94);
        drawWall(size, 5);
        assertFactor(1);
        drawWall(size, 80);
        assertFactor(0);
    }

    @AtBothSizes
    void expFogDecaysWithDepth(DrawSize size) {
        fog(Fog.vertexExp(0.03f), PERSPECTIVE);
        drawWall(size, 25);
        assertRgb(105, 79, 135);
    }

    @AtBothSizes
    void exp2FogDecaysWithTheSquare(DrawSize size) {
        fog(Fog.vertexExp2(0.03f), PERSPECTIVE);
        drawWall(size, 25);
        assertRgb(123, 83, 117);
    }

    @AtBothSizes
    void rangeFogMeasuresTheDistanceOfEachVertex(DrawSize size) {
        fog(Fog.vertexLinear(10, 60).rangeBased(), PERSPECTIVE);
        drawWall(size, 40);
        assertRgb(56, 68, 184);
    }

    @AtBothSizes
    void aNegativeEyeDepthCountsByItsSize(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), RIGHT_HANDED);
        drawWall(size, -35);
        assertRgb(110, 80, 130);
    }

    @AtBothSizes
    void aStartBeyondTheEndFogsWhatIsNear(DrawSize size) {
        fog(Fog.vertexLinear(60, 10), PERSPECTIVE);
        drawWall(size, 25);
        assertRgb(74, 72, 166);
    }

    @AtBothSizes
    void aStartEqualToTheEndFogsEveryDistance(DrawSize size) {
        fog(Fog.vertexLinear(40, 40), PERSPECTIVE);
        for (float z : new float[] {25, 40, 55}) {
            device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
            drawWall(size, z);
            assertRgb(20, 60, 220);
        }
    }

    @AtBothSizes
    void aNegativeDensityIsClearUnderExpAndLosesItsSignUnderExp2(DrawSize size) {
        fog(Fog.vertexExp(-0.03f), PERSPECTIVE);
        drawWall(size, 25);
        assertRgb(200, 100, 40);
        fog(Fog.vertexExp2(-0.03f), PERSPECTIVE);
        drawWall(size, 25);
        assertRgb(123, 83, 117);
    }

    @AtBothSizes
    void aDensityAboveOneIsUsedAsGiven(DrawSize size) {
        fog(Fog.vertexExp(3), IDENTITY);
        drawWall(size, 0.25f);
        assertFactor(Math.exp(-0.75));
    }

    @AtBothSizes
    void aFactorThatIsNotANumberIsClear(DrawSize size) {
        for (Fog fog : List.of(Fog.vertexExp(Float.NaN), Fog.vertexLinear(Float.NaN, 60), Fog.tableExp(Float.NaN))) {
            device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
            fog(fog, PERSPECTIVE);
            drawWall(size, 25);
            assertFactor(1);
        }
    }

    @AtBothSizes
    void theFactorIsInterpolatedWithPerspective(DrawSize size) {
        fog(Fog.vertexExp(0.04f), PERSPECTIVE);
        drawSlope(size);
        assertRgb(125, 83, 115);
    }

    @AtBothSizes
    void theFactorIsClampedOnlyAfterInterpolation(DrawSize size) {
        fog(Fog.vertexLinear(5, 30), PERSPECTIVE);
        drawSlope(size);
        assertRgb(116, 81, 124);
    }

    @AtBothSizes
    void depthIsTakenAfterTheWorldAndViewMatrices(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        device.setTransform(D3DTS_WORLD, new Matrix4f().scaling(1, 1, 2));
        device.setTransform(D3DTS_VIEW, new Matrix4f().translation(0, 0, 15));
        drawWall(size, 5);
        assertFactor(0.7);
    }

    @AtBothSizes
    void eachDrawOfAFrameKeepsItsOwnFog(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        drawWall(size, 25);
        device.setRenderState(D3DRS_FOGEND, 30f);
        device.setTransform(D3DTS_WORLD, new Matrix4f().translation(18, 0, 0));
        drawWall(size, 25);
        device.setRenderState(D3DRS_FOGCOLOR, GREEN);
        device.setRenderState(D3DRS_FOGEND, 20f);
        device.setTransform(D3DTS_WORLD, new Matrix4f().translation(30, 0, 0));
        drawWall(size, 25);
        assertPixel(fogged(0.7), 20, CENTER);
        assertPixel(fogged(0.25), 40, CENTER);
        assertPixel(GREEN, 60, CENTER);
    }

    @AtBothSizes
    void fogComesBeforeBlending(DrawSize size) {
        device.clear(D3DCLEAR_TARGET, D3DCOLOR_XRGB(90, 90, 90), 1, 0);
        device.setRenderState(D3DRS_ALPHABLENDENABLE, true);
        device.setRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        device.setRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        drawWall(size, 25, D3DCOLOR_ARGB(64, 200, 100, 40));
        assertRgb(104, 89, 91);
    }

    @AtBothSizes
    void fogLeavesAlphaAlone(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        drawWall(size, 25, D3DCOLOR_ARGB(64, 200, 100, 40));
        assertCenter(D3DCOLOR_ARGB(64, 146, 88, 94));
    }

    @AtBothSizes
    void srgbEncodingFollowsFog(DrawSize size) {
        fog(Fog.vertexLinear(10, 60), PERSPECTIVE);
        device.setRenderState(D3DRS_SRGBWRITEENABLE, true);
        drawWall(size, 25);
        assertRgb(199, 159, 163);
    }
}
