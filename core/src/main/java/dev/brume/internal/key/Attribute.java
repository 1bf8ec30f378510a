package dev.brume.internal.key;

/** The attribute locations of the fixed function. Under a vertex shader, location n is register {@code v}n. */
public final class Attribute {
    /** The position, with rhw if pre-transformed. */
    public static final int POSITION = 0;
    /** The normal. */
    public static final int NORMAL = 1;
    /** The diffuse colour. */
    public static final int DIFFUSE = 2;
    /** The specular colour. */
    public static final int SPECULAR = 3;
    /** The point size. */
    public static final int POINT_SIZE = 4;
    /** A finished fog factor. */
    public static final int FOG = 5;
    /** Blend weights, or the second position of tweening, or the fog values of a merged draw; these exclude each other. */
    public static final int EXTRA_A = 6;
    /** Blend indices, or the second normal of tweening. */
    public static final int EXTRA_B = 7;
    /** The first of eight texture coordinates. */
    public static final int TEXCOORD = 8;

    private Attribute() {}
}
