package dev.brume.junit;

/**
 * How far a picture may be from the stored one.
 *
 * <p>Drivers round colours differently, and do not agree on which pixels along an edge belong to a triangle or a texel.
 * So a pixel that is off by more than {@code channel} is an <em>edge pixel</em> if, in both pictures, its colour lies
 * within the range of the 3 x 3 pixels at that place in the other. Otherwise it is an <em>outlier</em>.
 *
 * @param channel how far each of red, green, blue and alpha may be off, from 0 to 255
 * @param edges the share of the picture, from 0 to 1, that may be edge pixels
 * @param outliers the share, from 0 to 1, that may differ in any way at all
 */
public record Tolerance(int channel, double edges, double outliers) {
    /** Suits a picture that another driver recorded: 3 in each channel, 2% of edge pixels, and no outlier. */
    public static final Tolerance DEFAULT = new Tolerance(3, 0.02, 0);

    /** Allows no difference. */
    public static final Tolerance EXACT = new Tolerance(0, 0, 0);

    /** Refuses a value outside its range. */
    public Tolerance {
        if (channel < 0 || channel > 255) {
            throw new IllegalArgumentException("Tolerance: channel is " + channel + "; use 0 to 255");
        }
        requireShare("edges", edges);
        requireShare("outliers", outliers);
    }

    private static void requireShare(String name, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("Tolerance: " + name + " is " + share + "; use 0 to 1, so 0.01 for 1%");
        }
    }

    /** Returns a copy that allows this much in each channel. */
    public Tolerance withChannel(int newChannel) {
        return new Tolerance(newChannel, edges, outliers);
    }

    /** Returns a copy that allows this share of edge pixels. */
    public Tolerance withEdges(double share) {
        return new Tolerance(channel, share, outliers);
    }

    /** Returns a copy that allows this share of outliers. */
    public Tolerance withOutliers(double share) {
        return new Tolerance(channel, edges, share);
    }
}
