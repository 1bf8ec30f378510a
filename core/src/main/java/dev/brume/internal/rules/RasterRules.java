package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.RasterState.Part;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;

/** Works out the viewport, scissor, culling, depth and stencil state of a draw. */
public final class RasterRules {
    private static final int STENCIL_BITS = 0xFF;
    private static final float LEAST_DEPTH_RANGE = 0.001f;

    private RasterRules() {}

    static void write(
            RasterState out,
            StateStore state,
            RenderTargets surfaces,
            Targets targets,
            boolean pretransformed,
            GpuInfo info,
            int topology) {
        out.clear();
        out.set(Part.VIEWPORT_X, state.get(Slots.VIEWPORT));
        out.set(Part.VIEWPORT_Y, state.get(Slots.VIEWPORT + 1));
        out.set(Part.VIEWPORT_WIDTH, state.get(Slots.VIEWPORT + 2));
        out.set(Part.VIEWPORT_HEIGHT, state.get(Slots.VIEWPORT + 3));
        out.set(Part.MIN_DEPTH, Float.floatToRawIntBits(minDepth(state, pretransformed)));
        out.set(Part.MAX_DEPTH, Float.floatToRawIntBits(maxDepth(state, pretransformed)));
        writeScissor(out, state, targets);
        out.set(Part.CULL, state.render(D3DRS_CULLMODE));
        out.set(Part.BLEND_FACTOR, state.render(D3DRS_BLENDFACTOR));
        if (surfaces.testsDepth()) {
            float slope = state.getFloat(D3DRS_SLOPESCALEDEPTHBIAS);
            out.set(Part.DEPTH_FUNC, state.render(D3DRS_ZFUNC));
            out.set(Part.DEPTH_WRITE, state.isOn(D3DRS_ZWRITEENABLE) ? 1 : 0);
            out.set(Part.SLOPE_BIAS, Float.isFinite(slope) && slope != 0 ? Float.floatToRawIntBits(slope) : 0);
            out.set(Part.CONSTANT_BIAS, biasesPixels(state, info, topology) ? Float.floatToRawIntBits(bias(state)) : 0);
        }
        if (state.isOn(D3DRS_ADAPTIVETESS_X) && targets.depth != null && info.has(GpuInfo.Feature.DEPTH_BOUNDS)) {
            writeBounds(out, state);
        }
        if (surfaces.testsStencil()) {
            writeStencil(out, state);
        }
    }

    /** Returns {@code D3DRS_DEPTHBIAS}, or 0 if that is not finite. */
    static float bias(StateStore state) {
        float bias = state.getFloat(D3DRS_DEPTHBIAS);
        return Float.isFinite(bias) ? bias : 0;
    }

    /**
     * Returns whether the rasteriser adds the bias, after clipping, as Direct3D does. Vulkan can do that exactly only for
     * polygons without a slope bias; otherwise the vertices get it.
     */
    static boolean biasesPixels(StateStore state, GpuInfo info, int topology) {
        return bias(state) != 0
                && topology >= D3DPT_TRIANGLELIST
                && state.getFloat(D3DRS_SLOPESCALEDEPTHBIAS) == 0
                && info.has(GpuInfo.Feature.EXACT_DEPTH_BIAS);
    }

    /** Bounds in the wrong order switch the test off. */
    private static void writeBounds(RasterState out, StateStore state) {
        float min = state.getFloat(D3DRS_ADAPTIVETESS_Z);
        float max = state.getFloat(D3DRS_ADAPTIVETESS_W);
        if (min <= max) {
            out.set(Part.DEPTH_BOUNDS, 1);
            out.set(Part.MIN_BOUND, Float.floatToRawIntBits(unit(min)));
            out.set(Part.MAX_BOUND, Float.floatToRawIntBits(unit(max)));
            // The backend knows by this part that a draw reads depth.
            out.set(Part.DEPTH_FUNC, out.get(Part.DEPTH_FUNC) == 0 ? D3DCMP_ALWAYS : out.get(Part.DEPTH_FUNC));
        }
    }

