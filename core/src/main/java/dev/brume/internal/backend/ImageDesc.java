package dev.brume.internal.backend;

import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import org.jspecify.annotations.Nullable;

/**
 * Describes an image. Any image can be copied to and from.
 *
 * @param type flat, cube (six layers) or volume
 * @param format its format on the GPU
 * @param channels how many of red, green, blue and alpha a sampler reads; the rest read as 1. Depth is read in each
 *     of them, and a green or blue without it is 0.
 * @param width of level 0
 * @param height of level 0
 * @param depth of level 0; 1 except in a volume
 * @param levels the number of levels
 * @param samples 1, or a count that {@link GpuInfo#sampleCounts} has
 * @param sampled whether draws read it
 * @param target whether draws write to it
 */
public record ImageDesc(
        TextureType type,
        StorageFormat format,
        int channels,
        int width,
        int height,
        int depth,
        int levels,
        int samples,
        boolean sampled,
        boolean target) {
    /** Returns the number of layers. */
    public int layers() {
        return type.layers();
    }

    /** Returns the width of a level. */
    public int width(int level) {
        return Math.max(1, width >> level);
    }

    /** Returns the height of a level. */
    public int height(int level) {
        return Math.max(1, height >> level);
    }

    /** Returns the depth of a level. */
    public int depth(int level) {
        return Math.max(1, depth >> level);
    }

    /** Describes the single-sampled target that the first level of a multisampled one resolves to. */
    public ImageDesc resolved() {
        return new ImageDesc(TextureType.FLAT, format, channels, width, height, 1, 1, 1, false, true);
    }

    /** Spelt out, as the generated one takes tens of milliseconds at its first call, which would be in a frame. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ImageDesc desc
                        && type == desc.type
                        && format == desc.format
                        && channels == desc.channels
                        && width == desc.width
                        && height == desc.height
                        && depth == desc.depth
                        && levels == desc.levels
                        && samples == desc.samples
                        && sampled == desc.sampled
                        && target == desc.target);
    }

    @Override
    public int hashCode() {
        return (format.ordinal() * 31 + width) * 31 + height;
    }
}
