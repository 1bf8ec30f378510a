package dev.brume.internal.format;

/**
 * A pixel of IEEE floats, red first. Missing channels read as 1.
 *
 * @param channels how many are stored
 * @param size the bytes of each: 2 or 4
 */
record FloatLayout(int channels, int size) implements PixelLayout {
    private static final int HALF_SIGN = 0x8000;
    private static final int HALF_INFINITY = 0x7C00;
    private static final int HALF_NAN = 0x7E00;
    private static final int HALF_FRACTION_BITS = 10;
    private static final int HALF_MIN_EXPONENT = -14;

    static FloatLayout halves(int channels) {
        return new FloatLayout(channels, Short.BYTES);
    }

    static FloatLayout singles(int channels) {
        return new FloatLayout(channels, Float.BYTES);
    }

    @Override
    public void decode(byte[] in, int at, int width, float[] rgba) {
        for (int x = 0; x < width; x++) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                rgba[x * CHANNELS + channel] = channel < channels ? read(in, at + (x * channels + channel) * size) : 1;
            }
        }
    }

    @Override
    public void encode(float[] rgba, int width, byte[] out, int at) {
        for (int x = 0; x < width; x++) {
            for (int channel = 0; channel < channels; channel++) {
                float value = rgba[x * CHANNELS + channel];
                int bits = size == Float.BYTES ? Float.floatToRawIntBits(value) : toHalf(value);
                LittleEndian.put(out, at + (x * channels + channel) * size, size, bits);
            }
        }
    }

    private float read(byte[] in, int at) {
        return size == Float.BYTES
                ? Float.intBitsToFloat(LittleEndian.getInt(in, at))
                : fromHalf(LittleEndian.getShort(in, at));
    }

    static float fromHalf(int half) {
        int bits = half & ~HALF_SIGN;
        float magnitude;
        if (bits >= HALF_INFINITY) {
            magnitude = bits == HALF_INFINITY ? Float.POSITIVE_INFINITY : Float.NaN;
        } else {
            int doublings = Math.max((bits >> HALF_FRACTION_BITS) - 1, 0);
            int steps = bits - (doublings << HALF_FRACTION_BITS);
            magnitude = Math.scalb((float) steps, doublings + HALF_MIN_EXPONENT - HALF_FRACTION_BITS);
        }
        return (half & HALF_SIGN) != 0 ? -magnitude : magnitude;
    }

    /** Rounds to the nearest half, and to the even one in a tie. */
    static int toHalf(float value) {
        if (Float.isNaN(value)) {
            return HALF_NAN;
        }
        int exponent = Math.max(Math.getExponent(value), HALF_MIN_EXPONENT);
        // The steps include the leading 1, which adds itself to the exponent's field, as does a carry from rounding.
        long steps = (int) Math.rint(Math.scalb(Math.abs(value), HALF_FRACTION_BITS - exponent));
        long bits = ((long) (exponent - HALF_MIN_EXPONENT) << HALF_FRACTION_BITS) + steps;
        return (Float.floatToRawIntBits(value) < 0 ? HALF_SIGN : 0) | (int) Math.min(bits, HALF_INFINITY);
    }
}
