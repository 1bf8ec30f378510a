package dev.brume.vulkan.internal.frame;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.key.TextureType;

/**
 * How a blit is done. Vulkan has one command that copies, one that resolves, and one that scales and converts; only a draw
 * can write several samples from one, or read a channel that the source lacks as 1.
 */
public enum BlitRoute {
    NOTHING,
    COPY,
    RESOLVE,
    RESOLVE_DEPTH,
    SCALE,
    DRAW,
    /** First to a temporary image like the source, with its samples. */
    VIA_TWIN,
    /** First to a temporary image like the source, with one sample. */
    VIA_RESOLVED,
    /** First to a temporary image like the source, which a draw can sample. */
    VIA_TEXTURE,
    /** First to a temporary image like the destination, which can be drawn to. */
    VIA_TARGET;

    public static BlitRoute of(ImageRegion source, ImageRegion destination, GpuInfo gpu) {
        if (source.image() == destination.image()) {
            return source.sameAs(destination) ? NOTHING : VIA_TWIN;
        }
        ImageDesc from = source.image().desc();
        ImageDesc to = destination.image().desc();
        boolean alike = from.format() == to.format()
                && source.width() == destination.width()
                && source.height() == destination.height();
        if (from.format().isDepth()) {
            return from.samples() == to.samples() ? COPY : RESOLVE_DEPTH;
        } else if (from.channels() < to.channels() && gpu.can(to.format(), GpuInfo.TARGET | GpuInfo.SAMPLE)) {
            return drawn(from, to);
        } else if (alike && from.samples() == to.samples()) {
            return COPY;
        } else if (from.samples() > 1) {
            return alike && to.samples() == 1 ? RESOLVE : VIA_RESOLVED;
        }
        return to.samples() > 1 ? drawn(from, to) : SCALE;
    }

    private static BlitRoute drawn(ImageDesc from, ImageDesc to) {
        if (!to.target()) {
            return VIA_TARGET;
        }
        return from.sampled() && from.samples() == 1 && from.type() == TextureType.FLAT ? DRAW : VIA_TEXTURE;
    }

    /** Describes the temporary image of a route that has one. */
    public ImageDesc between(ImageRegion source, ImageRegion destination) {
        ImageRegion like = this == VIA_TARGET ? destination : source;
        ImageDesc desc = like.image().desc();
        return new ImageDesc(
                TextureType.FLAT,
                desc.format(),
                desc.channels(),
                like.width(),
                like.height(),
                1,
                1,
                this == VIA_TWIN ? desc.samples() : 1,
                this == VIA_TEXTURE,
                this == VIA_TARGET || desc.target());
    }
}
