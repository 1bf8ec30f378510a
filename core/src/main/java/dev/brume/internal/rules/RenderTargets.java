package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.format.TargetFormats;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.resource.Image;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bound render targets and depth surface, and which of them a draw attaches. No state block holds these. */
public final class RenderTargets {
    private static final int DEPTH = PipelineKey.TARGETS;

    /** The colour targets and the depth surface in a mask of slots. */
    static final int COLORS = (1 << DEPTH) - 1;

    static final int DEPTH_SLOT = 1 << DEPTH;

    private static final int ALL_CHANNELS = 0xF;

    private final StateStore state;
    private final @Nullable SurfaceResource[] bound = new SurfaceResource[DEPTH + 1];

    /** Whether the bound surfaces differ in size or samples. */
    private boolean unlike;

    /** The slots that draws leave out, as a mask: those with other samples, and unused ones that are too small. */
    private int idle;

    public RenderTargets(StateStore state) {
        this.state = state;
    }

    /** Binds a colour target. Binding the first resets the viewport and the scissor rectangle. */
    public void setColor(int index, @Nullable SurfaceResource surface) {
        bind(index, surface);
        if (index == 0 && surface != null) {
            state.set(Slots.VIEWPORT, 0);
            state.set(Slots.VIEWPORT + 1, 0);
            state.set(Slots.VIEWPORT + 2, surface.width());
            state.set(Slots.VIEWPORT + 3, surface.height());
            state.set(Slots.VIEWPORT + 4, 0);
            state.set(Slots.VIEWPORT + 5, Float.floatToRawIntBits(1));
            for (int side = 0; side < Slots.VECTOR; side++) {
                state.set(Slots.SCISSOR + side, state.get(Slots.VIEWPORT + side));
            }
        }
    }

    public void setDepth(@Nullable SurfaceResource surface) {
        SurfaceResource before = depth();
        if (before != null && before != surface) {
            before.discardIfAllowed();
        }
        bind(DEPTH, surface);
    }

    private void bind(int index, @Nullable SurfaceResource surface) {
        SurfaceResource before = bound[index];
        if (before == surface) {
            return;
        }
        bound[index] = surface;
        unlike = differ();
        state.markDirty(Dirty.TARGETS | Dirty.SAMPLERS);
        if (surface != null) {
            surface.retain();
        }
        if (before != null) {
            before.release();
        }
    }

    private boolean differ() {
        SurfaceResource first = bound[0];
        boolean differ = false;
        for (SurfaceResource surface : bound) {
            differ |= first != null
                    && surface != null
                    && (surface.width() != first.width()
                            || surface.height() != first.height()
                            || surface.image.desc.samples() != first.image.desc.samples());
        }
        return differ;
    }

    public @Nullable SurfaceResource boundColor(int index) {
        return bound[index];
    }

    public @Nullable SurfaceResource depth() {
        return bound[DEPTH];
    }

    SurfaceResource first() {
        return Objects.requireNonNull(bound[0]);
    }

    /** Returns a colour target that draws attach. */
    @Nullable
    SurfaceResource color(int index) {
        return (idle >> index & 1) == 0 ? withPixels(index) : null;
    }

    /** Returns a colour target, unless its format is NULL or an earlier index has the same surface. */
    private @Nullable SurfaceResource withPixels(int index) {
        SurfaceResource surface = bound[index];
        for (int earlier = 0; earlier < index; earlier++) {
            if (bound[earlier] == surface) {
                return null;
            }
        }
        return surface == null || surface.image.format == SurfaceFormat.NULL ? null : surface;
    }

    /** Returns the samples of a draw: those of the first surface that has pixels. */
    int samples() {
        for (int index = 0; index <= DEPTH; index++) {
            SurfaceResource surface = withPixels(index);
            if (surface != null) {
                return surface.image.desc.samples();
            }
        }
        return 1;
    }

    /** Marks the targets dirty if a change of the viewport, the write masks or the tests changes what is left out. */
    void review() {
        if (unlike && state.isDirty(Dirty.BLEND | Dirty.RASTER) && findIdle() != idle) {
            state.markDirty(Dirty.TARGETS);
        }
    }

    /** A surface that covers the viewport stays attached even while it is unused, so that the pass goes on. */
    private int findIdle() {
        if (!unlike) {
            return 0;
        }
        ShaderCode shader = Shader.bound(state, Slots.PIXEL_SHADER);
        int written = shader == null ? 1 : shader.usage().colorMask();
        int found = 0;
        for (int index = 0; index < DEPTH; index++) {
            int masked = index == 0 ? D3DRS_COLORWRITEENABLE : D3DRS_COLORWRITEENABLE1 + index - 1;
            boolean unused = (written >> index & 1) == 0 || (state.render(masked) & ALL_CHANNELS) == 0;
            found |= (unused && endsInViewport(index)) || hasOtherSamples(index) ? 1 << index : 0;
        }
        boolean usesDepth =
                testsDepth() && (state.isOn(D3DRS_ZWRITEENABLE) || state.render(D3DRS_ZFUNC) != D3DCMP_ALWAYS);
        return !usesDepth && !testsStencil() && endsInViewport(DEPTH) ? found | DEPTH_SLOT : found;
    }

    private boolean hasOtherSamples(int index) {
        SurfaceResource surface = withPixels(index);
        return surface != null && surface.image.desc.samples() != samples();
    }

