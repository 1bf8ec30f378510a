package dev.brume;

import org.jspecify.annotations.Nullable;

/** A texture of six square faces, numbered by {@code D3DCUBEMAP_FACE}. */
public interface CubeTexture extends BaseTexture {
    /** Returns the surface of a face's level, which lives as long as this texture. */
    Surface getCubeMapSurface(int face, int level);

    /** Locks a face's level, as {@link Surface#lockRect} does. */
    LockedRect lockRect(int face, int level, @Nullable Rect rect, int flags);

    /** Ends the lock of a face's level. */
    void unlockRect(int face, int level);

    /** Adds a rectangle of a face's level 0 (null for all) to what {@link DeviceResources#updateTexture} copies. */
    void addDirtyRect(int face, @Nullable Rect rect);
}
