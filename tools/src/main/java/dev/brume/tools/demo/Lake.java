package dev.brume.tools.demo;

import java.util.Random;
import org.joml.Vector3f;

/** Builds the water: a translucent sheet over the mirrored land, with streaks of light on it. */
final class Lake {
    private static final int WATER = 0x90204C66;
    private static final int RIPPLE = 0x40FFE8D8;
    private static final int RIPPLES = 420;
    private static final float RIPPLE_REACH = 700;
    private static final float RIPPLE_LENGTH = 22;
    private static final float RIPPLE_WIDTH = 0.5f;

    private Lake() {}

    /** Builds it of {@code cells} by {@code cells} squares. The larger they are, the more vertex fog strays. */
    static Mesh build(int cells) {
        Mesh mesh = new Mesh();
        float size = 2 * Terrain.REACH / cells;
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < cells; column++) {
                float x = column * size - Terrain.REACH;
                float z = row * size - Terrain.REACH;
                mesh.quad(at(x, z), at(x, z + size), at(x + size, z + size), at(x + size, z), WATER);
            }
        }
        Random random = new Random(3);
        for (int i = 0; i < RIPPLES; i++) {
            float x = RIPPLE_REACH * (random.nextFloat() - 0.5f);
            float z = RIPPLE_REACH * random.nextFloat();
            float length = RIPPLE_LENGTH * (0.3f + random.nextFloat());
            mesh.quad(at(x - length, z), at(x, z + RIPPLE_WIDTH), at(x + length, z), at(x, z - RIPPLE_WIDTH), RIPPLE);
        }
        return mesh;
    }

    private static Vector3f at(float x, float z) {
        return new Vector3f(x, 0, z);
    }
}
