package dev.brume.textures;

/**
 * What an image file holds, as {@code D3DXIMAGE_INFO} tells it.
 *
 * @param width of the largest level, in pixels
 * @param height of the largest level, in pixels
 * @param depth the slices of a volume, and otherwise 1
 * @param levels the mipmap levels that the file has whole
 * @param format the {@code D3DFMT} that the pixels are read in: a DDS file's own, or else A8R8G8B8 or X8R8G8B8
 * @param resourceType {@code D3DRTYPE_TEXTURE}, {@code D3DRTYPE_CUBETEXTURE} or {@code D3DRTYPE_VOLUMETEXTURE}
 * @param fileFormat the kind of file
 */
public record ImageInfo(
        int width, int height, int depth, int levels, int format, int resourceType, FileFormat fileFormat) {
    /** The kinds of file that can be loaded. A DIB is a BMP without its first 14 bytes. */
    public enum FileFormat {
        BMP,
        DDS,
        DIB,
        JPEG,
        PNG,
        TGA
    }
}
