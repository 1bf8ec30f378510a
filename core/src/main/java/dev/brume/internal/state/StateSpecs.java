package dev.brume.internal.state;

import static dev.brume.D3D9.*;
import static dev.brume.internal.state.Dirty.*;
import static dev.brume.internal.state.StateSpec.PIXEL;
import static dev.brume.internal.state.StateSpec.VERTEX;

import dev.brume.internal.key.PipelineKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of all render, stage and sampler states, indexed by their numbers. */
final class StateSpecs {
    private static final int ONE = Float.floatToRawIntBits(1);
    private static final int ALL_CHANNELS = 0xF;
    private static final int WRAP_STATES = 8;

    private StateSpecs() {}

    static @Nullable StateSpec[] render(float maxPointSize) {
        StateSpec.Table table = new StateSpec.Table("D3DRS_", Slots.RENDER_STATES);
        addFog(table);
        addVertexStage(table, maxPointSize);
        addDepthAndStencil(table);
        addOutput(table);
        addInert(table);
        return table.build();
    }

    private static void addFog(StateSpec.Table table) {
        table.group(FOG, VERTEX).any(D3DRS_FOGENABLE, 0).any(D3DRS_RANGEFOGENABLE, 0);
        table.range(D3DRS_FOGTABLEMODE, D3DFOG_NONE, D3DFOG_NONE, D3DFOG_LINEAR, "D3DFOG");
        table.range(D3DRS_FOGVERTEXMODE, D3DFOG_NONE, D3DFOG_NONE, D3DFOG_LINEAR, "D3DFOG");
        table.group(FOG, VERTEX | PIXEL)
                .real(D3DRS_FOGSTART, 0)
                .real(D3DRS_FOGEND, 1)
                .real(D3DRS_FOGDENSITY, 1);
        table.group(PIXEL_VALUES, VERTEX).any(D3DRS_FOGCOLOR, 0);
    }

    private static void addVertexStage(StateSpec.Table table, float maxPointSize) {
        table.group(INPUT, VERTEX).any(D3DRS_INDEXEDVERTEXBLENDENABLE, 0);
        table.checked(
                D3DRS_VERTEXBLEND,
                D3DVBF_DISABLE,
                value -> (value >= 0 && value <= D3DVBF_3WEIGHTS)
                        || value == D3DVBF_TWEENING
                        || value == D3DVBF_0WEIGHTS,
                "a D3DVBF");
        table.group(LIGHTING, VERTEX)
                .any(D3DRS_COLORVERTEX, 1)
                .any(D3DRS_LOCALVIEWER, 1)
                .any(D3DRS_NORMALIZENORMALS, 0);
        table.range(D3DRS_DIFFUSEMATERIALSOURCE, D3DMCS_COLOR1, D3DMCS_MATERIAL, D3DMCS_COLOR2, "D3DMCS");
        table.range(D3DRS_SPECULARMATERIALSOURCE, D3DMCS_COLOR2, D3DMCS_MATERIAL, D3DMCS_COLOR2, "D3DMCS");
        table.range(D3DRS_AMBIENTMATERIALSOURCE, D3DMCS_MATERIAL, D3DMCS_MATERIAL, D3DMCS_COLOR2, "D3DMCS");
        table.range(D3DRS_EMISSIVEMATERIALSOURCE, D3DMCS_MATERIAL, D3DMCS_MATERIAL, D3DMCS_COLOR2, "D3DMCS");
        table.group(LIGHTING | STAGES, VERTEX).any(D3DRS_LIGHTING, 1).any(D3DRS_SPECULARENABLE, 0);
        table.group(MATERIAL, VERTEX).any(D3DRS_AMBIENT, 0);
        table.group(PRIMITIVE | VIEW_VALUES, VERTEX).any(D3DRS_CLIPPING, 1).any(D3DRS_CLIPPLANEENABLE, 0);
        table.group(PRIMITIVE, VERTEX).any(D3DRS_POINTSPRITEENABLE, 0).any(D3DRS_POINTSCALEENABLE, 0);
        table.group(VIEW_VALUES, VERTEX).real(D3DRS_TWEENFACTOR, 0).real(D3DRS_POINTSIZE, 1);
        table.real(D3DRS_POINTSIZE_MIN, 1).real(D3DRS_POINTSIZE_MAX, maxPointSize);
        table.real(D3DRS_POINTSCALE_A, 1).real(D3DRS_POINTSCALE_B, 0).real(D3DRS_POINTSCALE_C, 0);
        table.group(PRIMITIVE, VERTEX | PIXEL)
                .range(D3DRS_SHADEMODE, D3DSHADE_GOURAUD, D3DSHADE_FLAT, D3DSHADE_PHONG, "D3DSHADE");
        table.group(PRIMITIVE, PIXEL).range(D3DRS_FILLMODE, D3DFILL_SOLID, D3DFILL_POINT, D3DFILL_SOLID, "D3DFILL");
        table.group(RASTER, VERTEX);
        table.add(
                D3DRS_CULLMODE,
                D3DCULL_CCW,
                false,
                value -> value >= D3DCULL_NONE && value <= D3DCULL_CCW,
                D3DCULL_NONE,
                "a D3DCULL of 1 to 3");
        for (int i = 0; i < WRAP_STATES; i++) {
            table.group(INPUT, PIXEL).any(D3DRS_WRAP0 + i, 0);
            table.checked(
                    D3DRS_WRAP8 + i,
                    0,
                    value -> value == 0,
                    "0, as wrapping is implemented for coordinates 0 to 7 only");
        }
    }

