/** Loads PNG, BMP, TGA, JPEG and DDS files into Brume textures. */
module dev.brume.textures {
    requires transitive dev.brume.core;

    exports dev.brume.textures;
}
