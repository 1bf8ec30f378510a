package dev.brume.textures;

import static dev.brume.textures.TexelFormat.DXT_SIDE;

import java.nio.ByteBuffer;

/**
 * Compresses to DXT, ATI1 and ATI2. A block's end points are its two colors that lie furthest apart, which is quick,
 * though a tool that searches for them does better. An instance serves one call.
 */
final class DxtEncoder {
    private static final int TEXELS = DXT_SIDE * DXT_SIDE;
    private static final int HALF_ALPHA = 0x80;
    private static final int TRANSPARENT_INDEX = 3;

    // Where the channels lie in a texel.
    private static final int ALPHA = 24;
    private static final int RED = 16;
    private static final int GREEN = 8;

    // The index of each step from the first end point to the second.
    private static final int[] FOUR_COLORS = {0, 2, 3, 1};
    private static final int[] THREE_COLORS = {0, 2, 1};
    private static final int[] EIGHT_ALPHAS = {0, 2, 3, 4, 5, 6, 7, 1};

    private final TexelFormat format;
    private final int[] texels = new int[TEXELS];

    private DxtEncoder(TexelFormat format) {
        this.format = format;
    }

    /** Returns a level of A8R8G8B8 in a compressed format, with its colors multiplied by alpha if that is asked. */
    static Level encode(Level argb, TexelFormat format, boolean multiply) {
        Extent size = argb.size();
        Level result = Level.allocate(format, size);
        DxtEncoder encoder = new DxtEncoder(format);
        int at = 0;
        for (int z = 0; z < size.depth(); z++) {
            for (int top = 0; top < size.height(); top += DXT_SIDE) {
                for (int left = 0; left < size.width(); left += DXT_SIDE) {
                    encoder.gather(argb, left, top, z);
                    if (multiply) {
                        encoder.multiplyByAlpha();
                    }
                    encoder.write(result.bytes(), at);
                    at += format.blockBytes();
                }
            }
        }
        return result;
    }

    private void gather(Level argb, int left, int top, int z) {
        Extent size = argb.size();
        for (int i = 0; i < TEXELS; i++) {
            int x = Math.min(left + i % DXT_SIDE, size.width() - 1);
            int y = Math.min(top + i / DXT_SIDE, size.height() - 1);
            texels[i] = argb.bytes().getInt(((z * size.height() + y) * size.width() + x) * Integer.BYTES);
        }
    }

    private void multiplyByAlpha() {
        for (int i = 0; i < TEXELS; i++) {
            int texel = texels[i];
            texels[i] &= Picture.OPAQUE;
            for (int shift = 0; shift < ALPHA; shift += Byte.SIZE) {
                texels[i] |= scale(texel >> shift & 0xFF, 0xFF, texel >>> ALPHA) << shift;
            }
        }
    }

    private void write(ByteBuffer out, int at) {
        switch (format) {
            case DXT1 -> out.putLong(at, colors());
            case DXT2, DXT3 -> out.putLong(at, explicitAlpha()).putLong(at + Long.BYTES, colors());
            case ATI1 -> out.putLong(at, interpolated(RED));
            case ATI2 -> out.putLong(at, interpolated(GREEN)).putLong(at + Long.BYTES, interpolated(RED));
            default -> out.putLong(at, interpolated(ALPHA)).putLong(at + Long.BYTES, colors());
        }
    }

    private long explicitAlpha() {
        long block = 0;
        for (int i = 0; i < TEXELS; i++) {
            block |= (long) scale(texels[i] >>> 24, 0xFF, 0xF) << 4 * i;
        }
        return block;
    }

    private long interpolated(int channel) {
        int high = 0;
        int low = 0xFF;
        for (int texel : texels) {
            high = Math.max(high, texel >> channel & 0xFF);
            low = Math.min(low, texel >> channel & 0xFF);
        }
        long block = high | low << 8;
        for (int i = 0; i < TEXELS && high > low; i++) {
            int step = scale(high - (texels[i] >> channel & 0xFF), high - low, EIGHT_ALPHAS.length - 1);
            block |= (long) EIGHT_ALPHAS[step] << 16 + 3 * i;
        }
        return block;
    }

    private long colors() {
        int from = 0;
        int to = 0;
        int longest = -1;
        boolean holes = false;
        for (int i = 0; i < TEXELS; i++) {
            holes |= isHole(i);
            for (int j = i; j < TEXELS && !isHole(i); j++) {
                int length = dot(texels[i], texels[j], texels[j]);
                if (length > longest && !isHole(j)) {
                    longest = length;
                    from = texels[i];
                    to = texels[j];
                }
            }
        }
        // The order of the end points chooses between four colors, and three with transparent black.
        boolean ascending = toR5G6B5(from) <= toR5G6B5(to);
        return ascending == holes ? colors(from, to, holes) : colors(to, from, holes);
    }

    private long colors(int from, int to, boolean holes) {
        int[] steps = holes ? THREE_COLORS : FOUR_COLORS;
        int length = toR5G6B5(from) == toR5G6B5(to) ? 0 : dot(from, to, to);
        long block = toR5G6B5(from) | (long) toR5G6B5(to) << 16;
        for (int i = 0; i < TEXELS; i++) {
            int along = Math.max(Math.min(dot(from, to, texels[i]), length), 0);
            int step = length == 0 ? 0 : scale(along, length, steps.length - 1);
            block |= (long) (isHole(i) ? TRANSPARENT_INDEX : steps[step]) << 32 + 2 * i;
        }
        return block;
    }

    private boolean isHole(int texel) {
        return format == TexelFormat.DXT1 && texels[texel] >>> 24 < HALF_ALPHA;
    }

    /** Returns the dot product of the vectors from one color to two others. */
    private static int dot(int origin, int first, int second) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int start = origin >> shift & 0xFF;
            sum += ((first >> shift & 0xFF) - start) * ((second >> shift & 0xFF) - start);
        }
        return sum;
    }

    private static int toR5G6B5(int argb) {
        return scale(argb >> 16 & 0xFF, 0xFF, 31) << 11
                | scale(argb >> 8 & 0xFF, 0xFF, 63) << 5
                | scale(argb & 0xFF, 0xFF, 31);
    }

    private static int scale(int value, int fromMax, int toMax) {
        return (value * toMax + fromMax / 2) / fromMax;
    }
}
