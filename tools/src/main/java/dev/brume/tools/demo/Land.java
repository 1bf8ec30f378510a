package dev.brume.tools.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Builds the faceted ground and its pines, with the light painted in. The same every time. */
final class Land {
    private static final int CELLS = 150;

    /** How much finer the grid is in the middle than at the rim. */
    private static final double GRID_WARP = 2.6;

    private static final float JITTER = 0.6f;

    private static final int SHORE = 0xFF8A7F6C;
    private static final int MEADOW = 0xFF4E6B45;
    private static final int HEATH = 0xFF7A7448;
    private static final int ROCK = 0xFF625F72;
    private static final int SNOW = 0xFFF4F0F6;
    private static final int PINE = 0xFF1B4646;
    private static final int LARCH = 0xFFC98436;
    private static final int SHADE = 0xFF454F72;
    private static final int SUNSHINE = 0xFFC9A284;

    /** Higher and further round than the sun in the sky, so that faces turned to the viewer show their shape. */
    private static final Vector3fc LIGHT = new Vector3f(0.8f, 0.5f, 0.2f).normalize();

    private static final float SHORE_LINE = 5;
    private static final float TREE_LINE = 210;
    private static final float SNOW_LINE = 370;
    private static final int TREE_SITES = 26_000;
    private static final float TREE_HEIGHT = 24;
    private static final float DETAIL_DISTANCE = 500;
    private static final float LARCH_SHARE = 0.12f;

    private final Mesh mesh = new Mesh();
    private final Random random = new Random(9);

    private Land() {}

    static Mesh build(int coarseness) {
        Land land = new Land();
        land.addGround(CELLS / coarseness);
        land.addForest(TREE_SITES / (coarseness * coarseness));
        return land.mesh;
    }

    private void addGround(int cells) {
        Vector3f[][] grid = new Vector3f[cells + 1][cells + 1];
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                grid[row][column] = onGround(
                        (column + JITTER * (random.nextFloat() - 0.5f)) / cells,
                        (row + JITTER * (random.nextFloat() - 0.5f)) / cells);
            }
        }
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < cells; column++) {
                addFacet(grid[row][column], grid[row + 1][column], grid[row + 1][column + 1]);
                addFacet(grid[row][column], grid[row + 1][column + 1], grid[row][column + 1]);
            }
        }
    }

    /** Returns the ground at a place of the unit square. */
    private static Vector3f onGround(float u, float v) {
        float x = warp(u);
        float z = warp(v);
        return new Vector3f(x, Terrain.height(x, z), z);
    }

    private static float warp(float share) {
        return (float) (Terrain.REACH * Math.sinh(GRID_WARP * (2 * share - 1)) / Math.sinh(GRID_WARP));
    }

    /** Adds the part of a triangle that is above the water, so that the land can be mirrored in it. */
    private void addFacet(Vector3f... corners) {
        List<Vector3f> dry = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            Vector3f from = corners[i];
            Vector3f to = corners[(i + 1) % corners.length];
            if (from.y > 0) {
                dry.add(from);
            }
            if ((from.y > 0) != (to.y > 0)) {
                dry.add(from.lerp(to, from.y / (from.y - to.y), new Vector3f()));
            }
        }
        Vector3f normal = normal(corners[0], corners[1], corners[2]);
        int color = lit(groundColor(corners[0], normal), normal);
        for (int i = 2; i < dry.size(); i++) {
            mesh.triangle(dry.get(0), dry.get(i - 1), dry.get(i), color);
        }
    }

    private static int groundColor(Vector3f at, Vector3f normal) {
        float patch = Terrain.noise(at.x, at.z, 160);
        float altitude = at.y * (1 + patch / 4);
        int color = Colors.mix(MEADOW, HEATH, patch + 0.3f);
        color = Colors.mix(SHORE, color, at.y / SHORE_LINE);
        color = Colors.mix(color, ROCK, Terrain.ease(TREE_LINE * 0.7f, TREE_LINE * 1.3f, altitude / normal.y));
        return altitude * (1 + normal.y) / 2 > SNOW_LINE ? SNOW : color;
    }

    private void addForest(int sites) {
        for (int site = 0; site < sites; site++) {
            Vector3f foot = onGround(0.14f + 0.72f * random.nextFloat(), 0.14f + 0.72f * random.nextFloat());
            float wooded = Terrain.noise(foot.x, foot.z, 190) + 0.75f - foot.y / TREE_LINE;
            if (foot.y > SHORE_LINE / 2 && wooded > random.nextFloat() / 2) {
                int needles = random.nextFloat() < LARCH_SHARE ? LARCH : PINE;
                float height = TREE_HEIGHT * (0.6f + 0.8f * random.nextFloat());
                addTree(foot, height, Colors.mix(needles, MEADOW, random.nextFloat() / 3));
            }
        }
    }

    /** Stacks cones; a distant tree makes do with fewer. */
    private void addTree(Vector3f foot, float height, int color) {
        int tiers = foot.distance(Camera.HOME) < DETAIL_DISTANCE ? 4 : 1;
        int sides = tiers > 1 ? 5 : 4;
        for (int tier = 0; tier < tiers; tier++) {
            float level = (float) tier / (tiers + 1);
            Vector3f tip = new Vector3f(foot).add(0, height * (tier + 2) / (tiers + 1), 0);
            Vector3f spoke = new Vector3f(height * 0.22f * (1 - level), height * level, 0).rotateY(random.nextFloat());
            for (int side = 0; side < sides; side++) {
                Vector3f a = new Vector3f(foot).add(spoke);
                Vector3f b = new Vector3f(foot).add(spoke.rotateY((float) (2 * Math.PI / sides)));
                mesh.triangle(tip, a, b, lit(color, normal(tip, a, b)));
            }
        }
    }

    private static Vector3f normal(Vector3f a, Vector3f b, Vector3f c) {
        return new Vector3f(b).sub(a).cross(new Vector3f(c).sub(a)).normalize();
    }

    private static int lit(int color, Vector3f normal) {
        return Colors.lit(color, Colors.mix(SHADE, SUNSHINE, normal.dot(LIGHT)));
    }
}
