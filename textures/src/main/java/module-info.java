/** Loads PNG, BMP, TGA, JPEG and DDS files into Brume textures. */
module dev.brume.textures {
    requires transitive dev.brume.core;
    requires com.twelvemonkeys.imageio.tga;

    exports dev.brume.textures;
}
