package dev.brume.internal.state;

/**
 * The groups of derived state that a setter can make stale, as bits. The next draw rebuilds the marked ones in this
 * order, so a group comes after those that it depends on.
 */
public final class Dirty {
    /** Which elements feed which attributes. */
    public static final int INPUT = 1;

    /** The view matrix alone. */
    public static final int VIEW_MATRIX = 1 << 1;

    /** The product of the world and view matrices. */
    public static final int WORLD_VIEW = 1 << 2;

    /** The attachments. */
    public static final int TARGETS = 1 << 3;

    /** Viewport, scissor, culling, depth and stencil. */
    public static final int RASTER = 1 << 4;

    /** The key's shaders. */
    public static final int SHADERS = 1 << 5;

    /** The key's texture stages, and which samplers and coordinates the pixel stage reads. */
    public static final int STAGES = 1 << 6;

    /** The key's texture coordinates. */
    public static final int TEXCOORDS = 1 << 7;

    /** The key's lighting. */
    public static final int LIGHTING = 1 << 8;

    /** The fog source, formula and values. */
    public static final int FOG = 1 << 9;

    /** The key's topology, points, shading and clipping. */
    public static final int PRIMITIVE = 1 << 10;

    /** The key's alpha test, blending and write masks. */
    public static final int BLEND = 1 << 11;

    /** The images and their samplers; {@link StateStore#staleSamplers} says which. */
    public static final int SAMPLERS = 1 << 12;

    /** The key object, which is found from the fields that the groups above write. */
    public static final int KEY = 1 << 13;

    /** The uniform block of the view. */
    public static final int VIEW_VALUES = 1 << 14;

    /** The uniform block of the pixel stage. */
    public static final int PIXEL_VALUES = 1 << 15;

    /** The uniform block of the lights. */
    public static final int LIGHT_VALUES = 1 << 16;

    /** The uniform block of vertex blending. */
    public static final int BLEND_MATRICES = 1 << 17;

    /** The matrices and the fog values in the object's uniform block. */
    public static final int OBJECT_VALUES = 1 << 18;

    /** The material and the ambient light in that block. */
    public static final int MATERIAL = 1 << 19;

    /** The constants of the vertex shader. */
    public static final int VERTEX_CONSTANTS = 1 << 20;

    /** The constants of the pixel shader. */
    public static final int PIXEL_CONSTANTS = 1 << 21;

    /** Everything. */
    public static final int ALL = (PIXEL_CONSTANTS << 1) - 1;

    private Dirty() {}
}
