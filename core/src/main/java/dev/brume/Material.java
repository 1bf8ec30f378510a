package dev.brume;

import org.joml.Vector4f;

/** A {@code D3DMATERIAL9}: mutable, and all zero when new. Colours hold red, green, blue and alpha in x, y, z and w. */
public final class Material {
    /** The share of diffuse light that is reflected; its alpha becomes the vertex's. */
    public final Vector4f diffuse = new Vector4f(0);
    /** The share of ambient light that is reflected. */
    public final Vector4f ambient = new Vector4f(0);
    /** The colour of highlights. */
    public final Vector4f specular = new Vector4f(0);
    /** The colour without any light. */
    public final Vector4f emissive = new Vector4f(0);
    /** The sharpness of highlights. */
    public float power;

    /** Creates a black material. */
    public Material() {}

    /** Copies {@code other} into this, and returns this. */
    public Material set(Material other) {
        diffuse.set(other.diffuse);
        ambient.set(other.ambient);
        specular.set(other.specular);
        emissive.set(other.emissive);
        power = other.power;
        return this;
    }
}
