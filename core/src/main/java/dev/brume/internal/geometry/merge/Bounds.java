package dev.brume.internal.geometry.merge;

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

    /** Whether a point was not a number, which no comparison would show. */
    private boolean spoilt;

    void clear() {
        spoilt = false;
        left = Float.POSITIVE_INFINITY;
        right = Float.NEGATIVE_INFINITY;
        low = left;
        high = right;
    }

    /** Grows the box to hold a point. Comparisons cost a fraction of what {@link Math#min} does for floats. */
    void add(float x, float y) {
        spoilt |= Float.isNaN(x + y);
        left = x < left ? x : left;
        right = x > right ? x : right;
        low = y < low ? y : low;
        high = y > high ? y : high;
    }

    boolean isFinite() {
        return !spoilt && Float.isFinite(left + right + low + high);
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
        return value < -1 ? -1 : value > 1 ? 1 : value;
    }
}
