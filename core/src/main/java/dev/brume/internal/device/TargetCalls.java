package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.rules.RenderTargets;
import dev.brume.internal.stream.CommandStream;
import org.jspecify.annotations.Nullable;

/** The back buffers, the calls that bind targets, and presenting. */
final class TargetCalls {
    final RenderTargets bound;

    private final Context context;
    private BackBuffers backBuffers;

    TargetCalls(Context context, PresentParameters parameters) {
        this.context = context;
        bound = new RenderTargets(context.state);
        backBuffers = BackBuffers.create(context, "create", parameters);
        bindBackBuffers();
    }

    /** Takes new back buffers, after the state has been reset. */
    void replace(BackBuffers next) {
        backBuffers.release();
        backBuffers = next;
        bindBackBuffers();
    }

    private void bindBackBuffers() {
        for (int index = 0; index < PipelineKey.TARGETS; index++) {
            bound.setColor(index, index == 0 ? backBuffers.color() : null);
        }
        bound.setDepth(backBuffers.depth());
        context.state.set(D3DRS_ZENABLE, backBuffers.depth() != null ? D3DZB_TRUE : D3DZB_FALSE);
    }

    Surface getBackBuffer() {
        try (Turn turn = context.turn()) {
            context.enter("getBackBuffer");
            return backBuffers.color();
        }
    }

    private void checkTargetIndex(String call, int index) {
        context.enter(call);
        Errors.inRange(call, "index", index, 0, PipelineKey.TARGETS - 1);
    }

    private @Nullable SurfaceResource target(String call, @Nullable Surface surface, int usage) {
        SurfaceResource own = Child.ownOrNull(context, call, "surface", surface, SurfaceResource.class);
        if (own != null && (own.usage() & usage) == 0) {
            throw Errors.invalid(
                    "%s: the surface has usage 0x%X; create it with %s",
                    call, own.usage(), Names.of("D3DUSAGE_", usage));
        }
        return own;
    }

    void setRenderTarget(int index, @Nullable Surface surface) {
        try (Turn turn = context.turn()) {
            String call = "setRenderTarget";
            checkTargetIndex(call, index);
            if (index == 0) {
                Errors.present(call, "render target 0", surface);
            } else if (surface != null && index >= CapsTable.renderTargets(context.formats.info())) {
                throw Errors.unavailable(
                        "%s: index is %d, but this GPU has one render target (numSimultaneousRTs); use 0", call, index);
            }
            bound.setColor(index, target(call, surface, D3DUSAGE_RENDERTARGET));
        }
    }

    @Nullable
    Surface getRenderTarget(int index) {
        try (Turn turn = context.turn()) {
            checkTargetIndex("getRenderTarget", index);
            return bound.boundColor(index);
        }
    }

    void setDepthStencilSurface(@Nullable Surface surface) {
        try (Turn turn = context.turn()) {
            context.enter("setDepthStencilSurface");
            bound.setDepth(target("setDepthStencilSurface", surface, D3DUSAGE_DEPTHSTENCIL));
        }
    }

    @Nullable
    Surface getDepthStencilSurface() {
        try (Turn turn = context.turn()) {
            context.enter("getDepthStencilSurface");
            return bound.depth();
        }
    }

    void present() {
        try (Turn turn = context.turn()) {
            context.enter("present");
            CommandStream gpu = context.gpu();
            GpuImage image = backBuffers.color().gpuImage();
            SurfaceResource depth = bound.depth();
            if (depth != null) {
                depth.discardIfAllowed();
            }
            context.storage.trim();
            gpu.present("present", image, backBuffers.parameters().presentationInterval());
        }
    }

    PresentParameters getPresentParameters() {
        try (Turn turn = context.turn()) {
            context.enter("getPresentParameters");
            return backBuffers.parameters();
        }
    }
}
