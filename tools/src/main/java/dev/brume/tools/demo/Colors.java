package dev.brume.tools.demo;

/** Arithmetic on ARGB colours. */
final class Colors {
    private static final int FULL = 0xFF;
    private static final int ALPHA_SHIFT = 24;

    private Colors() {}

    /** Returns the colour that lies a share of the way, clamped to 0..1, from one to another. */
    static int mix(int from, int to, float share) {
        float clamped = Math.max(0, Math.min(1, share));
        int result = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            result |= Math.round(channel(from, shift) * (1 - clamped) + channel(to, shift) * clamped) << shift;
        }
        return result;
    }

    static int average(int a, int b, int c, int d) {
        int result = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int sum = channel(a, shift) + channel(b, shift) + channel(c, shift) + channel(d, shift);
            result |= (sum + 2) / 4 << shift;
        }
        return result;
    }

    /** Returns a surface's colour under a light, which is neutral at half of full brightness. */
    static int lit(int surface, int light) {
        int result = 0;
        for (int shift = 0; shift < ALPHA_SHIFT; shift += Byte.SIZE) {
            result |= Math.min(FULL, 2 * channel(surface, shift) * channel(light, shift) / FULL) << shift;
        }
        return opaque(result);
    }

    static int opaque(int color) {
        return color | FULL << ALPHA_SHIFT;
    }

    /** Returns a colour with an alpha of 0 to 1. */
    static int withAlpha(int color, float alpha) {
        return (color & ~(FULL << ALPHA_SHIFT)) | Math.round(alpha * FULL) << ALPHA_SHIFT;
    }

    private static int channel(int color, int shift) {
        return (color >>> shift) & FULL;
    }
}
