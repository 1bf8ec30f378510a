package dev.brume.tools.demo;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Builds a dawn sky around the origin, which has the fog's colour at the horizon. */
final class Sky {
    /** The colour of the horizon, and so of the fog. */
    static final int HORIZON = 0xFFEBC8B8;

    private static final int ROSE = 0xFFE3ADB0;
    private static final int ZENITH = 0xFF5F7FB0;
    private static final int GLOW = 0xFFFFE3B4;
    private static final int DISC = 0xFFFFFAE8;
    private static final Vector3fc SUN = new Vector3f(0.2f, 0.28f, 1).normalize();
    private static final float SUN_RADIUS = 0.035f;
    private static final float GLOW_RADIUS = 0.3f;
    private static final float RADIUS = Camera.FAR / 2;
    private static final int RINGS = 40;
    private static final int SEGMENTS = 120;

    private Sky() {}

    static Mesh build() {
        Mesh mesh = new Mesh();
        for (int ring = 0; ring < RINGS; ring++) {
            for (int segment = 0; segment < SEGMENTS; segment++) {
                addDomeVertex(mesh, ring, segment);
                addDomeVertex(mesh, ring + 1, segment);
                addDomeVertex(mesh, ring + 1, segment + 1);
                addDomeVertex(mesh, ring, segment);
                addDomeVertex(mesh, ring + 1, segment + 1);
                addDomeVertex(mesh, ring, segment + 1);
            }
        }
        for (int segment = 0; segment < SEGMENTS; segment++) {
            mesh.triangle(new Vector3f(SUN).mul(RADIUS), sunRim(segment), sunRim(segment + 1), DISC);
        }
        return mesh;
    }

    private static void addDomeVertex(Mesh mesh, int ring, int segment) {
        Vector3f direction = new Vector3f(0, 0, 1)
                .rotateX((float) (-Math.PI / 2 * ring / RINGS))
                .rotateY(angle(segment));
        int color = Colors.mix(HORIZON, ROSE, Terrain.ease(0.05f, 0.26f, direction.y));
        color = Colors.mix(color, ZENITH, Terrain.ease(0.1f, 0.62f, direction.y));
        float glow = (float) Math.exp(-direction.distance(SUN) / GLOW_RADIUS);
        mesh.vertex(
                new Vector3f(direction).mul(RADIUS),
                Colors.mix(color, GLOW, glow * Terrain.ease(0, 0.15f, direction.y)));
    }

    private static Vector3f sunRim(int segment) {
        Vector3f spoke = new Vector3f(SUN_RADIUS, 0, 0).rotateZ(angle(segment));
        return spoke.add(new Vector3f(SUN).div(SUN.z())).normalize(RADIUS);
    }

    private static float angle(int segment) {
        return (float) (2 * Math.PI * segment / SEGMENTS);
    }
}
