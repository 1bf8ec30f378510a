package dev.brume.vulkan.internal.context;

/** Something that Brume uses if the GPU has it, and does without otherwise. */
public enum Option {
    FILL_MODES,
    CLIP_DISTANCE,
    INDEPENDENT_BLEND,
    PRECISE_OCCLUSION,
    ANISOTROPY,
    LARGE_POINTS,
    BC_FORMATS,
    FULL_INDICES,
    DEPTH_BOUNDS,
    DEPTH_BIAS_CLAMP,
    NON_SEAMLESS_CUBES,
    BRESENHAM_LINES,
    DYNAMIC_VERTEX_INPUT,
    DYNAMIC_BLEND,
    /** A draw can set the fill mode and the way in which lines are drawn. */
    DYNAMIC_RASTER,
    PIPELINE_LIBRARIES,
    /** Only a portability driver can lack this. */
    POINT_POLYGONS,
    /** Only a portability driver can lack this. */
    LOD_BIAS
}
