package dev.brume.junit;

/**
 * How far a picture may be from the stored one.
 *
 * <p>Drivers round colours differently, and do not agree on which pixels along an edge belong to a triangle or a texel.
 * So a pixel that is off by more than {@code channel} is one of three kinds. It is an <em>edge pixel</em> if, in both
 * pictures, its colour lies within the range of the 3 x 3 pixels at that place in the other. Otherwise it is an
 * <em>outlier</em> if it is in a block of 3 x 3 that all differ so, and a <em>speck</em> if not. Each kind may also use
 * what is left of the allowances for worse kinds.
 *
 * @param channel how far each of red, green, blue and alpha may be off, from 0 to 255
 * @param edges the share of the picture, from 0 to 1, that may be edge pixels
 * @param specks the share that may be specks, which distant detail and lines give
 * @param outliers the share that may differ in any way at all
 */
public record Tolerance(int channel, double edges, double specks, double outliers) {
    /** Suits a picture that another driver recorded: 3 in each channel, 2% of edge pixels, 0.1% of specks, no outlier. */
    public static final Tolerance DEFAULT = new Tolerance(3, 0.02, 0.001, 0);

    /** Allows no difference. */
    public static final Tolerance EXACT = new Tolerance(0, 0, 0, 0);

    /** Refuses a value outside its range. */
    public Tolerance {
        if (channel < 0 || channel > 255) {
            throw new IllegalArgumentException("Tolerance: channel is " + channel + "; use 0 to 255");
        }
        requireShare("edges", edges);
        requireShare("specks", specks);
        requireShare("outliers", outliers);
    }

    private static void requireShare(String name, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("Tolerance: " + name + " is " + share + "; use 0 to 1, so 0.01 for 1%");
        }
    }

    /** Returns a copy that allows this much in each channel. */
    public Tolerance withChannel(int newChannel) {
        return new Tolerance(newChannel, edges, specks, outliers);
    }

    /** Returns a copy that allows this share of edge pixels. */
    public Tolerance withEdges(double share) {
        return new Tolerance(channel, share, specks, outliers);
    }

    /** Returns a copy that allows this share of specks. */
    public Tolerance withSpecks(double share) {
        return new Tolerance(channel, edges, share, outliers);
    }

    /** Returns a copy that allows this share of outliers. */
    public Tolerance withOutliers(double share) {
        return new Tolerance(channel, edges, specks, share);
    }
}