    private boolean endsInViewport(int index) {
        SurfaceResource surface = bound[index];
        return surface != null
                && (state.get(Slots.VIEWPORT) + state.get(Slots.VIEWPORT + 2) > surface.width()
                        || state.get(Slots.VIEWPORT + 1) + state.get(Slots.VIEWPORT + 3) > surface.height());
    }

    boolean testsDepth() {
        return hasMatchingDepth() && state.isOn(D3DRS_ZENABLE);
    }

    boolean testsStencil() {
        return hasMatchingDepth() && wantsStencil();
    }

    private boolean wantsStencil() {
        SurfaceResource depth = depth();
        return depth != null && depth.image.format.hasStencil() && state.isOn(D3DRS_STENCILENABLE);
    }

    private boolean hasMatchingDepth() {
        SurfaceResource depth = depth();
        return depth != null && depth.image.desc.samples() == samples();
    }

    /** Returns a surface that draws go without, as it has other samples than the first target. Unused depth does not count. */
    @Nullable
    SurfaceResource dropped() {
        for (int index = 1; index <= DEPTH && unlike; index++) {
            if (hasOtherSamples(index) && (index < DEPTH || state.isOn(D3DRS_ZENABLE) || wantsStencil())) {
                return bound[index];
            }
        }
        return null;
    }

    /** Describes the mistake that {@link #dropped} finds. */
    String sampleMismatch(String call) {
        Image image = Objects.requireNonNull(dropped()).image;
        boolean isDepth = image.format.isDepth();
        return "%s: %s has %d samples and render target 0 has %d, so nothing is %s; give them one multisample type"
                .formatted(
                        call,
                        isDepth ? "the depth surface" : "a bound surface",
                        image.desc.samples(),
                        samples(),
                        isDepth ? "tested" : "drawn to it");
    }

    /** Returns whether a draw with this raster state may write to an image. */
    boolean writes(Image image, RasterState raster) {
        return contains(image) && (!image.format.isDepth() || raster.writesDepthOrStencil());
    }

    boolean contains(Image image) {
        for (SurfaceResource surface : bound) {
            if (surface != null && surface.image == image) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the depth surface covers the first target, with as many samples. */
    boolean depthFits() {
        SurfaceResource depth = depth();
        return depth != null
                && depth.width() >= first().width()
                && depth.height() >= first().height()
                && hasMatchingDepth();
    }

    /** Returns whether all colour targets cover the viewport, with one count of samples. */
    boolean colorsFit() {
        boolean fit = true;
        for (int index = 0; index < DEPTH; index++) {
            fit &= !endsInViewport(index) && !hasOtherSamples(index);
        }
        return fit;
    }

    /** Fills {@code out} with the surfaces in a mask of slots. With none to attach, it has the first target's size. */
    void attach(Targets out, int slots) {
        out.width = Integer.MAX_VALUE;
        out.height = Integer.MAX_VALUE;
        out.srgbMask = 0;
        for (int index = 0; index < DEPTH; index++) {
            SurfaceResource surface = (slots >> index & 1) != 0 ? withPixels(index) : null;

            out.colors[index] = attach(out, surface);
            if (surface != null && surface.image.hasSrgb && state.isOn(D3DRS_SRGBWRITEENABLE)) {
                out.srgbMask |= 1 << index;
            }
        }
        out.depth = attach(out, (slots & DEPTH_SLOT) != 0 ? depth() : null);
        if (out.isEmpty()) {
            out.width = first().width();
            out.height = first().height();
        }
    }

    private static @Nullable Attachment attach(Targets out, @Nullable SurfaceResource surface) {
        if (surface == null) {
            return null;
        }
        out.width = Math.min(out.width, surface.width());
        out.height = Math.min(out.height, surface.height());
        return surface.attachment();
    }

    /**
     * Fills {@code out} for a draw, and writes the formats to the key. A depth surface that fits stays attached even while
     * it is unused, so that the pass goes on; programs also leave unfitting ones bound, with the tests off.
     */
    void writeKey(KeyBuilder key, Targets out) {
        idle = findIdle();
        attach(out, ~idle & (depthFits() || testsDepth() || testsStencil() ? COLORS | DEPTH_SLOT : COLORS));
        if (testsStencil()) {
            Objects.requireNonNull(depth()).noteStencil(SurfaceResource.MIXED_STENCIL);
        }
        for (int index = 0; index < DEPTH; index++) {
            key.set(KeyField.TARGET_FORMAT, index, formatCode(out.colors[index]));
            key.set(KeyField.TARGET_SURFACE, index, surfaceCode(color(index)));
        }
        key.set(KeyField.DEPTH_FORMAT, formatCode(out.depth)).set(KeyField.TARGET_SRGB, out.srgbMask);
        key.set(KeyField.DEPTH_SURFACE, surfaceCode(out.depth == null ? null : depth()));
        key.set(KeyField.SAMPLES, out.isEmpty() ? 0 : Integer.numberOfTrailingZeros(samples()));
    }

    private static int formatCode(@Nullable Attachment attachment) {
        return attachment == null ? 0 : attachment.image().desc().format().ordinal() + 1;
    }

    private static int surfaceCode(@Nullable SurfaceResource surface) {
        return surface == null ? 0 : TargetFormats.code(surface.image.format);
    }
}
