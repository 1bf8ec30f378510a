package dev.brume.internal.key;

/** What a shader does to read a texture, beyond asking its sampler. A key holds the ordinal. */
public enum SamplerRead {
    PLAIN,
    /** Fetch4: the red of four neighbouring texels of a flat texture. */
    FOUR_REDS,
    /** The same of their alpha. */
    FOUR_ALPHAS,
    /** The filter is kept within one face of a cube, on a GPU whose samplers would reach across. */
    ONE_FACE
}
