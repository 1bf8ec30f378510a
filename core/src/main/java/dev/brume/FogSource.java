package dev.brume;

/** Where the fog factor of a draw comes from. */
public enum FogSource {
    /** Nowhere: the draw has no fog. */
    NONE,
    /** The vertices carry it: in specular alpha, a {@code FOG} element or {@code oFog}. */
    SUPPLIED,
    /** The formula at each vertex, on eye depth. */
    VERTEX,
    /** The formula at each vertex, on the distance from the eye. */
    RANGE,
    /** The formula at each pixel, on window depth. */
    TABLE_Z,
    /** The formula at each pixel, on clip w. */
    TABLE_W
}
