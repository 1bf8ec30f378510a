package dev.brume.internal.draw;

/** A box round a small draw's vertices, in normalised coordinates: -1 to 1 across the viewport. */
final class Bounds {
    float left;
    float right;
    float low;
    float high;
    /** Whether the draw may cover anything: a vertex is behind the eye or not a number, or points have a size. */
    boolean unknown;
    /** Whether it draws lines, which reach beyond their ends. */
    boolean lines;

    void clear() {
        left = Float.POSITIVE_INFINITY;
        right = Float.NEGATIVE_INFINITY;
        low = left;
        high = right;
    }

    /** Grows the box to hold a point. One that is not a number spoils it. */
    void add(float x, float y) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        low = Math.min(low, y);
        high = Math.max(high, y);
    }

    /** Returns about how many pixels the box has in a viewport of this area. */
    long pixels(long viewportArea) {
        if (unknown) {
            return viewportArea;
        }
        float width = clamp(right) - clamp(left);
        float height = clamp(high) - clamp(low);
        return (long) (width * height * viewportArea / 4);
    }

    private static float clamp(float value) {
        return Math.max(-1, Math.min(value, 1));
    }
}
