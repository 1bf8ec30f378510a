package dev.brume.tools.demo;

import dev.brume.Rect;
import java.util.Arrays;
import java.util.List;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector3f;

/**
 * ARGB pixels in memory, on which panels and labels are put together. Belongs to the thread that made it.
 *
 * @param pixels row by row from the top
 */
record Canvas(int width, int height, int[] pixels) {
    /** Returns a canvas of one colour. */
    static Canvas filled(int width, int height, int color) {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, color);
        return new Canvas(width, height, pixels);
    }

    void fill(Rect area, int color) {
        for (int y = area.top(); y < area.bottom(); y++) {
            Arrays.fill(pixels, y * width + area.left(), y * width + area.right(), color);
        }
    }

    /** Copies in another canvas at half its size, which smooths its edges. */
    void pasteHalved(Canvas source, int left, int top) {
        for (int y = 0; y < source.height / 2; y++) {
            for (int x = 0; x < source.width / 2; x++) {
                int upper = 2 * (y * source.width + x);
                int lower = upper + source.width;
                int[] from = source.pixels;
                pixels[(top + y) * width + left + x] =
                        Colors.opaque(Colors.average(from[upper], from[upper + 1], from[lower], from[lower + 1]));
            }
        }
    }

    /** Draws lines with a round pen, from each even entry of {@code ends} to the next. */
    void stroke(List<Vector2f> ends, float pen, int color) {
        Vector2f low = new Vector2f(width, height);
        Vector2f high = new Vector2f();
        for (Vector2f end : ends) {
            low.min(end);
            high.max(end);
        }
        for (int y = (int) Math.max(0, low.y - pen - 1); y < Math.min(height, high.y + pen + 1); y++) {
            for (int x = (int) Math.max(0, low.x - pen - 1); x < Math.min(width, high.x + pen + 1); x++) {
                float coverage = (pen + 1) / 2 - distance(ends, x + 0.5f, y + 0.5f);
                pixels[y * width + x] = Colors.mix(pixels[y * width + x], color, coverage);
            }
        }
    }

    private static float distance(List<Vector2f> ends, float x, float y) {
        float nearest = Float.MAX_VALUE;
        Vector3f foot = new Vector3f();
        for (int i = 0; i < ends.size(); i += 2) {
            Vector2f a = ends.get(i);
            Vector2f b = ends.get(i + 1);
            if (!a.equals(b)) {
                Intersectionf.findClosestPointOnLineSegment(a.x, a.y, 0, b.x, b.y, 0, x, y, 0, foot);
                nearest = Math.min(nearest, foot.distance(x, y, 0));
            }
        }
        return nearest;
    }
}
