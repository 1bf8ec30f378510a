package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.Rect;
import dev.brume.internal.Errors;
import dev.brume.internal.Warnings;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.RasterState.Part;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.stream.CommandStream;
import java.util.List;

/** {@code Clear}: it obeys the viewport, the scissor and sRGB writes, but no write mask. */
public final class Clearing {
    private static final String CALL = "clear";
    private static final int DEPTH_FLAGS = D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL;
    private static final int STENCIL_BITS = 0xFF;

    private final StateStore state;
    private final CommandStream stream;
    private final Warnings warnings;
    private final RenderTargets surfaces;
    private final Targets targets = new Targets();
    private final RasterState area = new RasterState();

    public Clearing(StateStore state, CommandStream stream, Warnings warnings, RenderTargets surfaces) {
        this.warnings = warnings;
        this.state = state;
        this.stream = stream;
        this.surfaces = surfaces;
    }

    /** Clears the parts of the viewport in {@code rects}. */
    public void clear(List<Rect> rects, int flags, int color, float z, int stencil) {
        int known = flags & (D3DCLEAR_TARGET | DEPTH_FLAGS);
        if (known != flags && warnings.isNew(CALL)) {
            warnings.once(
                    CALL,
                    "clear: of the flags 0x%X only 0x%X count; combine D3DCLEAR_TARGET, D3DCLEAR_ZBUFFER and D3DCLEAR_STENCIL"
                            .formatted(flags, known));
        }
        SurfaceResource depth = surfaces.depth();
        if ((flags & DEPTH_FLAGS) != 0 && depth == null) {
            throw Errors.invalid(
                    "clear: flags 0x%X name depth or stencil, but no depth surface is bound; bind one or use D3DCLEAR_TARGET alone",
                    flags);
        }
        for (int i = 0; i < rects.size(); i++) {
            Errors.present(CALL, "a rectangle", rects.get(i));
        }
        // Programs clear the stencil without asking whether there is one.
        int present = depth != null && depth.image.format.hasStencil() ? known : known & ~D3DCLEAR_STENCIL;
        // Each surface is cleared over the whole viewport, even where another has ended.
        boolean apart = !surfaces.colorsFit();
        if (!apart && surfaces.depthFits()) {
            clearSlots(RenderTargets.COLORS | RenderTargets.DEPTH_SLOT, rects, present, color, z, stencil);
            return;
        }
        for (int index = 0; index < (apart ? PipelineKey.TARGETS : 1); index++) {
            clearSlots(apart ? 1 << index : RenderTargets.COLORS, rects, present & D3DCLEAR_TARGET, color, z, stencil);
        }
        clearSlots(RenderTargets.DEPTH_SLOT, rects, present & DEPTH_FLAGS, color, z, stencil);
    }

    private void clearSlots(int slots, List<Rect> rects, int wanted, int color, float z, int stencil) {
        if (wanted == 0) {
            return;
        }
        surfaces.attach(targets, slots);
        int flags = targets.hasColor() ? wanted : wanted & DEPTH_FLAGS;
        RasterRules.writeScissor(area, state, targets);
        for (int i = 0; i < rects.size() && flags != 0; i++) {
            Rect rect = rects.get(i);
            int left = Math.max(rect.left(), area.get(Part.SCISSOR_LEFT));
            int top = Math.max(rect.top(), area.get(Part.SCISSOR_TOP));
            int right = Math.min(rect.right(), area.get(Part.SCISSOR_RIGHT));
            int bottom = Math.min(rect.bottom(), area.get(Part.SCISSOR_BOTTOM));
            if (left < right && top < bottom) {
                clearRect(left, top, right, bottom, flags, color, RasterRules.unit(z), stencil & STENCIL_BITS);
            }
        }
    }

    /**
     * Clearing depth alone must keep the stencil bits between, which is twice the work or defeats a fast clear. So where the
     * stencil is known to hold one value, it is cleared to that value too.
     */
    private void clearRect(int left, int top, int right, int bottom, int flags, int color, float z, int stencil) {
        SurfaceResource depth = surfaces.depth();
        int known = depth != null && depth.image.desc.format().hasStencil()
                ? depth.stencil()
                : SurfaceResource.MIXED_STENCIL;
        boolean widens = (flags & DEPTH_FLAGS) == D3DCLEAR_ZBUFFER && known != SurfaceResource.MIXED_STENCIL;
        stream.clear(
                targets,
                left,
                top,
                right,
                bottom,
                widens ? flags | D3DCLEAR_STENCIL : flags,
                color,
                z,
                widens ? known : stencil);
        if (depth != null && (flags & D3DCLEAR_STENCIL) != 0) {
            boolean whole = right - left == depth.width() && bottom - top == depth.height();
            depth.noteStencil(whole || known == stencil ? stencil : SurfaceResource.MIXED_STENCIL);
            // The next draw that tests the stencil must mark it mixed again.
            state.markDirty(Dirty.TARGETS);
        }
    }
}
