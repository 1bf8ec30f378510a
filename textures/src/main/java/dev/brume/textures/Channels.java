package dev.brume.textures;

import java.nio.ByteBuffer;

/** Reads and writes the channels of an uncompressed texel as plain numbers, so that they can be averaged. Immutable. */
interface Channels {
    int MAX = 4;

    /** Adds each channel, times {@code weight}, to its sum. */
    void add(ByteBuffer bytes, int at, double weight, double[] sums);

    /** Writes the texel nearest to these values. */
    void put(ByteBuffer bytes, int at, double[] values);

    static Channels of(TexelFormat format) {
        return switch (format.kind()) {
            case RGB, BUMP -> new Fields(format.blockBytes(), format.masks(), format.signedChannels());
            case HALF -> new Halves(format.blockBytes() / Short.BYTES);
            case FLOAT -> new Singles(format.blockBytes() / Float.BYTES);
            case DXT, PAIR -> throw new IllegalArgumentException(format + " must be decoded first");
        };
    }

    /** Reads a little-endian word of one to eight bytes. */
    static long word(ByteBuffer bytes, int at, int size) {
        if (size == Integer.BYTES) {
            return Integer.toUnsignedLong(bytes.getInt(at));
        }
        long word = 0;
        for (int i = 0; i < size; i++) {
            word |= (bytes.get(at + i) & 0xFFL) << i * Byte.SIZE;
        }
        return word;
    }

    /** Integers in one word, of which the first {@code signed} are signed. */
    record Fields(int size, long[] masks, int signed) implements Channels {
        @Override
        public void add(ByteBuffer bytes, int at, double weight, double[] sums) {
            long word = word(bytes, at, size);
            for (int i = 0; i < MAX; i++) {
                long top = (word & masks[i]) << Long.numberOfLeadingZeros(masks[i]);
                int down = Long.SIZE - Long.bitCount(masks[i]);
                sums[i] += weight * (i < signed ? top >> down : top >>> down);
            }
        }

        @Override
        public void put(ByteBuffer bytes, int at, double[] values) {
            long word = -1;
            for (int i = 0; i < MAX; i++) {
                word = word & ~masks[i] | Math.round(values[i]) << Long.numberOfTrailingZeros(masks[i]) & masks[i];
            }
            for (int i = 0; i < size; i++) {
                bytes.put(at + i, (byte) (word >>> i * Byte.SIZE));
            }
        }
    }

    /** Floats of 32 bits. */
    record Singles(int count) implements Channels {
        @Override
        public void add(ByteBuffer bytes, int at, double weight, double[] sums) {
            for (int i = 0; i < count; i++) {
                sums[i] += weight * bytes.getFloat(at + i * Float.BYTES);
            }
        }

        @Override
        public void put(ByteBuffer bytes, int at, double[] values) {
            for (int i = 0; i < count; i++) {
                bytes.putFloat(at + i * Float.BYTES, (float) values[i]);
            }
        }
    }

    /** Floats of 16 bits. As in D3DX, the highest exponent holds numbers, so an average is always finite. */
    record Halves(int count) implements Channels {
        private static final int SIGN = 0x8000;
        /** A half's bits, moved to a float's place, are the same number but for the exponent's bias. */
        private static final int SHIFT = 13;

        private static final float BIAS = 0x1p112f;

        @Override
        public void add(ByteBuffer bytes, int at, double weight, double[] sums) {
            for (int i = 0; i < count; i++) {
                short half = bytes.getShort(at + i * Short.BYTES);
                float magnitude = Float.intBitsToFloat((half & SIGN - 1) << SHIFT) * BIAS;
                sums[i] += weight * (half < 0 ? -magnitude : magnitude);
            }
        }

        @Override
        public void put(ByteBuffer bytes, int at, double[] values) {
            for (int i = 0; i < count; i++) {
                int bits = Float.floatToRawIntBits((float) (Math.abs(values[i]) / BIAS));
                int magnitude = bits + (1 << SHIFT - 1) >> SHIFT;
                bytes.putShort(at + i * Short.BYTES, (short) (values[i] < 0 ? SIGN | magnitude : magnitude));
            }
        }
    }
}
