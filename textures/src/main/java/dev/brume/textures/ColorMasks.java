package dev.brume.textures;

/**
 * Where a file says that the channels lie in a pixel of up to 32 bits.
 *
 * @param red its bits, or 0 if it is absent
 * @param green likewise
 * @param blue likewise
 * @param alpha its bits, or 0 in an opaque pixel
 */
record ColorMasks(int red, int green, int blue, int alpha) {
    static final ColorMasks X1R5G5B5 = new ColorMasks(0x7C00, 0x3E0, 0x1F, 0);
    static final ColorMasks X8R8G8B8 = new ColorMasks(0xFF0000, 0xFF00, 0xFF, 0);

    ColorMasks withAlpha(int mask) {
        return new ColorMasks(red, green, blue, mask);
    }

    int color() {
        return red | green | blue;
    }

    /** Returns whether the masks are separate runs of bits inside a pixel, with some color among them. */
    boolean fit(int bytes) {
        int all = 0;
        for (int mask : new int[] {red, green, blue, alpha}) {
            if ((mask + Integer.lowestOneBit(mask) & mask) != 0 || (all & mask) != 0) {
                return false;
            }
            all |= mask;
        }
        return color() != 0 && Integer.toUnsignedLong(all) >>> bytes * Byte.SIZE == 0;
    }

    int toArgb(int pixel) {
        return (alpha == 0 ? 0xFF : scale(pixel, alpha)) << 24
                | scale(pixel, red) << 16
                | scale(pixel, green) << 8
                | scale(pixel, blue);
    }

    private static int scale(int pixel, int mask) {
        int shift = Integer.numberOfTrailingZeros(mask);
        long value = Integer.toUnsignedLong((pixel & mask) >>> shift);
        long most = Integer.toUnsignedLong(mask >>> shift);
        return (int) (most == 0 || most == 0xFF ? value : (value * 0xFF + most / 2) / most);
    }
}
