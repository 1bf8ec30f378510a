package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.internal.key.PipelineKey;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** States that draw alike share a key, whatever the rest of the state is. */
class KeySharingTest {
    private static final int SEEDS = 60;
    private static final int STAGES = 8;

    @AutoClose
    private final Rig rig = new Rig();

    private final Device device = rig.device;
    private final Random random = new Random();

    private void roll(int state, int min, int max) {
        device.setRenderState(state, random.nextInt(min, max + 1));
    }

    private void rollFlags(int... states) {
        for (int state : states) {
            device.setRenderState(state, random.nextBoolean());
        }
    }

    private void rollFogModes() {
        roll(D3DRS_FOGVERTEXMODE, D3DFOG_NONE, D3DFOG_LINEAR);
        device.setRenderState(D3DRS_FOGTABLEMODE, Math.max(random.nextInt(-2, 4), D3DFOG_NONE));
        rollFlags(D3DRS_RANGEFOGENABLE);
    }

    private void rollLighting() {
        rollFlags(D3DRS_COLORVERTEX, D3DRS_LOCALVIEWER);
        for (int state = D3DRS_DIFFUSEMATERIALSOURCE; state <= D3DRS_EMISSIVEMATERIALSOURCE; state++) {
            roll(state, D3DMCS_MATERIAL, D3DMCS_COLOR2);
        }
        Light light = new Light();
        for (int index = 0; index < 4; index++) {
            light.type = random.nextInt(D3DLIGHT_POINT, D3DLIGHT_DIRECTIONAL + 1);
            device.setLight(index, light);
            device.lightEnable(index, random.nextBoolean());
        }
    }

    private void rollBlending() {
        rollFlags(D3DRS_SEPARATEALPHABLENDENABLE);
        for (int state : new int[] {D3DRS_SRCBLEND, D3DRS_DESTBLEND, D3DRS_SRCBLENDALPHA, D3DRS_DESTBLENDALPHA}) {
            roll(state, D3DBLEND_ZERO, D3DBLEND_SRCALPHASAT);
        }
        roll(D3DRS_BLENDOP, D3DBLENDOP_ADD, D3DBLENDOP_MAX);
    }

    private void rollStage(int stage) {
        for (int op : new int[] {D3DTSS_COLOROP, D3DTSS_ALPHAOP}) {
            device.setTextureStageState(stage, op, random.nextInt(D3DTOP_DISABLE, D3DTOP_LERP + 1));
            device.setTextureStageState(stage, op + 1, random.nextInt(D3DTA_CONSTANT + 1));
            device.setTextureStageState(stage, op + 2, random.nextInt(D3DTA_CONSTANT + 1));
        }
        device.setTextureStageState(stage, D3DTSS_TEXCOORDINDEX, random.nextInt(2) | random.nextInt(4) << 16);
        device.setTextureStageState(stage, D3DTSS_TEXTURETRANSFORMFLAGS, random.nextInt(D3DTTFF_COUNT4 + 1));
        device.setSamplerState(stage, D3DSAMP_ADDRESSU, random.nextInt(D3DTADDRESS_WRAP, D3DTADDRESS_MIRRORONCE + 1));
        device.setTexture(stage, random.nextInt(4) == 0 ? null : rig.texture());
    }

