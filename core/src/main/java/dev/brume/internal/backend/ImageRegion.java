package dev.brume.internal.backend;

import dev.brume.Box;

/**
 * A non-empty box in one level of one layer. In a compressed image it begins at a block, and ends at one or at the edge.
 *
 * @param image the image
 * @param layer the cube face, or 0
 * @param level the level
 * @param box the pixels
 */
public record ImageRegion(GpuImage image, int layer, int level, Box box) {}
