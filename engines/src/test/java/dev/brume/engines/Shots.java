package dev.brume.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.opengl.GL12C.*;

import dev.brume.Pixels;
import dev.brume.examples.Floor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.Version;

/** Takes an example's picture before and after a resize, and checks both against the scene's geometry. */
final class Shots {
    private static final int[][] SIZES = {{800, 500}, {450, 360}};
    private static final int MOST_FRAMES = 500;
    private static final int SETTLING_FRAMES = 3;
    private static final int LIGHT_TILE = 0xFFF0E0C0;
    private static final double EYE_HEIGHT = 1.5;

    private final List<Pixels> pictures = new ArrayList<>();
    private int frames;
    private int framesAtSize;

    /** Follows each frame of the engine, and returns whether it may stop. */
    boolean afterFrame(int width, int height) {
        int taken = pictures.size();
        if (taken < SIZES.length
                && width == SIZES[taken][0]
                && height == SIZES[taken][1]
                && ++framesAtSize == SETTLING_FRAMES) {
            pictures.add(read(width, height));
            framesAtSize = 0;
            glfwSetWindowSize(glfwGetCurrentContext(), SIZES[1][0], SIZES[1][1]);
        }
        return pictures.size() == SIZES.length || ++frames > MOST_FRAMES;
    }

    private static Pixels read(int width, int height) {
        int[] bottomFirst = new int[width * height];
        glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, bottomFirst);
        int[] argb = new int[bottomFirst.length];
        for (int y = 0; y < height; y++) {
            System.arraycopy(bottomFirst, (height - 1 - y) * width, argb, y * width, width);
        }
        return Pixels.of(width, height, argb).opaque();
    }

    /** Leaves the pictures in {@code target}. */
    void check(String lwjglVersion) throws IOException {
        assertTrue(Version.getVersion().startsWith(lwjglVersion), Version.getVersion());
        assertEquals(SIZES.length, pictures.size(), "pictures taken");
        for (Pixels picture : pictures) {
            picture.writePng(Path.of("target", "picture-" + picture.width() + ".png"));
            assertEquals(Floor.SKY, seen(picture, 0, 3, 5), "the sky is at the top");
            assertFoggedTile(picture, 1.5, 4.5);
            assertFoggedTile(picture, 2.5, 7.5);
            assertFoggedTile(picture, 0.5, 3.5);
            // The nearest ball has a radius of 1, and its centre is in the floor at a distance of 5.
            assertTrue(isBall(seen(picture, 0, 0.5, 5)), "the ball hides the floor behind it");
            assertTrue(isBall(seen(picture, 0, 0.05, 4)), "the ball reaches down to the floor");
            assertFalse(isBall(seen(picture, 0, -0.05, 4)), "the floor hides the ball's lower half");
            assertTrue(isBall(seen(picture, 3.5, 2, 8)), "a ball hides the sky");
        }
    }

    /** Linear fog from 3 to 16 mixes a light tile with the sky. */
    private static void assertFoggedTile(Pixels picture, double x, double distance) {
        int actual = seen(picture, x, 0, distance);
        double clear = (16 - distance) / (16 - 3);
        for (int shift = 0; shift <= 16; shift += 8) {
            double expected = clear * (LIGHT_TILE >> shift & 0xFF) + (1 - clear) * (Floor.SKY >> shift & 0xFF);
            assertEquals(expected, actual >> shift & 0xFF, 2, "the floor at " + x + ", " + distance);
        }
    }

    private static boolean isBall(int argb) {
        return (argb >> 8 & 0xFF) > (argb >> 16 & 0xFF) + 50;
    }

    /** Returns the pixel in the direction of a point. The camera sees one radian from top to bottom. */
    private static int seen(Pixels picture, double x, double y, double distance) {
        double scale = picture.height() / 2.0 / Math.tan(0.5) / distance;
        return picture.get(
                (int) (picture.width() / 2.0 + x * scale), (int) (picture.height() / 2.0 - (y - EYE_HEIGHT) * scale));
    }
}
