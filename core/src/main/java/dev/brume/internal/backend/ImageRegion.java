package dev.brume.internal.backend;

import static dev.brume.D3D9.*;

import dev.brume.Box;
import dev.brume.D3DException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A non-empty box in one level of one layer. In a compressed image it begins at a block, and ends at one or at the edge.
 * Its owner fills it again and again, so whoever must remember one keeps a copy.
 */
public final class ImageRegion {
    private @Nullable GpuImage image;
    private int layer;
    private int level;
    private int left;
    private int top;
    private int right;
    private int bottom;
    private int front;
    private int back;

    /** Creates a region that must be set before it is read. */
    public ImageRegion() {}

    public ImageRegion(GpuImage image, int layer, int level, Box box) {
        setLevel(image, layer, level).setBox(box.left(), box.top(), box.right(), box.bottom(), box.front(), box.back());
    }

    /** Becomes the whole of a level. */
    public ImageRegion setLevel(GpuImage newImage, int newLayer, int newLevel) {
        image = newImage;
        layer = newLayer;
        level = newLevel;
        ImageDesc desc = newImage.desc();
        return setBox(0, 0, desc.width(level), desc.height(level), 0, desc.depth(level));
    }

    /** Becomes a part of its level. */
    public ImageRegion setBox(int newLeft, int newTop, int newRight, int newBottom, int newFront, int newBack) {
        left = newLeft;
        top = newTop;
        right = newRight;
        bottom = newBottom;
        front = newFront;
        back = newBack;
        return this;
    }

    /** Copies {@code other} into this. */
    public ImageRegion set(ImageRegion other) {
        return setLevel(other.image(), other.layer, other.level)
                .setBox(other.left, other.top, other.right, other.bottom, other.front, other.back);
    }

    public GpuImage image() {
        return Objects.requireNonNull(image);
    }

    /** Returns the cube face, or 0. */
    public int layer() {
        return layer;
    }

    public int level() {
        return level;
    }

    public int left() {
        return left;
    }

    public int top() {
        return top;
    }

    public int right() {
        return right;
    }

    public int bottom() {
        return bottom;
    }

    public int front() {
        return front;
    }

    public int back() {
        return back;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public int depth() {
        return back - front;
    }

    /** Returns whether this is the whole of its level. */
    public boolean isWhole() {
        ImageDesc desc = image().desc();
        return width() == desc.width(level) && height() == desc.height(level) && depth() == desc.depth(level);
    }

    /** Returns whether {@code other} is the same pixels of the same image. */
    public boolean sameAs(ImageRegion other) {
        return image == other.image
                && layer == other.layer
                && level == other.level
                && left == other.left
                && top == other.top
                && front == other.front
                && right == other.right
                && bottom == other.bottom
                && back == other.back;
    }

    /** Returns its bytes, in rows without padding. */
    public int byteSize() {
        long size = image().desc().format().byteSize(width(), height()) * depth();
        if (size > Integer.MAX_VALUE) {
            throw new D3DException(E_OUTOFMEMORY, "copy: " + size + " bytes are too many at once; use a smaller image");
        }
        return (int) size;
    }
}
