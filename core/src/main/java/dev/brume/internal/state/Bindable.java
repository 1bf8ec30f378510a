package dev.brume.internal.state;

import dev.brume.internal.key.TextureType;
import org.jspecify.annotations.Nullable;

/** Something that a binding or a state block keeps alive. */
public interface Bindable {
    /** Adds a reference. */
    void retain();

    /** Drops a reference, and frees this if it was the last. */
    void release();

    /** Returns the shape of a texture, or null for anything else. Stages and uniforms depend on it, not on the texture. */
    default @Nullable TextureType shape() {
        return null;
    }

    /** Returns whether this, in the place of {@code other}, leaves all that the rules derive from it but its identity. */
    default boolean isLike(Bindable other) {
        return false;
    }
}
