package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BackBuffers;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.resource.SwapChainResource;
import dev.brume.internal.rules.RenderTargets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The swap chains, and the calls that bind targets. */
final class TargetCalls {
    final RenderTargets bound;
    final SwapChainResource chain;

    private final Context context;

    TargetCalls(Context context, PresentParameters parameters, SwapOptions options) {
        this.context = context;
        bound = new RenderTargets(context.state);
        chain = SwapChainResource.ofDevice(
                context, new BackBuffers(context, "create", parameters, options), this::endFrame);
        bindBackBuffers();
    }

    /** Takes new back buffers, after the state has been reset. */
    void replace(BackBuffers next) {
        chain.replace(next);
        bindBackBuffers();
    }

    private void bindBackBuffers() {
        BackBuffers backBuffers = chain.buffers();
        for (int index = 0; index < PipelineKey.TARGETS; index++) {
            bound.setColor(index, index == 0 ? backBuffers.color(0) : null);
        }
        bound.setDepth(backBuffers.depth());
        context.state.set(D3DRS_ZENABLE, backBuffers.depth() != null ? D3DZB_TRUE : D3DZB_FALSE);
    }

    SwapChain getSwapChain(int index) {
        // The chain's own calls refuse a closed device, under their names.
        Errors.inRange("getSwapChain", "index", index, 0, 0);
        return chain;
    }

    SwapChain createSwapChain(
            String call,
            PresentParameters parameters,
            SwapOptions options,
            Function<Backend, @Nullable GpuWindow> window) {
        try (Turn turn = context.turn()) {
            context.enter(call);
            return SwapChainResource.additional(context, parameters, options, window);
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

    private void endFrame() {
        SurfaceResource depth = bound.depth();
        if (depth != null) {
            depth.discardIfAllowed();
        }
    }
}