    private void rollEverything() {
        int position = random.nextBoolean() ? D3DFVF_XYZRHW : D3DFVF_XYZ | D3DFVF_NORMAL;
        device.setFVF(position | D3DFVF_TEX2 | (random.nextInt() & (D3DFVF_DIFFUSE | D3DFVF_SPECULAR)));
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().m23(random.nextInt(2)));
        device.setRenderState(D3DRS_FOGENABLE, random.nextInt(4) != 0);
        rollFlags(D3DRS_LIGHTING, D3DRS_SPECULARENABLE, D3DRS_ALPHABLENDENABLE, D3DRS_ALPHATESTENABLE);
        roll(D3DRS_ALPHAFUNC, D3DCMP_NEVER, D3DCMP_ALWAYS);
        rollFogModes();
        rollLighting();
        rollBlending();
        IntStream.range(0, STAGES).forEach(this::rollStage);
    }

    /** Asserts, on many random states that meet {@code premise}, that {@code change} keeps the key. */
    private void assertSharesKey(Runnable premise, Runnable change) {
        Set<PipelineKey> keys = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            random.setSeed(seed * 0x9E3779B97F4A7C15L);
            rollEverything();
            premise.run();
            PipelineKey before = rig.draw(D3DPT_TRIANGLELIST);
            change.run();
            assertEquals(before, rig.draw(D3DPT_TRIANGLELIST), "seed " + seed);
            keys.add(before);
        }
        assertTrue(keys.size() > SEEDS / 2, "the states are varied, but gave " + keys.size() + " keys");
    }

    @Test
    void anyBitsAsFogColourStartEndOrDensityKeepTheKey() {
        assertSharesKey(() -> {}, () -> {
            for (int state : new int[] {D3DRS_FOGCOLOR, D3DRS_FOGSTART, D3DRS_FOGEND, D3DRS_FOGDENSITY}) {
                device.setRenderState(state, random.nextInt());
            }
            if (random.nextBoolean()) {
                device.setRenderState(D3DRS_FOGSTART, device.getRenderState(D3DRS_FOGEND));
            }
        });
    }

    @Test
    void otherValuesKeepTheKey() {
        assertSharesKey(() -> {}, () -> {
            for (int state :
                    new int[] {D3DRS_ALPHAREF, D3DRS_AMBIENT, D3DRS_TEXTUREFACTOR, D3DRS_BLENDFACTOR, D3DRS_DEPTHBIAS
                    }) {
                device.setRenderState(state, random.nextInt());
            }
            device.setTransform(D3DTS_WORLD, new Matrix4f().rotationY(random.nextFloat()));
            device.setTransform(D3DTS_TEXTURE0, new Matrix4f().scaling(random.nextFloat()));
            device.setTextureStageState(0, D3DTSS_CONSTANT, random.nextInt());
            device.setSamplerState(0, D3DSAMP_BORDERCOLOR, random.nextInt());
            Material material = new Material();
            material.power = random.nextFloat();
            device.setMaterial(material);
        });
    }

    @Test
    void fogModesDoNotMatterWhileFogIsOff() {
        assertSharesKey(() -> device.setRenderState(D3DRS_FOGENABLE, false), this::rollFogModes);
    }

    @Test
    void theVertexModeAndRangeDoNotMatterUnderTableFog() {
        assertSharesKey(() -> roll(D3DRS_FOGTABLEMODE, D3DFOG_EXP, D3DFOG_LINEAR), () -> {
            roll(D3DRS_FOGVERTEXMODE, D3DFOG_NONE, D3DFOG_LINEAR);
            rollFlags(D3DRS_RANGEFOGENABLE);
        });
    }

    @Test
    void theProjectionDoesNotMatterWithoutTableFog() {
        assertSharesKey(
                () -> device.setRenderState(D3DRS_FOGTABLEMODE, D3DFOG_NONE),
                () -> device.setTransform(D3DTS_PROJECTION, new Matrix4f().m33(random.nextInt(1, 3))));
    }

    @Test
    void vertexFogAndLightingDoNotMatterToPretransformedVertices() {
        assertSharesKey(() -> device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_TEX2), () -> {
            roll(D3DRS_FOGVERTEXMODE, D3DFOG_NONE, D3DFOG_LINEAR);
            rollFlags(D3DRS_RANGEFOGENABLE, D3DRS_LIGHTING, D3DRS_NORMALIZENORMALS, D3DRS_CLIPPLANEENABLE);
            rollLighting();
        });
    }

    @Test
    void lightsAndMaterialSourcesDoNotMatterWithoutLighting() {
        assertSharesKey(() -> device.setRenderState(D3DRS_LIGHTING, false), this::rollLighting);
    }

    @Test
    void theIndicesOfLightsDoNotMatter() {
        assertSharesKey(() -> {}, () -> {
            Light first = device.getLight(0, new Light());
            boolean on = device.getLightEnable(0);
            device.setLight(0, device.getLight(3, new Light()));
            device.lightEnable(0, device.getLightEnable(3));
            device.setLight(3, first);
            device.lightEnable(3, on);
        });
    }

    @Test
    void stagesAfterADisabledOneDoNotMatter() {
        assertSharesKey(
                () -> device.setTextureStageState(2, D3DTSS_COLOROP, D3DTOP_DISABLE),
                () -> IntStream.range(3, STAGES).forEach(this::rollStage));
    }

    @Test
    void anArgumentThatIsNotReadDoesNotMatterAndNeitherDoesWhichIsSelected() {
        assertSharesKey(() -> device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1), () -> {
            device.setTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG2);
            device.setTextureStageState(0, D3DTSS_COLORARG2, device.getTextureStageState(0, D3DTSS_COLORARG1));
            device.setTextureStageState(0, D3DTSS_COLORARG1, random.nextInt(D3DTA_CONSTANT + 1));
            device.setTextureStageState(0, D3DTSS_COLORARG0, random.nextInt(D3DTA_CONSTANT + 1));
        });
    }

    @Test
    void blendFactorsDoNotMatterWithoutBlending() {
        assertSharesKey(() -> device.setRenderState(D3DRS_ALPHABLENDENABLE, false), this::rollBlending);
    }

    @Test
    void anAlphaTestThatAlwaysPassesIsNoAlphaTest() {
        assertSharesKey(() -> device.setRenderState(D3DRS_ALPHATESTENABLE, false), () -> {
            device.setRenderState(D3DRS_ALPHATESTENABLE, true);
            device.setRenderState(D3DRS_ALPHAFUNC, D3DCMP_ALWAYS);
        });
    }

    @Test
    void anyValueButZeroIsTrue() {
        assertSharesKey(() -> {}, () -> {
            for (int state :
                    new int[] {D3DRS_FOGENABLE, D3DRS_RANGEFOGENABLE, D3DRS_LIGHTING, D3DRS_ALPHABLENDENABLE}) {
                device.setRenderState(state, device.getRenderState(state) * random.nextInt(2, 1000));
            }
        });
    }

    @Test
    void allCombinationsOfTheFogStatesMakeFourteenKeys() {
        device.setFVF(D3DFVF_XYZ);
        Set<PipelineKey> keys = new HashSet<>();
        for (int bits = 0; bits < 128; bits++) {
            device.setFog(new Fog((bits & 16) != 0, bits & 3, bits >> 2 & 3, (bits & 32) != 0, 0, 1, 1, 0));
            device.setTransform(D3DTS_PROJECTION, new Matrix4f().m23(bits >> 6));
            keys.add(rig.draw(D3DPT_TRIANGLELIST));
        }
        assertEquals(2 + 4 * 3, keys.size(), "none, supplied, and three formulas for each of four sources");
    }
}