    private static void addDepthAndStencil(StateSpec.Table table) {
        table.group(RASTER | TARGETS | PRIMITIVE, PIXEL).any(D3DRS_STENCILENABLE, 0);
        table.add(
                D3DRS_ZENABLE,
                D3DZB_FALSE,
                false,
                value -> value != D3DZB_USEW,
                D3DZB_TRUE,
                "D3DZB_TRUE, as W-buffering is not implemented");
        table.group(VIEW_VALUES | RASTER, PIXEL).real(D3DRS_DEPTHBIAS, 0).real(D3DRS_SLOPESCALEDEPTHBIAS, 0);
        table.group(RASTER, VERTEX).vendor(D3DRS_ADAPTIVETESS_X, VendorCodes.DEPTH_BOUNDS, "NVDB");
        table.real(D3DRS_ADAPTIVETESS_Z, 1).real(D3DRS_ADAPTIVETESS_W, 0);
        table.group(RASTER, PIXEL).any(D3DRS_ZWRITEENABLE, 1);
        table.any(D3DRS_SCISSORTESTENABLE, 0).any(D3DRS_BLENDFACTOR, -1).any(D3DRS_TWOSIDEDSTENCILMODE, 0);
        table.any(D3DRS_STENCILREF, 0).any(D3DRS_STENCILMASK, -1).any(D3DRS_STENCILWRITEMASK, -1);
        table.range(D3DRS_ZFUNC, D3DCMP_LESSEQUAL, D3DCMP_NEVER, D3DCMP_ALWAYS, "D3DCMP");
        for (int state : List.of(D3DRS_STENCILFUNC, D3DRS_CCW_STENCILFUNC)) {
            table.range(state, D3DCMP_ALWAYS, D3DCMP_NEVER, D3DCMP_ALWAYS, "D3DCMP");
        }
        for (int state : List.of(
                D3DRS_STENCILFAIL,
                D3DRS_STENCILZFAIL,
                D3DRS_STENCILPASS,
                D3DRS_CCW_STENCILFAIL,
                D3DRS_CCW_STENCILZFAIL,
                D3DRS_CCW_STENCILPASS)) {
            table.range(state, D3DSTENCILOP_KEEP, D3DSTENCILOP_KEEP, D3DSTENCILOP_DECR, "D3DSTENCILOP");
        }
    }

