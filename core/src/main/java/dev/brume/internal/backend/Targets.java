package dev.brume.internal.backend;

import dev.brume.internal.key.PipelineKey;
import org.jspecify.annotations.Nullable;

/** What draws and clears write to. The device owns and changes it; a backend that must remember one keeps a copy. */
public final class Targets {
    /** The colour targets; any or all may be null, and no two are the same. All targets have one sample count. */
    public final @Nullable Attachment[] colors = new Attachment[PipelineKey.TARGETS];
    /** The depth surface. */
    public @Nullable Attachment depth;
    /** Bit n is set if colour target n is written through its sRGB view. */
    public int srgbMask;
    /** The width that all targets have at least. */
    public int width;
    /** The height that all targets have at least. */
    public int height;

    /** Returns whether there is a colour target. */
    public boolean hasColor() {
        for (Attachment color : colors) {
            if (color != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether nothing is attached. A draw then has one sample, and counts only for occlusion queries. */
    public boolean isEmpty() {
        return depth == null && !hasColor();
    }

    /** Copies {@code other} into this. */
    public void set(Targets other) {
        System.arraycopy(other.colors, 0, colors, 0, colors.length);
        depth = other.depth;
        srgbMask = other.srgbMask;
        width = other.width;
        height = other.height;
    }

    /** Returns whether {@code other} holds the same. */
    public boolean sameAs(Targets other) {
        for (int index = 0; index < colors.length; index++) {
            if (!Attachment.same(colors[index], other.colors[index])) {
                return false;
            }
        }
        return Attachment.same(depth, other.depth)
                && srgbMask == other.srgbMask
                && width == other.width
                && height == other.height;
    }
}
