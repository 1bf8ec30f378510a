package dev.brume.tools.demo;

import org.joml.Vector3fc;

/**
 * Mist that lies in the valley and thins with height, which no built-in formula can give. The program computes its
 * factor: here for specular alpha, as seen from {@link Camera#HOME}, and in {@code mist.vsh} for {@code oFog}.
 */
final class Mist {
    /** The density of the air at any height. */
    static final float HAZE = 0.0004f;

    /** The density that the mist adds at the water. */
    static final float DENSITY = 0.0016f;

    /** How fast the mist thins with height. */
    static final float THINNING = 1 / 55f;

    private Mist() {}

    static float factor(Vector3fc position) {
        double density = HAZE + DENSITY * Math.exp(-position.y() * THINNING);
        double depth = density * position.distance(Camera.HOME);
        return (float) Math.exp(-depth * depth);
    }
}