    private static void addOutput(StateSpec.Table table) {
        table.group(PIXEL_VALUES, PIXEL).any(D3DRS_ALPHAREF, 0).any(D3DRS_TEXTUREFACTOR, -1);
        table.group(TARGETS, PIXEL).any(D3DRS_SRGBWRITEENABLE, 0);
        table.group(BLEND, VERTEX).any(D3DRS_MULTISAMPLEMASK, -1).any(D3DRS_MULTISAMPLEANTIALIAS, 1);
        table.vendor(D3DRS_ADAPTIVETESS_Y, VendorCodes.ALPHA_TO_COVERAGE, "ATOC");
        table.group(BLEND, PIXEL)
                .any(D3DRS_ALPHATESTENABLE, 0)
                .any(D3DRS_ALPHABLENDENABLE, 0)
                .any(D3DRS_SEPARATEALPHABLENDENABLE, 0);
        table.range(D3DRS_ALPHAFUNC, D3DCMP_ALWAYS, D3DCMP_NEVER, D3DCMP_ALWAYS, "D3DCMP");
        for (int state : List.of(D3DRS_SRCBLEND, D3DRS_SRCBLENDALPHA)) {
            table.range(state, D3DBLEND_ONE, D3DBLEND_ZERO, D3DBLEND_INVBLENDFACTOR, "D3DBLEND");
        }
        for (int state : List.of(D3DRS_DESTBLEND, D3DRS_DESTBLENDALPHA)) {
            table.range(state, D3DBLEND_ZERO, D3DBLEND_ZERO, D3DBLEND_INVBLENDFACTOR, "D3DBLEND");
        }
        for (int state : List.of(D3DRS_BLENDOP, D3DRS_BLENDOPALPHA)) {
            table.range(state, D3DBLENDOP_ADD, D3DBLENDOP_ADD, D3DBLENDOP_MAX, "D3DBLENDOP");
        }
        for (int state : List.of(
                D3DRS_COLORWRITEENABLE, D3DRS_COLORWRITEENABLE1, D3DRS_COLORWRITEENABLE2, D3DRS_COLORWRITEENABLE3)) {
            table.any(state, ALL_CHANNELS);
        }
    }

    private static void addInert(StateSpec.Table table) {
        table.group(0, PIXEL).any(D3DRS_DITHERENABLE, 0).any(D3DRS_LASTPIXEL, 1).any(D3DRS_ANTIALIASEDLINEENABLE, 0);
        table.group(0, 0).any(D3DRS_DEBUGMONITORTOKEN, D3DDMT_ENABLE);
        table.group(0, VERTEX)
                .patch(D3DRS_PATCHEDGESTYLE, D3DPATCHEDGE_DISCRETE, false)
                .patch(D3DRS_ENABLEADAPTIVETESSELLATION, 0, false);
        table.patch(D3DRS_POSITIONDEGREE, D3DDEGREE_CUBIC, false).patch(D3DRS_NORMALDEGREE, D3DDEGREE_LINEAR, false);
        table.patch(D3DRS_MINTESSELLATIONLEVEL, ONE, true).patch(D3DRS_MAXTESSELLATIONLEVEL, ONE, true);
    }

