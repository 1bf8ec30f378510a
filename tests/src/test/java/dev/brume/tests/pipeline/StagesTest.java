package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;

import dev.brume.Texture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cascade of texture stages, above all where it ends and what it does without a texture. */
@Tag("generic")
class StagesTest extends PipelineScene {
    private static final int DIFFUSE = D3DCOLOR_ARGB(102, 200, 100, 50);
    private static final int FACTOR = D3DCOLOR_ARGB(51, 10, 20, 30);

    @Test
    void everyStageClampsItsResult() {
        colorOp(0, D3DTOP_MODULATE4X, D3DTA_DIFFUSE, D3DTA_DIFFUSE);
        colorOp(1, D3DTOP_MODULATE, D3DTA_CURRENT, D3DTA_TFACTOR);
        device.setRenderState(D3DRS_TEXTUREFACTOR, grey(128));
        drawScreen(grey(204), 0.5f);
        assertCenter(grey(128));
    }

    @Test
    void aNegativeResultIsZeroForTheNextStageEvenInTemp() {
        colorOp(0, D3DTOP_SUBTRACT, D3DTA_TFACTOR, D3DTA_DIFFUSE);
        device.setTextureStageState(0, D3DTSS_RESULTARG, D3DTA_TEMP);
        colorOp(1, D3DTOP_ADD, D3DTA_TEMP, D3DTA_CURRENT);
        device.setRenderState(D3DRS_TEXTUREFACTOR, D3DCOLOR_XRGB(0, 120, 0));
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(102, 200, 120, 50));
    }

    @Test
    void anAlphaArgumentWithoutItsTextureDoesNotEndTheCascade() {
        colorOp(0, D3DTOP_SELECTARG1, D3DTA_TFACTOR, D3DTA_CURRENT);
        alphaOp(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(102, 10, 20, 30));
    }

    @Test
    void aColourArgumentThatIsNotReadDoesNotEndTheCascade() {
        colorOp(0, D3DTOP_SELECTARG2, D3DTA_TEXTURE, D3DTA_TFACTOR);
        device.setTextureStageState(0, D3DTSS_COLORARG0, D3DTA_TEXTURE);
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(102, 10, 20, 30));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DTSS_COLORARG0, D3DTSS_COLORARG1, D3DTSS_COLORARG2})
    void aColourArgumentWithoutItsTextureEndsTheCascade(int argument) {
        colorOp(0, D3DTOP_LERP, D3DTA_TFACTOR, D3DTA_TFACTOR);
        device.setTextureStageState(0, argument, D3DTA_TEXTURE | D3DTA_COMPLEMENT);
        colorOp(1, D3DTOP_SELECTARG1, D3DTA_TFACTOR, D3DTA_CURRENT);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(DIFFUSE);
    }

    @Test
    void bindingAndUnbindingATextureMovesTheEndOfTheCascade() {
        colorOp(1, D3DTOP_ADD, D3DTA_CURRENT, D3DTA_TFACTOR);
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        device.setTexture(0, texture(1, WHITE));
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_XRGB(210, 120, 80));
        device.setTexture(0, null);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(DIFFUSE);
    }

    @Test
    void aDisabledColourOperationEndsAlphaAndLaterStagesToo() {
        device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_DISABLE);
        alphaOp(0, D3DTOP_SELECTARG1, D3DTA_TFACTOR, D3DTA_CURRENT);
        colorOp(1, D3DTOP_SELECTARG1, D3DTA_TFACTOR, D3DTA_CURRENT);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(DIFFUSE);
    }

    /** The reference leaves this undefined, but it is the default of every stage after the first. */
    @Test
    void aDisabledAlphaOperationKeepsTheAlphaSoFar() {
        device.setTexture(0, texture(1, D3DCOLOR_ARGB(33, 255, 255, 255)));
        colorOp(1, D3DTOP_ADD, D3DTA_CURRENT, D3DTA_TFACTOR);
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(33, 210, 120, 80));
        device.setTextureStageState(0, D3DTSS_ALPHAOP, D3DTOP_DISABLE);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(102, 210, 120, 80));
    }

    @Test
    void premodulateMultipliesCurrentByTheNextStagesTexture() {
        colorOp(0, D3DTOP_PREMODULATE, D3DTA_DIFFUSE, D3DTA_CURRENT);
        colorOp(1, D3DTOP_ADD, D3DTA_CURRENT, D3DTA_TFACTOR);
        alphaOp(1, D3DTOP_SELECTARG1, D3DTA_CURRENT, D3DTA_CURRENT);
        device.setTexture(1, texture(1, D3DCOLOR_ARGB(128, 51, 102, 255)));
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(102, 50, 60, 80));

        alphaOp(0, D3DTOP_PREMODULATE, D3DTA_DIFFUSE, D3DTA_CURRENT);
        colorOp(1, D3DTOP_SELECTARG1, D3DTA_CURRENT, D3DTA_CURRENT);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(51, 40, 40, 50));
    }

    @Test
    void premodulateSelectsItsArgumentIfTheNextStageHasNoTexture() {
        colorOp(0, D3DTOP_PREMODULATE, D3DTA_DIFFUSE, D3DTA_CURRENT);
        colorOp(1, D3DTOP_ADD, D3DTA_CURRENT, D3DTA_TFACTOR);
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(102, 210, 120, 80));
    }

    @Test
    void eightStagesEachAddTheirOwnTextureAndConstant() {
        for (int stage = 0; stage < 8; stage++) {
            device.setTexture(stage, texture(1, grey(1 << stage)));
            device.setTextureStageState(stage, D3DTSS_CONSTANT, stage % 2 == 0 ? RED : GREEN);
            device.setTextureStageState(stage, D3DTSS_COLORARG0, D3DTA_CURRENT);
            colorOp(stage, D3DTOP_MULTIPLYADD, D3DTA_TEXTURE, D3DTA_CONSTANT);
        }
        drawScreen(BLACK, 0.5f);
        assertColor(0xFF55AA00, device.readPixels().get(CENTER, CENTER), 0, "in the middle");
    }

    @Test
    void modifiersComplementAndReplicateAlpha() {
        colorOp(0, D3DTOP_MODULATE, D3DTA_DIFFUSE, D3DTA_TFACTOR | D3DTA_COMPLEMENT | D3DTA_ALPHAREPLICATE);
        alphaOp(0, D3DTOP_SELECTARG1, D3DTA_DIFFUSE | D3DTA_COMPLEMENT, D3DTA_CURRENT);
        device.setRenderState(D3DRS_TEXTUREFACTOR, FACTOR);
        drawScreen(DIFFUSE, 0.5f);
        assertCenter(D3DCOLOR_ARGB(153, 160, 80, 40));
    }

    @Test
    void aBumpMapShiftsTheNextStagesCoordinatesByItsMatrix() {
        Texture bumps = device.createTexture(1, 1, 1, 0, D3DFMT_V8U8, D3DPOOL_MANAGED);
        bumps.lockRect(0, null, 0).bits().put((byte) 127).put((byte) 0);
        bumps.unlockRect(0);
        device.setTexture(0, bumps);
        device.setTexture(1, texture(2, RED, WHITE, GREEN, BLUE));
        colorOp(0, D3DTOP_BUMPENVMAP, D3DTA_TEXTURE, D3DTA_CURRENT);
        colorOp(1, D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_CURRENT);
        device.setTextureStageState(1, D3DTSS_TEXCOORDINDEX, 0);
        device.setTextureStageState(0, D3DTSS_BUMPENVMAT01, 0.5f);
        drawMapped(0.25f, 0.25f, 0.25f, 0.25f);
        assertCenter(GREEN);
    }
}
