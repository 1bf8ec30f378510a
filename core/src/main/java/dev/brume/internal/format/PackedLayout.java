package dev.brume.internal.format;

import java.util.Arrays;

/**
 * A pixel that is one little-endian word of integer fields, described as Direct3D names it: letters with their widths,
 * from the highest bit. U, V, W and Q are signed; L is luminance, D depth, and X and S are skipped. Immutable.
 */
final class PackedLayout implements PixelLayout {
    static final PackedLayout ARGB = new PackedLayout("A8R8G8B8");

    private static final float RED_WEIGHT = 0.2126f;
    private static final float GREEN_WEIGHT = 0.7152f;
    private static final float BLUE_WEIGHT = 0.0722f;
    private static final int FRACTION_BITS = 16;
    private static final Field ABSENT = new Field(0, 0, false);

    private final Field[] fields = new Field[CHANNELS];
    private final int size;
    private final boolean grey;
    private final boolean narrow;
    private final float absentColor;
    private final int absentArgb;
    private final long padding;

    PackedLayout(String name) {
        Arrays.fill(fields, ABSENT);
        grey = name.contains("L") && !name.contains("U");
        size = parse(name) / Byte.SIZE;
        // Direct3D reads a missing channel as 1, except for the color of A8.
        absentColor = name.equals("A8") ? 0 : 1;
        long used = 0;
        boolean bytesSuffice = true;
        for (Field field : fields) {
            used |= field.mask() << field.shift;
            bytesSuffice &= field.bits <= Byte.SIZE && !field.signed;
        }
        narrow = bytesSuffice;
        absentArgb = fields[ALPHA].bits == 0 ? 0xFF000000 : 0;
        padding = name.contains("D") ? 0 : ~used;
    }

    private int parse(String name) {
        int shift = 0;
        int end = name.length();
        for (int i = end - 1; i >= 0; i--) {
            char letter = name.charAt(i);
            if (Character.isLetter(letter)) {
                int bits = Integer.parseInt(name, i + 1, end, 10);
                assign(letter, new Field(shift, bits, "UVWQ".indexOf(letter) >= 0));
                shift += bits;
                end = i;
            }
        }
        return shift;
    }

    private void assign(char letter, Field field) {
        switch (letter) {
            case 'R', 'U', 'D' -> fields[RED] = field;
            case 'G', 'V' -> fields[GREEN] = field;
            case 'B', 'W' -> fields[BLUE] = field;
            case 'A', 'Q' -> fields[ALPHA] = field;
            case 'L' -> Arrays.fill(fields, grey ? RED : BLUE, ALPHA, field);
            case 'X', 'S' -> {}
            default -> throw new IllegalArgumentException("no channel is named " + letter);
        }
    }

    /** Returns whether all channels are unsigned and have at most eight bits, so that {@link #expand} applies. */
    boolean isNarrow() {
        return narrow;
    }

    /** Writes a narrow row as A8R8G8B8, with the result of {@link #decode} but in integers. */
    void expand(byte[] in, int at, int width, byte[] out, int outAt) {
        Field red = fields[RED];
        Field green = fields[GREEN];
        Field blue = fields[BLUE];
        Field alpha = fields[ALPHA];
        int redScale = red.byteScale();
        int greenScale = green.byteScale();
        int blueScale = blue.byteScale();
        int alphaScale = alpha.byteScale();
        for (int x = 0; x < width; x++) {
            int word = word(in, at + x * size);
            int argb = alpha.toByte(word, alphaScale) << 24
                    | red.toByte(word, redScale) << 16
                    | green.toByte(word, greenScale) << 8
                    | blue.toByte(word, blueScale);
            LittleEndian.putInt(out, outAt + x * Integer.BYTES, argb | absentArgb);
        }
    }

    private int word(byte[] in, int at) {
        return switch (size) {
            case 1 -> in[at];
            case 2 -> LittleEndian.getShort(in, at);
            case 3 -> LittleEndian.getShort(in, at) | in[at + 2] << 16;
            default -> LittleEndian.getInt(in, at);
        };
    }

    @Override
    public void decode(byte[] in, int at, int width, float[] rgba) {
        for (int x = 0; x < width; x++) {
            long word = LittleEndian.get(in, at + x * size, size);
            for (int channel = 0; channel < CHANNELS; channel++) {
                Field field = fields[channel];
                float absent = channel == ALPHA ? 1 : absentColor;
                rgba[x * CHANNELS + channel] = field.bits == 0 ? absent : field.read(word);
            }
        }
    }

    @Override
    public void encode(float[] rgba, int width, byte[] out, int at) {
        for (int x = 0; x < width; x++) {
            int pixel = x * CHANNELS;
            float red = rgba[pixel + RED];
            float green = rgba[pixel + GREEN];
            float blue = rgba[pixel + BLUE];
            long color = grey
                    ? fields[RED].write(RED_WEIGHT * red + GREEN_WEIGHT * green + BLUE_WEIGHT * blue)
                    : fields[RED].write(red) | fields[GREEN].write(green) | fields[BLUE].write(blue);
            LittleEndian.put(out, at + x * size, size, padding | color | fields[ALPHA].write(rgba[pixel + ALPHA]));
        }
    }

    private record Field(int shift, int bits, boolean signed) {
        long mask() {
            return (1L << bits) - 1;
        }

        float read(long word) {
            if (!signed) {
                return (float) ((double) (word >>> shift & mask()) / mask());
            }
            long value = word << Long.SIZE - shift - bits >> Long.SIZE - bits;
            return Math.max((float) value / (mask() >> 1), -1f);
        }

        long write(float value) {
            if (!signed) {
                return PixelLayout.quantize(value, mask()) << shift;
            }
            long magnitude = PixelLayout.quantize(Math.abs(value), mask() >> 1);
            return ((value < 0 ? -magnitude : magnitude) & mask()) << shift;
        }

        /** Returns the fixed-point factor that takes this field's range to 0 to 255. */
        int byteScale() {
            return bits == 0 ? 0 : (0xFF << FRACTION_BITS) / (int) mask();
        }

        int toByte(int word, int scale) {
            return (word >>> shift & (1 << bits) - 1) * scale + (1 << FRACTION_BITS - 1) >>> FRACTION_BITS;
        }
    }
}
