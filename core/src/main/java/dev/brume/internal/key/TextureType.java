package dev.brume.internal.key;

/** The shape of a texture. A key holds the ordinal plus 1, and 0 for no texture. */
public enum TextureType {
    FLAT,
    CUBE,
    VOLUME;

    private static final int CUBE_FACES = 6;

    /** Returns the value of {@link KeyField#SAMPLER_TYPE}. */
    public int code() {
        return ordinal() + 1;
    }

    /** Returns the number of layers. */
    public int layers() {
        return this == CUBE ? CUBE_FACES : 1;
    }
}