    static @Nullable StateSpec[] stage(int stage) {
        StateSpec.Table table = new StateSpec.Table("D3DTSS_", Slots.STAGE_STATES).group(STAGES, PIXEL);
        table.add(
                D3DTSS_COLOROP,
                stage == 0 ? D3DTOP_MODULATE : D3DTOP_DISABLE,
                false,
                StateSpecs::isOperation,
                D3DTOP_DISABLE,
                "a D3DTOP");
        table.add(
                D3DTSS_ALPHAOP,
                stage == 0 ? D3DTOP_SELECTARG1 : D3DTOP_DISABLE,
                false,
                StateSpecs::isOperation,
                D3DTOP_DISABLE,
                "a D3DTOP");
        for (int state : List.of(D3DTSS_COLORARG0, D3DTSS_COLORARG2, D3DTSS_ALPHAARG0, D3DTSS_ALPHAARG2)) {
            table.checked(state, D3DTA_CURRENT, StateSpecs::isArgument, "a D3DTA");
        }
        for (int state : List.of(D3DTSS_COLORARG1, D3DTSS_ALPHAARG1)) {
            table.checked(state, D3DTA_TEXTURE, StateSpecs::isArgument, "a D3DTA");
        }
        table.checked(
                D3DTSS_RESULTARG,
                D3DTA_CURRENT,
                value -> value == D3DTA_CURRENT || value == D3DTA_TEMP,
                "D3DTA_CURRENT or D3DTA_TEMP");
        table.group(PIXEL_VALUES, 0).any(D3DTSS_CONSTANT, 0);
        table.group(PIXEL_VALUES, PIXEL).real(D3DTSS_BUMPENVLSCALE, 0).real(D3DTSS_BUMPENVLOFFSET, 0);
        table.real(D3DTSS_BUMPENVMAT00, 0)
                .real(D3DTSS_BUMPENVMAT01, 0)
                .real(D3DTSS_BUMPENVMAT10, 0)
                .real(D3DTSS_BUMPENVMAT11, 0);
        table.group(TEXCOORDS, VERTEX | PIXEL);
        table.checked(
                D3DTSS_TEXCOORDINDEX,
                stage,
                value -> value >= 0
                        && value < D3DTSS_TCI_SPHEREMAP + PipelineKey.STAGES
                        && (value & 0xFFFF) < PipelineKey.STAGES,
                "a set of 0 to 7, with at most one D3DTSS_TCI");
        table.checked(
                D3DTSS_TEXTURETRANSFORMFLAGS,
                D3DTTFF_DISABLE,
                value -> value >= 0 && (value & ~D3DTTFF_PROJECTED) <= D3DTTFF_COUNT4,
                "a D3DTTFF count, with or without D3DTTFF_PROJECTED, which holds in any case");
        return table.build();
    }

    static @Nullable StateSpec[] sampler() {
        StateSpec.Table table = new StateSpec.Table("D3DSAMP_", Slots.SAMPLER_STATES).group(SAMPLERS, PIXEL);
        for (int state : List.of(D3DSAMP_ADDRESSU, D3DSAMP_ADDRESSV, D3DSAMP_ADDRESSW)) {
            table.range(state, D3DTADDRESS_WRAP, D3DTADDRESS_WRAP, D3DTADDRESS_MIRRORONCE, "D3DTADDRESS");
        }
        addFilter(table, D3DSAMP_MAGFILTER, D3DTEXF_POINT);
        addFilter(table, D3DSAMP_MINFILTER, D3DTEXF_POINT);
        addFilter(table, D3DSAMP_MIPFILTER, D3DTEXF_NONE);
        table.real(D3DSAMP_MIPMAPLODBIAS, 0)
                .any(D3DSAMP_MAXMIPLEVEL, 0)
                .any(D3DSAMP_MAXANISOTROPY, 1)
                .any(D3DSAMP_SRGBTEXTURE, 0);
        table.any(D3DSAMP_BORDERCOLOR, 0);
        table.group(0, PIXEL)
                .checked(
                        D3DSAMP_ELEMENTINDEX,
                        0,
                        value -> value == 0,
                        "0, as multi-element textures are not implemented");
        return table.group(0, VERTEX).patch(D3DSAMP_DMAPOFFSET, 0, false).build();
    }

    private static void addFilter(StateSpec.Table table, int state, int initial) {
        table.add(
                state,
                initial,
                false,
                value -> value >= D3DTEXF_NONE && value <= D3DTEXF_ANISOTROPIC,
                D3DTEXF_LINEAR,
                "a D3DTEXF of 0 to 3");
    }

    private static boolean isOperation(int value) {
        return value >= D3DTOP_DISABLE && value <= D3DTOP_LERP;
    }

    private static boolean isArgument(int value) {
        return value >= 0 && (value & ~(D3DTA_COMPLEMENT | D3DTA_ALPHAREPLICATE)) <= D3DTA_CONSTANT;
    }
}
