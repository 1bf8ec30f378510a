package dev.brume;

import org.joml.Vector3f;
import org.joml.Vector4f;

/** A {@code D3DLIGHT9}: mutable, and all zero when new. Colours hold red, green, blue and alpha in x, y, z and w. */
public final class Light {
    /** A {@code D3DLIGHT} type. */
    public int type;
    /** The diffuse colour. */
    public final Vector4f diffuse = new Vector4f(0);
    /** The specular colour. */
    public final Vector4f specular = new Vector4f(0);
    /** The ambient colour. */
    public final Vector4f ambient = new Vector4f(0);
    /** Where a point or spot light is, in world space. */
    public final Vector3f position = new Vector3f();
    /** Where a directional or spot light points, in world space. */
    public final Vector3f direction = new Vector3f();
    /** The distance beyond which a point or spot light has no effect. */
    public float range;
    /** The exponent of a spot light's fading between its cones. */
    public float falloff;
    /** The constant term of attenuation. */
    public float attenuation0;
    /** The linear term of attenuation. */
    public float attenuation1;
    /** The quadratic term of attenuation. */
    public float attenuation2;
    /** The full angle of a spot light's inner cone, in radians. */
    public float theta;
    /** The full angle of a spot light's outer cone, in radians. */
    public float phi;

    /** Creates a black light with no type yet. */
    public Light() {}

    /** Copies {@code other} into this, and returns this. */
    public Light set(Light other) {
        type = other.type;
        diffuse.set(other.diffuse);
        specular.set(other.specular);
        ambient.set(other.ambient);
        position.set(other.position);
        direction.set(other.direction);
        range = other.range;
        falloff = other.falloff;
        attenuation0 = other.attenuation0;
        attenuation1 = other.attenuation1;
        attenuation2 = other.attenuation2;
        theta = other.theta;
        phi = other.phi;
        return this;
    }
}
