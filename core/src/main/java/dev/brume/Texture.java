package dev.brume;

import org.jspecify.annotations.Nullable;

/** A 2D texture. */
public interface Texture extends BaseTexture {
    /** Returns a level's surface, which lives as long as this texture. */
    Surface getSurfaceLevel(int level);

    /** Locks a level, as {@link Surface#lockRect} does. */
    LockedRect lockRect(int level, @Nullable Rect rect, int flags);

    /** Ends the lock of a level. */
    void unlockRect(int level);

    /** Adds a rectangle of level 0 (null for all) to what {@link DeviceResources#updateTexture} copies. */
    void addDirtyRect(@Nullable Rect rect);
}
