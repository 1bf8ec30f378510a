package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.state.StateStore;

/** Writes the key's topology, fill mode, points, shading and clipping. */
final class PrimitiveRules {
    private static final int FLATTEN_DEPTH = 1;
    private static final int CLAMP_DEPTH = 2;

    private PrimitiveRules() {}

    static void writeKey(
            String call,
            KeyBuilder key,
            StateStore state,
            GpuInfo info,
            VertexInput input,
            int topology,
            boolean depthTest) {

        int fill = topology >= D3DPT_TRIANGLELIST && state.render(D3DRS_FILLMODE) != D3DFILL_SOLID
                ? state.render(D3DRS_FILLMODE)
                : 0;
        int planes = Integer.bitCount(clipPlanes(state, input));

        if (fill != 0 && !info.has(fill == D3DFILL_POINT ? GpuInfo.Feature.POINT_FILL : GpuInfo.Feature.WIREFRAME)) {
            throw Errors.unavailable(
                    "%s: this GPU cannot draw %s; use D3DFILL_SOLID", call, Names.of("D3DFILL_", fill));
        }
        if (planes != 0 && !info.has(GpuInfo.Feature.CLIP_PLANES)) {
            throw Errors.unavailable(
                    "%s: this GPU has no clip planes (maxUserClipPlanes is 0); set D3DRS_CLIPPLANEENABLE to 0", call);
        }
        boolean points = topology == D3DPT_POINTLIST;
        key.set(KeyField.TOPOLOGY, topology).set(KeyField.FILL_MODE, fill).set(KeyField.CLIP_PLANES, planes);
        key.set(KeyField.POINTS, points || fill == D3DFILL_POINT);
        key.set(
                KeyField.POINT_SCALE,
                (points || fill == D3DFILL_POINT) && input.isFixedTransform() && state.isOn(D3DRS_POINTSCALEENABLE));
        key.set(KeyField.POINT_SPRITE, points && state.isOn(D3DRS_POINTSPRITEENABLE));
        key.set(KeyField.FLAT_SHADING, !points && state.render(D3DRS_SHADEMODE) == D3DSHADE_FLAT);
        // Windows clips pre-transformed vertices by depth only under a depth test, and its hardware ignores the state.
        boolean clips = state.isOn(D3DRS_CLIPPING) || !state.processesInSoftware();
        int unclipped = !depthTest ? FLATTEN_DEPTH : clips ? 0 : CLAMP_DEPTH;
        key.set(KeyField.UNCLIPPED_DEPTH, input.pretransformed ? unclipped : 0);
    }

    /** Returns the planes that clip, as a mask. */
    static int clipPlanes(StateStore state, VertexInput input) {
        boolean clips = state.isOn(D3DRS_CLIPPING) && !input.pretransformed;
        return clips ? state.render(D3DRS_CLIPPLANEENABLE) & ((1 << PipelineKey.CLIP_PLANES) - 1) : 0;
    }
}
