package dev.brume.internal.resource;

import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageRegion;

/** A box of pixels that can be changed in place, so that locking allocates nothing. */
final class Extent {
    int left;
    int top;
    int front;
    int right;
    int bottom;
    int back;

    Extent set(int newLeft, int newTop, int newFront, int newRight, int newBottom, int newBack) {
        left = newLeft;
        top = newTop;
        front = newFront;
        right = newRight;
        bottom = newBottom;
        back = newBack;
        return this;
    }

    Extent set(Extent other) {
        return set(other.left, other.top, other.front, other.right, other.bottom, other.back);
    }

    /** Grows this to hold {@code other} too. */
    void add(Extent other) {
        if (isEmpty()) {
            set(other);
        } else if (!other.isEmpty()) {
            set(
                    Math.min(left, other.left),
                    Math.min(top, other.top),
                    Math.min(front, other.front),
                    Math.max(right, other.right),
                    Math.max(bottom, other.bottom),
                    Math.max(back, other.back));
        }
    }

    /** Shrinks this to what lies within a level of this size. */
    Extent cut(int width, int height, int depth) {
        return set(left, top, front, Math.min(right, width), Math.min(bottom, height), Math.min(back, depth));
    }

    /** Becomes what covers {@code base} that many levels further down. */
    Extent setShrunk(Extent base, int levels) {
        int round = (1 << levels) - 1;
        return set(
                base.left >> levels,
                base.top >> levels,
                base.front >> levels,
                (base.right + round) >> levels,
                (base.bottom + round) >> levels,
                (base.back + round) >> levels);
    }

    void clear() {
        set(0, 0, 0, 0, 0, 0);
    }

    boolean isEmpty() {
        return right <= left || bottom <= top || back <= front;
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    int depth() {
        return back - front;
    }

    ImageRegion toRegion(GpuImage image, Level level, ImageRegion dest) {
        return dest.setLevel(image, level.layer, level.number).setBox(left, top, right, bottom, front, back);
    }

    boolean sameAs(Extent other) {
        return left == other.left
                && top == other.top
                && front == other.front
                && right == other.right
                && bottom == other.bottom
                && back == other.back;
    }

    @Override
    public String toString() {
        return "(" + left + ", " + top + ") to (" + right + ", " + bottom + ")"
                + (front == 0 && back == 1 ? "" : ", slices " + front + " to " + back);
    }
}
