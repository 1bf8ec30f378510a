package dev.brume.internal.resource;

import dev.brume.internal.state.Slots;
import org.jspecify.annotations.Nullable;

/** RESZ, the drivers' switch that copies the first sample of the depth surface into texture 0. It is never refused. */
public final class DepthResolve {
    private static final String CALL = "setRenderState";

    private DepthResolve() {}

    /** Copies {@code depth}, the bound depth surface. */
    public static void resolve(Context context, @Nullable SurfaceResource depth) {
        context.enter(CALL);
        Level to = context.state.bound(Slots.TEXTURES) instanceof TextureResource texture
                ? texture.image.level(CALL, 0, 0)
                : null;
        if (depth == null
                || to == null
                || !to.image.format.isDepth()
                || to.width != depth.width()
                || to.height != depth.height()) {
            context.warnings.once(
                    "useless RESZ",
                    "setRenderState: RESZ does nothing; bind a depth surface, and a depth texture of its size as texture 0");
            return;
        }
        Level from = depth.level;
        if (from == to) {
            return;
        }
        if (from.image.desc.format() == to.image.desc.format() && to.image.desc.target()) {
            context.gpu().blit(from.image.wholeRegion(from), to.image.wholeRegion(to), false);
            to.stencil = SurfaceResource.MIXED_STENCIL;
            to.image.drawnTo();
        } else {
            // Vulkan has no command that converts depth.
            context.warnings.once(
                    "slow RESZ",
                    "setRenderState: RESZ converts depth on the CPU, which waits for the GPU; use a D3DFMT_D24S8 surface and an INTZ texture with D3DUSAGE_DEPTHSTENCIL");
            from.image.downloadInto(from, to);
            to.newerOnGpu = false;
            to.image.written(to, to.all(new Extent()));
        }
    }
}
