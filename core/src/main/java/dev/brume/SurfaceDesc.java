package dev.brume;

/**
 * Describes a surface or a level of a volume.
 *
 * @param width in pixels
 * @param height in pixels
 * @param depth in slices; 1 except in a volume
 * @param format a {@code D3DFMT}
 * @param usage {@code D3DUSAGE} bits
 * @param pool a {@code D3DPOOL}
 * @param multiSampleType a {@code D3DMULTISAMPLE} type
 */
public record SurfaceDesc(int width, int height, int depth, int format, int usage, int pool, int multiSampleType) {}
