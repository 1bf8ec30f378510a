package dev.brume;

/** What 2D, cube and volume textures share. */
public interface BaseTexture extends Resource {
    /** Returns the number of levels; 1 under {@code D3DUSAGE_AUTOGENMIPMAP}, whose other levels are hidden. */
    int getLevelCount();

    /** Returns the size and format of a level. */
    SurfaceDesc getLevelDesc(int level);

    /** Sets the most detailed level that a managed texture shows, and returns the one before. Other pools keep 0. */
    int setLOD(int level);

    /** Returns the value of {@link #setLOD}. */
    int getLOD();

    /** Sets the {@code D3DTEXF} filter of generated levels. */
    void setAutoGenFilterType(int filter);

    /** Returns the filter of generated levels. */
    int getAutoGenFilterType();

    /** Generates the levels of a {@code D3DUSAGE_AUTOGENMIPMAP} texture now, rather than at its next use. */
    void generateMipSubLevels();
}
