package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Good values for every render, stage and sampler state that has an effect, leaning to those that leave a picture. */
final class RenderStates {
    private static final Map<Integer, ToIntFunction<Dice>> RENDER = new TreeMap<>();
    private static final List<Integer> RENDER_STATES;

    static {
        addSwitches();
        addChoices();
        put(Dice::bits, D3DRS_FOGCOLOR, D3DRS_AMBIENT, D3DRS_TEXTUREFACTOR, D3DRS_BLENDFACTOR, D3DRS_STENCILREF);
        put(Dice::bits, D3DRS_STENCILMASK, D3DRS_STENCILWRITEMASK, D3DRS_MULTISAMPLEMASK);
        put(dice -> dice.range(0, 100), D3DRS_ALPHAREF);
        put(real(0, 0.4f), D3DRS_FOGSTART, D3DRS_TWEENFACTOR, D3DRS_POINTSCALE_B, D3DRS_POINTSCALE_C);
        put(real(0.6f, 2), D3DRS_FOGEND, D3DRS_FOGDENSITY, D3DRS_POINTSCALE_A, D3DRS_POINTSIZE_MIN);
        put(real(1, 6), D3DRS_POINTSIZE, D3DRS_POINTSIZE_MAX);
        put(real(-0.01f, 0.01f), D3DRS_DEPTHBIAS, D3DRS_SLOPESCALEDEPTHBIAS);
        RENDER_STATES = List.copyOf(RENDER.keySet());
    }

    private RenderStates() {}

    private static void addSwitches() {
        ToIntFunction<Dice> often = dice -> dice.range(0, 1);
        put(often, D3DRS_FOGENABLE, D3DRS_RANGEFOGENABLE, D3DRS_LIGHTING, D3DRS_SPECULARENABLE, D3DRS_COLORVERTEX);
        put(often, D3DRS_LOCALVIEWER, D3DRS_NORMALIZENORMALS, D3DRS_CLIPPING, D3DRS_INDEXEDVERTEXBLENDENABLE);
        put(often, D3DRS_POINTSPRITEENABLE, D3DRS_POINTSCALEENABLE, D3DRS_ZENABLE, D3DRS_ZWRITEENABLE);
        put(often, D3DRS_ALPHABLENDENABLE, D3DRS_SEPARATEALPHABLENDENABLE, D3DRS_TWOSIDEDSTENCILMODE);
        ToIntFunction<Dice> seldom = dice -> dice.choice(0, 0, 0, 1);
        put(seldom, D3DRS_STENCILENABLE, D3DRS_SCISSORTESTENABLE, D3DRS_ALPHATESTENABLE, D3DRS_SRGBWRITEENABLE);
        put(seldom, D3DRS_WRAP0, D3DRS_WRAP1);
    }

    private static void addChoices() {
        put(range(D3DFOG_NONE, D3DFOG_LINEAR), D3DRS_FOGTABLEMODE, D3DRS_FOGVERTEXMODE);
        put(range(D3DMCS_MATERIAL, D3DMCS_COLOR2), D3DRS_DIFFUSEMATERIALSOURCE, D3DRS_SPECULARMATERIALSOURCE);
        put(range(D3DMCS_MATERIAL, D3DMCS_COLOR2), D3DRS_AMBIENTMATERIALSOURCE, D3DRS_EMISSIVEMATERIALSOURCE);
        put(range(D3DSHADE_FLAT, D3DSHADE_GOURAUD), D3DRS_SHADEMODE);
        put(range(D3DCULL_NONE, D3DCULL_CCW), D3DRS_CULLMODE);
        put(range(D3DBLEND_ZERO, D3DBLEND_INVBLENDFACTOR), D3DRS_SRCBLEND, D3DRS_SRCBLENDALPHA);
        put(range(D3DBLEND_ZERO, D3DBLEND_INVBLENDFACTOR), D3DRS_DESTBLEND, D3DRS_DESTBLENDALPHA);
        put(range(D3DBLENDOP_ADD, D3DBLENDOP_MAX), D3DRS_BLENDOP, D3DRS_BLENDOPALPHA);
        ToIntFunction<Dice> operation = range(D3DSTENCILOP_KEEP, D3DSTENCILOP_DECR);
        put(operation, D3DRS_STENCILFAIL, D3DRS_STENCILZFAIL, D3DRS_STENCILPASS);
        put(operation, D3DRS_CCW_STENCILFAIL, D3DRS_CCW_STENCILZFAIL, D3DRS_CCW_STENCILPASS);
        ToIntFunction<Dice> test = dice ->
                dice.oneIn(3) ? dice.range(D3DCMP_NEVER, D3DCMP_ALWAYS) : dice.among(D3DCMP_NOTEQUAL, D3DCMP_ALWAYS);
        put(test, D3DRS_ZFUNC, D3DRS_ALPHAFUNC, D3DRS_STENCILFUNC, D3DRS_CCW_STENCILFUNC);
        put(dice -> dice.choice(0xF, 0xF, dice.below(0x10)), D3DRS_COLORWRITEENABLE, D3DRS_COLORWRITEENABLE1);
        put(dice -> dice.choice(0, 0, 1, 2, 5), D3DRS_CLIPPLANEENABLE);
        put(dice -> dice.choice(D3DFILL_SOLID, D3DFILL_SOLID, D3DFILL_WIREFRAME, D3DFILL_POINT), D3DRS_FILLMODE);
        put(dice -> dice.choice(0, 0, 1, 2, 3, D3DVBF_TWEENING, D3DVBF_0WEIGHTS), D3DRS_VERTEXBLEND);
    }

