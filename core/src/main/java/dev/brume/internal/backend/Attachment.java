package dev.brume.internal.backend;

/**
 * One level of one layer, as something to draw to.
 *
 * @param image an image that is a {@link ImageDesc#target}
 * @param layer the cube face, or 0
 * @param level the level
 */
public record Attachment(GpuImage image, int layer, int level) {}
