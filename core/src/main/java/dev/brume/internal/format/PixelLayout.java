package dev.brume.internal.format;

/**
 * How the bytes of an uncompressed row stand for red, green, blue and alpha. Depth counts as red. Any two layouts
 * convert through rows of floats, four to a pixel. Implementations are immutable.
 */
interface PixelLayout {
    int RED = 0;
    int GREEN = 1;
    int BLUE = 2;
    int ALPHA = 3;
    int CHANNELS = 4;

    /** Reads a row as a shader would see it. */
    void decode(byte[] in, int at, int width, float[] rgba);

    /** Writes a row, with each value rounded to the nearest that the layout holds. */
    void encode(float[] rgba, int width, byte[] out, int at);

    /** Returns the layout of an uncompressed image in a transfer. */
    static PixelLayout of(StorageFormat storage) {
        return switch (storage) {
            case B8G8R8A8_UNORM -> PackedLayout.ARGB;
            case R8G8B8A8_UNORM -> new PackedLayout("A8B8G8R8");
            case R5G6B5_UNORM_PACK16 -> new PackedLayout("R5G6B5");
            case A1R5G5B5_UNORM_PACK16 -> new PackedLayout("A1R5G5B5");
            case A2R10G10B10_UNORM_PACK32 -> new PackedLayout("A2R10G10B10");
            case A2B10G10R10_UNORM_PACK32 -> new PackedLayout("A2B10G10R10");
            case R16G16_UNORM -> new PackedLayout("G16R16");
            case R16G16B16A16_UNORM -> new PackedLayout("A16B16G16R16");
            case R8_UNORM -> new PackedLayout("L8");
            case R8G8_SNORM -> new PackedLayout("V8U8");
            case R8G8B8A8_SNORM -> new PackedLayout("Q8W8V8U8");
            case R16G16_SNORM -> new PackedLayout("V16U16");
            case R16G16B16A16_SNORM -> new PackedLayout("Q16W16V16U16");
            case R16_SFLOAT -> FloatLayout.halves(1);
            case R16G16_SFLOAT -> FloatLayout.halves(2);
            case R16G16B16A16_SFLOAT -> FloatLayout.halves(4);
            case R32_SFLOAT, D32_SFLOAT, D32_SFLOAT_S8_UINT -> FloatLayout.singles(1);
            case R32G32_SFLOAT -> FloatLayout.singles(2);
            case R32G32B32A32_SFLOAT -> FloatLayout.singles(4);
            case D16_UNORM -> new PackedLayout("D16");
            case D24_UNORM_S8_UINT -> new PackedLayout("X8D24");
            case BC1_RGBA_UNORM_BLOCK, BC2_UNORM_BLOCK, BC3_UNORM_BLOCK ->
                throw new IllegalArgumentException(storage + " is compressed, and takes its own blocks only");
        };
    }

    /** Returns the nearest of the integers 0 to {@code max} that stand for 0 to 1. NaN is 0. */
    static long quantize(float value, long max) {
        return Math.round((double) Math.min(Math.max(value, 0f), 1f) * max);
    }
}
