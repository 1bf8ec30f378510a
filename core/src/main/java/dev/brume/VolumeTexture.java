package dev.brume;

import org.jspecify.annotations.Nullable;

/** A 3D texture. */
public interface VolumeTexture extends BaseTexture {
    /** Locks a box (null for all) of a level. */
    LockedBox lockBox(int level, @Nullable Box box, int flags);

    /** Ends the lock of a level. */
    void unlockBox(int level);

    /** Adds a box of level 0 (null for all) to what {@link DeviceResources#updateTexture} copies. */
    void addDirtyBox(@Nullable Box box);
}
