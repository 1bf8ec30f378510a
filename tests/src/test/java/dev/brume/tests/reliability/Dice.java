package dev.brume.tests.reliability;

import dev.brume.Rect;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Matrix4f;
import org.joml.Vector4f;

/** Seeded arguments. Each is good, or now and then, if the dice are mischievous, a value from the edge of its type. */
final class Dice {
    private static final int[] BAD_INTS = {
        -1,
        0,
        1,
        2,
        3,
        7,
        8,
        16,
        17,
        255,
        256,
        257,
        261,
        0xFFFF,
        0x10000,
        0x555556,
        0x40000001,
        -0x10000,
        Integer.MAX_VALUE,
        Integer.MAX_VALUE - 1,
        Integer.MIN_VALUE
    };
    private static final float[] BAD_FLOATS = {
        Float.NaN,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.MAX_VALUE,
        -Float.MAX_VALUE,
        Float.MIN_VALUE,
        0,
        -0f,
        -1,
        1e9f
    };
    private static final int ODDS_OF_MISCHIEF = 5;

    private final SplittableRandom random;
    private final boolean mischievous;

    Dice(long seed, boolean mischievous) {
        random = new SplittableRandom(seed);
        this.mischievous = mischievous;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    int bits() {
        return random.nextInt();
    }

    int among(int... values) {
        return values[below(values.length)];
    }

    <T> T among(List<T> values) {
        return values.get(below(values.size()));
    }

    boolean misbehaves() {
        return mischievous && oneIn(ODDS_OF_MISCHIEF);
    }

    int orBad(int good) {
        return !misbehaves() ? good : oneIn(4) ? good + among(-1, 1) : among(BAD_INTS);
    }

    <T> T orNull(T good) {
        return misbehaves() && oneIn(2) ? null : good;
    }

    /** Returns a number from {@code min} to {@code max}, both included, or a bad one. */
    int range(int min, int max) {
        return orBad(min + below(max - min + 1));
    }

    int choice(int... values) {
        return orBad(among(values));
    }

    /** Returns a width or length; a bad one is never so plausible that the test would have to hold its bytes. */
    int size(int max) {
        return misbehaves() ? among(0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE) : 1 + below(max);
    }

    float real(float min, float max) {
        return misbehaves() ? BAD_FLOATS[below(BAD_FLOATS.length)] : min + random.nextFloat() * (max - min);
    }

    float[] reals(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = real(0, 1);
        }
        return values;
    }

    Vector4f vector(float min, float max) {
        return new Vector4f(real(min, max), real(min, max), real(min, max), real(min, max));
    }

    /** Returns a matrix near the identity, so that what it moves stays in sight; one in four is projective. */
    Matrix4f matrix() {
        Matrix4f matrix = new Matrix4f()
                .translate(real(-0.2f, 0.2f), real(-0.2f, 0.2f), real(0, 0.1f))
                .rotateZ(real(-1, 1))
                .scale(real(0.8f, 1.2f));
        return oneIn(4) ? matrix.m23(real(0, 0.5f)) : matrix;
    }

    Rect rect(int width, int height) {
        int left = below(width);
        int top = below(height);
        return new Rect(orBad(left), orBad(top), range(left + 1, width), range(top + 1, height));
    }

    /** Fills a buffer with floats, which also pass for colours and pixels. */
    ByteBuffer fill(ByteBuffer bytes) {
        for (int at = 0; at + Float.BYTES <= bytes.limit(); at += Float.BYTES) {
            bytes.putFloat(at, real(-1, 1));
        }
        return bytes;
    }

    void scribble(ByteBuffer bytes) {
        for (int at = 0; at < bytes.limit(); at++) {
            bytes.put(at, (byte) bits());
        }
    }
}
