package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import dev.brume.Light;
import dev.brume.Material;
import dev.brume.StateBlock;
import org.joml.Matrix4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The lighting equation, on a quad whose corners are all lit alike. */
@Tag("generic")
class LightingTest extends PipelineScene {
    private static final int VERTEX_SPECULAR = D3DCOLOR_XRGB(10, 120, 30);

    private final Material material = new Material();
    private final Light light = new Light();

    @BeforeEach
    void shineOnAWhiteMaterial() {
        material.diffuse.set(1);
        material.specular.set(1);
        material.power = 1;
        light.type = D3DLIGHT_DIRECTIONAL;
        light.direction.set(0, 0, 1);
        light.diffuse.set(0.8f, 0.4f, 0.2f, 0);
        device.setRenderState(D3DRS_LIGHTING, true);
        device.setRenderState(D3DRS_COLORVERTEX, false);
    }

    private void switchOn(int index) {
        device.setLight(index, light);
        device.lightEnable(index, true);
    }

    /** Draws a quad with its corners at (±1, ±1, 0.5), which faces the eye. */
    private void drawLit(DrawSize size) {
        device.setMaterial(material);
        device.setFVF(D3DFVF_XYZ | D3DFVF_NORMAL | D3DFVF_DIFFUSE | D3DFVF_SPECULAR);
        size.drawQuad(device, square(1, 0.5f, rest -> rest.floats(0, 0, -1).ints(0x80FF8000, VERTEX_SPECULAR)));
    }

    private void assertShare(double share) {
        assertCenter(D3DCOLOR_XRGB(
                (int) Math.round(204 * share), (int) Math.round(102 * share), (int) Math.round(51 * share)));
    }

    @AtBothSizes
    void aDirectionalLightFollowsTheCosineWhateverTheLengthOfItsDirection(DrawSize size) {
        light.direction.set(4, 0, 3);
        switchOn(0);
        drawLit(size);
        assertShare(0.6);
    }

    @AtBothSizes
    void aPointLightFadesWithDistanceAndEndsAtItsRange(DrawSize size) {
        light.type = D3DLIGHT_POINT;
        light.range = 1.6f;
        light.attenuation0 = 0.1f;
        light.attenuation1 = 0.3f;
        light.attenuation2 = 0.2f;
        switchOn(0);
        drawLit(size);
        assertShare((0.5 / 1.5) / (0.1 + 0.3 * 1.5 + 0.2 * 1.5 * 1.5));
        light.range = 1.4f;
        switchOn(0);
        drawLit(size);
        assertShare(0);
    }

    @AtBothSizes
    void aSpotLightFadesBetweenItsConesByItsFalloff(DrawSize size) {
        light.type = D3DLIGHT_SPOT;
        light.range = 10;
        light.attenuation0 = 0.1f;
        light.theta = (float) (2 * Math.acos(2.0 / 3));
        light.phi = (float) Math.PI;
        light.falloff = 2;
        switchOn(0);
        drawLit(size);
        assertShare((1.0 / 3) * 0.25 / 0.1);
    }

    @AtBothSizes
    void scalingAnObjectShortensItsNormalsUnlessTheyAreNormalised(DrawSize size) {
        switchOn(0);
        device.setTransform(D3DTS_WORLD, new Matrix4f().scaling(1.6f));
        drawLit(size);
        assertShare(1 / 1.6);
        device.setRenderState(D3DRS_NORMALIZENORMALS, true);
        drawLit(size);
        assertShare(1);
    }

    @AtBothSizes
    void lightsStayInWorldSpaceWhenTheViewChanges(DrawSize size) {
        light.direction.set(4, 0, 3);
        switchOn(0);
        drawLit(size);
        Matrix4f turn = new Matrix4f().rotationY((float) -Math.atan2(4, 3));
        device.setTransform(D3DTS_VIEW, turn);
        device.setTransform(D3DTS_WORLD, turn.invert());
        drawLit(size);
        assertShare(1);
    }

    @AtBothSizes
    void withoutHighlightsAStageReadsTheVertexsOwnSpecular(DrawSize size) {
        light.specular.set(1);
        switchOn(0);
        colorOp(0, D3DTOP_SELECTARG1, D3DTA_SPECULAR, D3DTA_CURRENT);
        drawLit(size);
        assertCenter(VERTEX_SPECULAR);
    }

    @AtBothSizes
    void aHighlightFollowsTheHalfwayVectorOfALocalOrADistantViewer(DrawSize size) {
        light.diffuse.set(0);
        light.specular.set(0.8f, 0.4f, 0.2f, 0);
        material.power = 2;
        switchOn(0);
        device.setRenderState(D3DRS_SPECULARENABLE, true);
        drawLit(size);
        // The viewer is acos(1 / 3) from the normal, and the square of the half angle's cosine is (1 + cos) / 2.
        assertShare(2.0 / 3);
        device.setRenderState(D3DRS_LOCALVIEWER, false);
        drawLit(size);
        assertShare(1);
    }

    @Test
    void materialSourcesTakeTheVertexColoursUnderColorVertex() {
        device.setRenderState(D3DRS_AMBIENT, grey(51));
        device.setRenderState(D3DRS_AMBIENTMATERIALSOURCE, D3DMCS_COLOR1);
        device.setRenderState(D3DRS_EMISSIVEMATERIALSOURCE, D3DMCS_COLOR2);
        drawLit(DrawSize.SMALL);
        assertCenter(BLACK);
        device.setRenderState(D3DRS_COLORVERTEX, true);
        drawLit(DrawSize.SMALL);
        assertCenter(D3DCOLOR_ARGB(128, 10 + 51, 120 + 26, 30));
    }

    @Test
    void theLastOfTwelveLightsShinesUntilAStateBlockSwitchesItOff() {
        for (int index = 0; index < 12; index++) {
            device.setLight(index, light);
        }
        device.setMaterial(material);
        for (int type : new int[] {D3DSBT_ALL, D3DSBT_VERTEXSTATE}) {
            StateBlock dark = device.createStateBlock(type);
            device.lightEnable(11, true);
            drawLit(DrawSize.SMALL);
            assertShare(1);
            dark.apply();
            drawLit(DrawSize.SMALL);
            assertShare(0);
        }
    }

    @Test
    void eightLightsUnderAnyIndicesAddUp() {
        light.diffuse.mul(0.125f);
        for (int i = 0; i < 8; i++) {
            switchOn(i * 1000 + 7);
        }
        drawLit(DrawSize.SMALL);
        assertShare(1);
    }

    @Test
    void enablingAnUndefinedLightGivesAWhiteOneAlongZ() {
        material.diffuse.set(0.8f, 0.4f, 0.2f, 1);
        device.lightEnable(5, true);
        drawLit(DrawSize.SMALL);
        assertShare(1);
    }
}
