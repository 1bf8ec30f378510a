package dev.brume.internal.format;

/**
 * Two pixels in four bytes: each has its own luma or green, and they share U and V, or red and blue. YUV is that of
 * ITU-R BT.601, with luma from 16 to 235.
 *
 * @param yuv whether the bytes hold YUV rather than RGB
 * @param own the place of the left pixel's own byte; that of the right pixel lies two further
 * @param first the place of U or red; V or blue lies two further
 */
record PairLayout(boolean yuv, int own, int first) implements PixelLayout {
    static final PairLayout UYVY = new PairLayout(true, 1, 0);
    static final PairLayout YUY2 = new PairLayout(true, 0, 1);
    static final PairLayout R8G8_B8G8 = new PairLayout(false, 0, 1);
    static final PairLayout G8R8_G8B8 = new PairLayout(false, 1, 0);

    private static final int PAIR_BYTES = 4;
    private static final float RED_WEIGHT = 0.299f;
    private static final float GREEN_WEIGHT = 0.587f;
    private static final float BLUE_WEIGHT = 0.114f;
    private static final float LUMA_ZERO = 16;
    private static final float LUMA_RANGE = 219;
    private static final float CHROMA_ZERO = 128;
    private static final float U_SCALE = 112 / (1 - BLUE_WEIGHT);
    private static final float V_SCALE = 112 / (1 - RED_WEIGHT);
    private static final float BYTE_MAX = 255;

    @Override
    public void decode(byte[] in, int at, int width, float[] rgba) {
        for (int x = 0; x < width; x++) {
            int pair = at + x / 2 * PAIR_BYTES;
            int single = in[pair + own + x % 2 * 2] & 0xFF;
            int sharedFirst = in[pair + first] & 0xFF;
            int sharedSecond = in[pair + first + 2] & 0xFF;
            int pixel = x * CHANNELS;
            if (yuv) {
                float luma = (single - LUMA_ZERO) / LUMA_RANGE;
                float blue = luma + (sharedFirst - CHROMA_ZERO) / U_SCALE;
                float red = luma + (sharedSecond - CHROMA_ZERO) / V_SCALE;
                rgba[pixel + RED] = saturate(red);
                rgba[pixel + GREEN] = saturate((luma - RED_WEIGHT * red - BLUE_WEIGHT * blue) / GREEN_WEIGHT);
                rgba[pixel + BLUE] = saturate(blue);
            } else {
                rgba[pixel + RED] = sharedFirst / BYTE_MAX;
                rgba[pixel + GREEN] = single / BYTE_MAX;
                rgba[pixel + BLUE] = sharedSecond / BYTE_MAX;
            }
            rgba[pixel + ALPHA] = 1;
        }
    }

    @Override
    public void encode(float[] rgba, int width, byte[] out, int at) {
        for (int x = 0; x < width; x += 2) {
            int pair = at + x / 2 * PAIR_BYTES;
            int left = x * CHANNELS;
            int right = Math.min(x + 1, width - 1) * CHANNELS;
            float red = (rgba[left + RED] + rgba[right + RED]) / 2;
            float blue = (rgba[left + BLUE] + rgba[right + BLUE]) / 2;
            if (yuv) {
                float luma = (luma(rgba, left) + luma(rgba, right)) / 2;
                out[pair + own] = toByte(LUMA_ZERO + LUMA_RANGE * luma(rgba, left));
                out[pair + own + 2] = toByte(LUMA_ZERO + LUMA_RANGE * luma(rgba, right));
                out[pair + first] = toByte(CHROMA_ZERO + U_SCALE * (blue - luma));
                out[pair + first + 2] = toByte(CHROMA_ZERO + V_SCALE * (red - luma));
            } else {
                out[pair + own] = toByte(BYTE_MAX * rgba[left + GREEN]);
                out[pair + own + 2] = toByte(BYTE_MAX * rgba[right + GREEN]);
                out[pair + first] = toByte(BYTE_MAX * red);
                out[pair + first + 2] = toByte(BYTE_MAX * blue);
            }
        }
    }

    private static float luma(float[] rgba, int pixel) {
        return RED_WEIGHT * rgba[pixel + RED] + GREEN_WEIGHT * rgba[pixel + GREEN] + BLUE_WEIGHT * rgba[pixel + BLUE];
    }

    private static float saturate(float value) {
        return Math.min(Math.max(value, 0f), 1f);
    }

    private static byte toByte(float value) {
        return (byte) Math.round(Math.min(Math.max(value, 0f), BYTE_MAX));
    }
}
