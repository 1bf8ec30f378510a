package dev.brume.tests.fog;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Viewport;
import dev.brume.junit.TestDevice;
import dev.brume.tests.Vertices;
import dev.brume.tests.pipeline.AtBothSizes;
import dev.brume.tests.pipeline.DrawSize;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The formulas at each pixel, on Z and on W. */
@Tag("generic")
class TableFogTest extends FogScene {
    @AtBothSizes
    void theTableModeWinsOverTheVertexModeAndRange(DrawSize size) {
        fog(Fog.tableLinear(10, 60).rangeBased(), PERSPECTIVE);
        device.setRenderState(D3DRS_FOGVERTEXMODE, D3DFOG_EXP);
        drawWall(size, 40);
        assertRgb(92, 76, 148);
    }

    @AtBothSizes
    void aPerspectiveProjectionFogsByW(DrawSize size) {
        fog(Fog.tableExp2(0.02f), PERSPECTIVE);
        drawWall(size, 45);
        assertRgb(100, 78, 140);
    }

    @AtBothSizes
    void anAffineProjectionFogsByZ(DrawSize size) {
        fog(Fog.tableLinear(0.2f, 0.7f), ORTHOGRAPHIC);
        drawWall(size, 40);
        assertRgb(128, 84, 112);
    }

    @AtBothSizes
    void zFogIncludesTheDepthBias(DrawSize size) {
        fog(Fog.tableLinear(0.2f, 0.7f), ORTHOGRAPHIC);
        device.setRenderState(D3DRS_ZENABLE, true);
        device.setRenderState(D3DRS_DEPTHBIAS, 0.125f);
        drawWall(size, 40);
        assertRgb(83, 74, 157);
    }

    @AtBothSizes
    void zFogMeasuresWindowDepth(DrawSize size) {
        fog(Fog.tableLinear(0.2f, 0.7f), ORTHOGRAPHIC);
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0.5f, 0.75f));
        drawWall(size, 40);
        assertRgb(56, 68, 184);
    }

    @AtBothSizes
    void wFogIgnoresTheDepthBiasAndTheDepthRange(DrawSize size) {
        fog(Fog.tableLinear(0, 4), new Matrix4f().m33(2.5f));
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0.5f, 0.75f));
        device.setRenderState(D3DRS_DEPTHBIAS, 0.125f);
        drawWall(size, 0.5f);
        assertFactor(0.375);
    }

    @AtBothSizes
    void theLastEntryOfTheProjectionAloneSelectsW(DrawSize size) {
        fog(Fog.tableLinear(0, 4), new Matrix4f().m33(2.5f));
        drawWall(size, 0.5f);
        assertRgb(88, 75, 153);
    }

    @AtBothSizes
    void aStartEqualToTheEndIsAStep(DrawSize size) {
        fog(Fog.tableLinear(40, 40), PERSPECTIVE);
        drawWall(size, 39);
        assertRgb(200, 100, 40);
        drawWall(size, 41);
        assertRgb(20, 60, 220);
    }

    @AtBothSizes
    void aStartBeyondTheEndFogsWhatIsNear(DrawSize size) {
        fog(Fog.tableLinear(60, 10), PERSPECTIVE);
        drawWall(size, 25);
        assertFactor(0.3);
    }

    @AtBothSizes
    void theProjectionChoosesZOrWForPretransformedVerticesToo(DrawSize size) {
        fog(Fog.tableLinear(10, 60), PERSPECTIVE);
        drawSprite(size, 0.35f, 0.05f);
        assertRgb(164, 92, 76);
        fog(Fog.tableLinear(0, 1), IDENTITY);
        drawSprite(size, 0.35f, 0.05f);
        assertRgb(137, 86, 103);
    }

    @AtBothSizes
    void settingOnlyTheProjectionSwitchesBetweenZAndW(DrawSize size) {
        fog(Fog.tableLinear(0, 4), IDENTITY);
        drawSprite(size, 0.4f, 0.5f);
        assertFactor(0.9);
        device.setTransform(D3DTS_PROJECTION, PERSPECTIVE);
        drawSprite(size, 0.4f, 0.5f);
        assertFactor(0.5);
    }

    @AtBothSizes
    void theViewportDoesNotRescaleAPretransformedZ(DrawSize size) {
        fog(Fog.tableLinear(0, 1), IDENTITY);
        device.setViewport(new Viewport(0, 0, SIDE, SIDE, 0.25f, 0.5f));
        drawSprite(size, 0.4f, 1);
        assertFactor(0.6);
    }

    @AtBothSizes
    void anRhwOfZeroIsIgnoredByZAndCountsAsOneUnderW(DrawSize size) {
        fog(Fog.tableLinear(0, 4), IDENTITY);
        drawSprite(size, 0.4f, 0);
        assertFactor(0.9);
        fog(Fog.tableLinear(0, 4), PERSPECTIVE);
        drawSprite(size, 0.4f, 0);
        assertFactor(0.75);
    }

    @AtBothSizes
    void aNegativeZAndStartKeepTheirSigns(DrawSize size) {
        fog(Fog.tableLinear(-0.5f, 0.25f), IDENTITY);
        device.setRenderState(D3DRS_CLIPPING, false);
        drawSprite(size, -0.2f, 1);
        assertRgb(128, 84, 112);
    }

    @AtBothSizes
    void theDistanceIsInterpolatedAndTheFormulaRunsAtThePixel(DrawSize size) {
        fog(Fog.tableExp(0.04f), PERSPECTIVE);
        drawSlope(size);
        assertRgb(112, 81, 128);
    }

    @AtBothSizes
    void zIsLinearOnTheScreenWhateverTheRhw(DrawSize size) {
        fog(Fog.tableLinear(0, 1), IDENTITY);
        Vertices vertices = new Vertices();
        for (int y : new int[] {0, SIDE}) {
            vertices.floats(0, y, 0.2f, 1)
                    .ints(SURFACE)
                    .floats(SIDE, y, 0.8f, 0.1f)
                    .ints(SURFACE);
        }
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        size.drawQuad(device, vertices);
        assertFactor(0.5);
    }

    @Test
    void forcingWGivesEyeScaleFogWithoutAProjection(
            @TestDevice(width = SIDE, height = SIDE, forceWFog = true) Device forced) {
        Fog fog = Fog.tableLinear(10, 60);
        fog(fog, IDENTITY);
        drawSprite(DrawSize.SMALL, 0.35f, 0.05f);
        assertFactor(1);
        forced.setFog(fog.color(FOG));
        forced.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        for (DrawSize size : DrawSize.values()) {
            forced.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, BLACK, 1, 0);
            size.drawQuad(forced, sprite(0.35f, 0.05f));
            assertColor(fogged(0.8), forced.readPixels().get(CENTER, CENTER), 1, size.name());
        }
    }
}
