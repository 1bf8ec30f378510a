package dev.brume;

/**
 * The part of the render target, and of the depth range, that clip space maps to.
 *
 * @param x the first column
 * @param y the first row
 * @param width in pixels
 * @param height in pixels
 * @param minZ the depth of the near plane, 0 to 1
 * @param maxZ the depth of the far plane, 0 to 1; as on Windows, at least 0.001 more than {@code minZ} is used
 */
public record Viewport(int x, int y, int width, int height, float minZ, float maxZ) {}