    private static void put(ToIntFunction<Dice> values, int... states) {
        for (int state : states) {
            RENDER.put(state, values);
        }
    }

    private static ToIntFunction<Dice> range(int min, int max) {
        return dice -> dice.range(min, max);
    }

    private static ToIntFunction<Dice> real(float min, float max) {
        return dice -> Float.floatToRawIntBits(dice.real(min, max));
    }

    static void setRenderState(Device device, Dice dice) {
        int state = dice.among(RENDER_STATES);
        device.setRenderState(
                dice.misbehaves() ? dice.range(0, D3DRS_BLENDOPALPHA) : state,
                RENDER.get(state).applyAsInt(dice));
    }

    static void setStageState(Device device, Dice dice) {
        int state = dice.among(
                D3DTSS_COLOROP,
                D3DTSS_ALPHAOP,
                D3DTSS_COLORARG0,
                D3DTSS_COLORARG1,
                D3DTSS_COLORARG2,
                D3DTSS_ALPHAARG0,
                D3DTSS_ALPHAARG1,
                D3DTSS_ALPHAARG2,
                D3DTSS_RESULTARG,
                D3DTSS_TEXCOORDINDEX,
                D3DTSS_TEXTURETRANSFORMFLAGS,
                D3DTSS_CONSTANT,
                D3DTSS_BUMPENVMAT00,
                D3DTSS_BUMPENVLSCALE);
        int value =
                switch (state) {
                    case D3DTSS_COLOROP, D3DTSS_ALPHAOP -> dice.range(D3DTOP_DISABLE, D3DTOP_LERP);
                    case D3DTSS_RESULTARG -> dice.choice(D3DTA_CURRENT, D3DTA_CURRENT, D3DTA_TEMP);
                    case D3DTSS_TEXCOORDINDEX ->
                        dice.range(0, 1) + dice.among(0, 0, dice.below(5)) * D3DTSS_TCI_CAMERASPACENORMAL;
                    case D3DTSS_TEXTURETRANSFORMFLAGS ->
                        dice.range(0, D3DTTFF_COUNT4) | dice.among(0, 0, D3DTTFF_PROJECTED);
                    case D3DTSS_CONSTANT -> dice.bits();
                    case D3DTSS_BUMPENVMAT00, D3DTSS_BUMPENVLSCALE -> real(0, 1).applyAsInt(dice);
                    default ->
                        dice.range(D3DTA_DIFFUSE, D3DTA_CONSTANT)
                                | dice.among(0, 0, D3DTA_COMPLEMENT, D3DTA_ALPHAREPLICATE);
                };
        device.setTextureStageState(dice.choice(0, 0, 1, 2), dice.orBad(state), value);
    }

    static void setSamplerState(Device device, Dice dice) {
        int state = D3DSAMP_ADDRESSU + dice.below(D3DSAMP_SRGBTEXTURE);
        int value =
                switch (state) {
                    case D3DSAMP_ADDRESSU, D3DSAMP_ADDRESSV, D3DSAMP_ADDRESSW ->
                        dice.range(D3DTADDRESS_WRAP, D3DTADDRESS_MIRRORONCE);
                    case D3DSAMP_BORDERCOLOR -> dice.bits();
                    case D3DSAMP_MIPMAPLODBIAS -> real(-2, 2).applyAsInt(dice);
                    default -> dice.range(D3DTEXF_NONE, D3DTEXF_ANISOTROPIC);
                };
        device.setSamplerState(sampler(dice), dice.orBad(state), value);
    }

    static int sampler(Dice dice) {
        return dice.choice(0, 0, 0, 1, 1, 2, D3DVERTEXTEXTURESAMPLER0);
    }
}
