package dev.brume;

import dev.brume.internal.Errors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The brightness, from 0 to 65535, with which a window shows each of a channel's 256 levels. Immutable. */
public final class GammaRamp {
    /** The number of levels in a channel. */
    public static final int LEVELS = 256;

    /** The greatest brightness. */
    public static final int MAX = 0xFFFF;

    /** Shows every level as it is. */
    public static final GammaRamp IDENTITY = ofGamma(1);

    private final int[][] channels;
    private final boolean identity;

    private GammaRamp(int[]... channels) {
        this.channels = channels;
        identity = Arrays.stream(channels)
                .allMatch(
                        channel -> IntStream.range(0, LEVELS).allMatch(level -> channel[level] >> Byte.SIZE == level));
    }

    /** Copies three tables of 256 values, as in {@code D3DGAMMARAMP}. */
    public static GammaRamp of(int[] red, int[] green, int[] blue) {
        return new GammaRamp(checked("red", red), checked("green", green), checked("blue", blue));
    }

    /** Returns the curve of a brightness slider, which raises each level to the power 1 / gamma. Above 1 is brighter. */
    public static GammaRamp ofGamma(double gamma) {
        if (!Double.isFinite(gamma) || gamma <= 0) {
            throw Errors.invalid("GammaRamp.ofGamma: gamma is %s; use a finite number above 0", gamma);
        }
        int[] curve = new int[LEVELS];
        Arrays.setAll(curve, level -> (int) Math.round(MAX * Math.pow(level / (LEVELS - 1.0), 1 / gamma)));
        return new GammaRamp(curve, curve, curve);
    }

    private static int[] checked(String name, int[] values) {
        String call = "GammaRamp.of";
        int[] copy = Errors.present(call, name, values).clone();
        if (copy.length != LEVELS) {
            throw Errors.invalid("%s: %s has %d values; pass %d", call, name, copy.length, LEVELS);
        }
        for (int value : copy) {
            Errors.inRange(call, "a value of " + name, value, 0, MAX);
        }
        return copy;
    }

    /** Returns a copy of the red table. */
    public int[] red() {
        return channels[0].clone();
    }

    /** Returns a copy of the green table. */
    public int[] green() {
        return channels[1].clone();
    }

    /** Returns a copy of the blue table. */
    public int[] blue() {
        return channels[2].clone();
    }

    /** Returns whether the high byte of every value is its level. Such a ramp changes nothing and costs nothing. */
    public boolean isIdentity() {
        return identity;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof GammaRamp ramp && Arrays.deepEquals(channels, ramp.channels));
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(channels);
    }
}
