package dev.brume.internal.format;

import java.util.Arrays;

/**
 * Decompresses DXT1 to DXT5, ATI1 and ATI2. DXT2 and DXT4 are read as DXT3 and DXT5, because a sampler does not undo premultiplied
 * alpha. An instance holds the tables of one block, and belongs to one call.
 */
final class DxtDecoder {
    private static final int SIDE = 4;
    private static final int ALPHA_BYTES = 8;
    private static final int OPAQUE = 0xFF000000;

    // Where a channel lies in a texel.
    private static final int ALPHA = 24;
    private static final int RED = 16;
    private static final int GREEN = 8;

    private final SurfaceFormat format;
    private final int[] colors = new int[4];
    private final int[] ramp = new int[8];
    private final int[] texels = new int[SIDE * SIDE];

    DxtDecoder(SurfaceFormat format) {
        this.format = format;
    }

    /** Writes the pixels as rows of A8R8G8B8 without padding. */
    void expand(PixelRows source, byte[] out, int outOffset) {
        for (int top = 0; top < source.height(); top += SIDE) {
            int rows = Math.min(SIDE, source.height() - top);
            for (int left = 0; left < source.width(); left += SIDE) {
                readBlock(source.bytes(), source.start(top / SIDE) + left / SIDE * format.blockBytes());
                int columns = Math.min(SIDE, source.width() - left);
                for (int y = 0; y < rows; y++) {
                    int at = outOffset + ((top + y) * source.width() + left) * Integer.BYTES;
                    for (int x = 0; x < columns; x++) {
                        LittleEndian.putInt(out, at + x * Integer.BYTES, texels[y * SIDE + x]);
                    }
                }
            }
        }
    }

    private void readBlock(byte[] in, int at) {
        if (format == SurfaceFormat.ATI1) {
            Arrays.fill(texels, OPAQUE);
            readInterpolated(in, at, RED);
        } else if (format == SurfaceFormat.ATI2) {
            Arrays.fill(texels, OPAQUE | 0xFF);
            readInterpolated(in, at, GREEN);
            readInterpolated(in, at + ALPHA_BYTES, RED);
        } else {
            readDxtBlock(in, at);
        }
    }

    private void readDxtBlock(byte[] in, int at) {
        readColors(in, format == SurfaceFormat.DXT1 ? at : at + ALPHA_BYTES);
        if (format == SurfaceFormat.DXT2 || format == SurfaceFormat.DXT3) {
            long nibbles = LittleEndian.get(in, at, ALPHA_BYTES);
            for (int i = 0; i < texels.length; i++) {
                setChannel(i, ALPHA, (int) (nibbles >>> 4 * i & 0xF) * 0x11);
            }
        } else if (format != SurfaceFormat.DXT1) {
            readInterpolated(in, at, ALPHA);
        }
    }

    private void readColors(byte[] in, int at) {
        int first = LittleEndian.getShort(in, at);
        int second = LittleEndian.getShort(in, at + Short.BYTES);
        colors[0] = fromR5G6B5(first);
        colors[1] = fromR5G6B5(second);
        // Only DXT1 has the mode with three colors and transparent black.
        if (first > second || format != SurfaceFormat.DXT1) {
            colors[2] = mixColors(1, 3);
            colors[3] = mixColors(2, 3);
        } else {
            colors[2] = mixColors(1, 2);
            colors[3] = 0;
        }
        int indices = LittleEndian.getInt(in, at + Integer.BYTES);
        for (int i = 0; i < texels.length; i++) {
            texels[i] = colors[indices >>> 2 * i & 3];
        }
    }

    private void readInterpolated(byte[] in, int at, int shift) {
        ramp[0] = in[at] & 0xFF;
        ramp[1] = in[at + 1] & 0xFF;
        ramp[6] = 0;
        ramp[7] = 0xFF;
        int steps = ramp[0] > ramp[1] ? 7 : 5;
        for (int step = 1; step < steps; step++) {
            ramp[step + 1] = mix(ramp[0], ramp[1], step, steps);
        }
        long indices = LittleEndian.get(in, at + 2, ALPHA_BYTES - 2);
        for (int i = 0; i < texels.length; i++) {
            setChannel(i, shift, ramp[(int) (indices >>> 3 * i & 7)]);
        }
    }

    private void setChannel(int texel, int shift, int value) {
        texels[texel] = texels[texel] & ~(0xFF << shift) | value << shift;
    }

    private int mixColors(int step, int steps) {
        int color = OPAQUE;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            color |= mix(colors[0] >> shift & 0xFF, colors[1] >> shift & 0xFF, step, steps) << shift;
        }
        return color;
    }

    private static int mix(int from, int to, int step, int steps) {
        return (from * (steps - step) + to * step + steps / 2) / steps;
    }

    private static int fromR5G6B5(int color) {
        return OPAQUE
                | mix(0, 0xFF, color >> 11, 31) << 16
                | mix(0, 0xFF, color >> 5 & 63, 63) << 8
                | mix(0, 0xFF, color & 31, 31);
    }
}
