package dev.brume.tools.demo;

import org.joml.SimplexNoise;

/** The shape of the land: a lake that winds between wooded spurs towards high mountains. The water is at height 0. */
final class Terrain {
    /** How far the land extends from the origin along each axis. */
    static final float REACH = 3000;

    private static final float LAKE_BED = -16;
    private static final float LAKE_HALF_WIDTH = 150;
    private static final float BEND = 130;
    private static final float BEND_LENGTH = 210;
    private static final float SLOPE_WIDTH = 620;
    private static final float HILL_HEIGHT = 190;
    private static final float MOUNTAIN_HEIGHT = 520;
    private static final float MOUNTAINS_BEGIN = 1150;
    private static final float MOUNTAINS_PEAK = 2800;
    private static final float RIDGE_SPACING = 1300;
    private static final int OCTAVES = 4;

    /** A rise in the lake's bed. */
    private record Island(float x, float z, float radius, float height) {
        float lift(float atX, float atZ) {
            float squared = (atX - x) * (atX - x) + (atZ - z) * (atZ - z);
            return height * (float) Math.exp(-squared / (radius * radius));
        }
    }

    private static final Island[] ISLANDS = {
        new Island(-175, 190, 85, 40), new Island(95, 330, 52, 27), new Island(-10, 620, 60, 24)
    };

    private Terrain() {}

    static float height(float x, float z) {
        float offCentre = Math.abs(x - BEND * (float) Math.sin(z / BEND_LENGTH)) - LAKE_HALF_WIDTH;
        float hills = HILL_HEIGHT * ease(0, SLOPE_WIDTH, offCentre);
        float mountains = MOUNTAIN_HEIGHT * ease(MOUNTAINS_BEGIN, MOUNTAINS_PEAK, (float) Math.hypot(x, z));
        float height = LAKE_BED + (hills + mountains) * ridges(x, z) + 5 * noise(x, z, 70);
        for (Island island : ISLANDS) {
            height += island.lift(x, z);
        }
        return height;
    }

    /** Returns smooth noise from -1 to 1, whose features are about {@code size} across. */
    static float noise(float x, float z, float size) {
        return SimplexNoise.noise(x / size, z / size, size);
    }

    /** Rises smoothly from 0 to 1 as a value goes from one bound to the other. */
    static float ease(float from, float to, float value) {
        float t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    /** Folds noise at zero, which leaves sharp crests. */
    private static float ridges(float x, float z) {
        float sum = 0;
        for (int octave = 0; octave < OCTAVES; octave++) {
            float crest = 1 - Math.abs(noise(x, z, RIDGE_SPACING / (1 << octave)));
            sum += crest * crest / (1 << octave);
        }
        return sum * 0.62f + 0.15f;
    }
}
