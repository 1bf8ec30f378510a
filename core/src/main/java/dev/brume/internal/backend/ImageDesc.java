package dev.brume.internal.backend;

import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;

/**
 * Describes an image. Any image can be copied to and from.
 *
 * @param type flat, cube (six layers) or volume
 * @param format its format on the GPU
 * @param channels how many of red, green, blue and alpha a sampler reads; the rest read as 1. Depth is read in all four.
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
}
