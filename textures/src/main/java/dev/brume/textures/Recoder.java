package dev.brume.textures;

import java.util.Arrays;

/**
 * Converts between uncompressed formats, by the values that a sampler would read. Between unsigned and signed integers,
 * 0 to 1 stands for -1 to 1, as in a normal map. An instance serves one call.
 */
final class Recoder {
    private static final int ALPHA = 3;

    /** The shares of red, green and blue in a luminance. */
    private static final double[] LUMA = {0.2125, 0.7154, 0.0721};

    private static final double LARGEST_HALF = 65_504;

    /**
     * How one channel is stored.
     *
     * @param one the number that stands for 1, or 0 if the format lacks the channel
     * @param integer whether its range ends at 1
     * @param signed whether it is an integer from -1 on
     */
    private record Range(double one, boolean integer, boolean signed) {
        static Range[] of(TexelFormat format) {
            long[] masks = format.masks();
            int floats = format.blockBytes() / (format.kind() == TexelFormat.Kind.HALF ? Short.BYTES : Float.BYTES);
            Range[] ranges = new Range[Channels.MAX];
            Arrays.setAll(ranges, i -> {
                if (masks.length == 0) {
                    return new Range(i < floats ? 1 : 0, false, false);
                }
                boolean signed = i < format.signedChannels();
                return new Range((1L << Long.bitCount(masks[i]) - (signed ? 1 : 0)) - 1, true, signed);
            });
            return ranges;
        }
    }

    private final TexelFormat source;
    private final TexelFormat target;
    private final Range[] from;
    private final Range[] to;
    private final double[] values = new double[Channels.MAX];

    private Recoder(TexelFormat source, TexelFormat target) {
        this.source = source;
        this.target = target;
        this.from = Range.of(source);
        this.to = Range.of(target);
    }

    static Level convert(Level level, TexelFormat target) {
        if (level.format() == target) {
            return level;
        }
        Recoder recoder = new Recoder(level.format(), target);
        Channels reader = Channels.of(level.format());
        Channels writer = Channels.of(target);
        Level result = Level.allocate(target, level.size());
        for (int i = 0; i < level.size().texels(); i++) {
            Arrays.fill(recoder.values, 0);
            reader.add(level.bytes(), i * level.format().blockBytes(), 1, recoder.values);
            recoder.normalize();
            recoder.store();
            writer.put(result.bytes(), i * target.blockBytes(), recoder.values);
        }
        return result;
    }

    private void normalize() {
        for (int i = 0; i < Channels.MAX; i++) {
            if (from[i].one != 0) {
                values[i] /= from[i].one;
            } else if (i != ALPHA && source.isLuminance()) {
                values[i] = values[0];
            } else {
                values[i] = source == TexelFormat.A8 ? 0 : 1;
            }
        }
    }

    private void store() {
        for (int i = 0; i < Channels.MAX; i++) {
            if (from[i].integer && to[i].integer && from[i].signed != to[i].signed) {
                values[i] = to[i].signed ? 2 * values[i] - 1 : (values[i] + 1) / 2;
            }
        }
        if (target.isLuminance()) {
            values[0] = LUMA[0] * values[0] + LUMA[1] * values[1] + LUMA[2] * values[2];
        }
        for (int i = 0; i < Channels.MAX; i++) {
            if (to[i].integer) {
                values[i] = Math.max(Math.min(values[i], 1), to[i].signed ? -1 : 0) * to[i].one;
            } else if (target.kind() == TexelFormat.Kind.HALF) {
                values[i] = Math.max(Math.min(values[i], LARGEST_HALF), -LARGEST_HALF);
            }
        }
    }
}