    /** Returns the near end of the depth range. The z of a pre-transformed vertex is its window depth already. */
    public static float minDepth(StateStore state, boolean pretransformed) {
        return pretransformed ? 0 : unit(state.getFloat(Slots.VIEWPORT + 4));
    }

    /** Returns the far end. Windows neither reverses a range nor lets it shrink to nothing. */
    public static float maxDepth(StateStore state, boolean pretransformed) {
        return pretransformed
                ? 1
                : Math.max(unit(state.getFloat(Slots.VIEWPORT + 5)), unit(minDepth(state, false) + LEAST_DEPTH_RANGE));
    }

    /** Clamps to 0 to 1, with NaN as 0. */
    public static float unit(float value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }

    /** Writes the part of the targets that draws and clears may touch. */
    static void writeScissor(RasterState out, StateStore state, Targets targets) {
        int left = state.get(Slots.VIEWPORT);
        int top = state.get(Slots.VIEWPORT + 1);
        int right = Math.min(left + state.get(Slots.VIEWPORT + 2), targets.width);
        int bottom = Math.min(top + state.get(Slots.VIEWPORT + 3), targets.height);
        boolean scissors = state.isOn(D3DRS_SCISSORTESTENABLE);
        out.set(Part.SCISSOR_LEFT, scissors ? Math.max(left, state.get(Slots.SCISSOR)) : left);
        out.set(Part.SCISSOR_TOP, scissors ? Math.max(top, state.get(Slots.SCISSOR + 1)) : top);
        out.set(Part.SCISSOR_RIGHT, scissors ? Math.min(right, state.get(Slots.SCISSOR + 2)) : right);
        out.set(Part.SCISSOR_BOTTOM, scissors ? Math.min(bottom, state.get(Slots.SCISSOR + 3)) : bottom);
    }

    /** Returns the pixels inside the scissor. */
    static long area(RasterState raster) {
        long width = (long) raster.get(Part.SCISSOR_RIGHT) - raster.get(Part.SCISSOR_LEFT);
        long height = (long) raster.get(Part.SCISSOR_BOTTOM) - raster.get(Part.SCISSOR_TOP);
        return width > 0 && height > 0 ? width * height : 0;
    }

    private static void writeStencil(RasterState out, StateStore state) {
        boolean twoSided = state.isOn(D3DRS_TWOSIDEDSTENCILMODE);
        out.set(Part.FRONT_FUNC, state.render(D3DRS_STENCILFUNC));
        out.set(Part.FRONT_FAIL, state.render(D3DRS_STENCILFAIL));
        out.set(Part.FRONT_DEPTH_FAIL, state.render(D3DRS_STENCILZFAIL));
        out.set(Part.FRONT_PASS, state.render(D3DRS_STENCILPASS));
        out.set(Part.BACK_FUNC, state.render(twoSided ? D3DRS_CCW_STENCILFUNC : D3DRS_STENCILFUNC));
        out.set(Part.BACK_FAIL, state.render(twoSided ? D3DRS_CCW_STENCILFAIL : D3DRS_STENCILFAIL));
        out.set(Part.BACK_DEPTH_FAIL, state.render(twoSided ? D3DRS_CCW_STENCILZFAIL : D3DRS_STENCILZFAIL));
        out.set(Part.BACK_PASS, state.render(twoSided ? D3DRS_CCW_STENCILPASS : D3DRS_STENCILPASS));
        out.set(Part.STENCIL_REFERENCE, state.render(D3DRS_STENCILREF) & STENCIL_BITS);
        out.set(Part.STENCIL_READ_MASK, state.render(D3DRS_STENCILMASK) & STENCIL_BITS);
        out.set(Part.STENCIL_WRITE_MASK, state.render(D3DRS_STENCILWRITEMASK) & STENCIL_BITS);
    }
}
