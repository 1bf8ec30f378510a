package dev.brume;

import org.jspecify.annotations.Nullable;

/** One 2D image: a level of a texture, a render target, a depth surface or an off-screen plain surface. */
public interface Surface extends Resource {
    /** Returns the size and format. */
    SurfaceDesc getDesc();

    /** Returns the texture that this is a level of. */
    @Nullable
    BaseTexture getContainer();

    /**
     * Locks a rectangle, or all for null. This waits only if the GPU has written to the surface. A right or bottom edge
     * that is outside the surface, or not past the left or top one, is moved to the surface's own. A lock of
     * {@code YV12} or {@code NV12} has the whole surface's pitch, and reaches to the end of its chroma planes.
     */
    LockedRect lockRect(@Nullable Rect rect, int flags);

    /** Ends the lock. */
    void unlockRect();
}
