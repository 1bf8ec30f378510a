package dev.brume.internal.backend;

import org.jspecify.annotations.Nullable;

/**
 * One level of one layer, as something to draw to.
 *
 * @param image an image that is a {@link ImageDesc#target}
 * @param layer the cube face, or 0
 * @param level the level
 */
public record Attachment(GpuImage image, int layer, int level) {
    /** Returns whether two are the same level of the same image, or both null. */
    @SuppressWarnings("ReferenceEquality") // Mostly they are one object.
    public static boolean same(@Nullable Attachment a, @Nullable Attachment b) {
        return a == b || (a != null && b != null && a.image == b.image && a.layer == b.layer && a.level == b.level);
    }
}
