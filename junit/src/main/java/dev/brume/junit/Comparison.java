package dev.brume.junit;

import dev.brume.Pixels;
import java.util.Arrays;

/** The differences between two pictures of one size, sorted as {@link Tolerance} describes. */
final class Comparison {
    private static final int OUTLIER = 0xFFFF0000;
    private static final int SPECK = 0xFFFF00FF;
    private static final int EDGE = 0xFFFFFF00;

    private final Pixels expected;
    private final Pixels actual;
    private final Tolerance tolerance;
    private final int[] marks;
    private final int edges;
    private final int specks;
    private final int outliers;
    private int worst;
    private int worstX;
    private int worstY;

    Comparison(Pixels expected, Pixels actual, Tolerance tolerance) {
        this.expected = expected;
        this.actual = actual;
        this.tolerance = tolerance;
        marks = new int[expected.width() * expected.height()];
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                marks[y * expected.width() + x] = judge(x, y);
            }
        }
        for (int y = 0; y + 2 < expected.height(); y++) {
            for (int x = 0; x + 2 < expected.width(); x++) {
                markIfSolid(y * expected.width() + x);
            }
        }
        edges = count(EDGE);
        specks = count(SPECK);
        outliers = count(OUTLIER);
    }

    /** Makes outliers of the block of 3 x 3 that begins at this index, if all of it is specks or outliers. */
    private void markIfSolid(int corner) {
        for (int i = 0; i < 9; i++) {
            int mark = marks[corner + i / 3 * expected.width() + i % 3];
            if (mark != SPECK && mark != OUTLIER) {
                return;
            }
        }
        for (int i = 0; i < 9; i++) {
            marks[corner + i / 3 * expected.width() + i % 3] = OUTLIER;
        }
    }

    private int count(int kind) {
        return (int) Arrays.stream(marks).filter(mark -> mark == kind).count();
    }

    /** Returns the largest difference in any channel. */
    static int distance(int argb, int other) {
        int distance = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            distance = Math.max(distance, Math.abs(channel(argb, shift) - channel(other, shift)));
        }
        return distance;
    }

    private static int channel(int argb, int shift) {
        return argb >> shift & 0xFF;
    }

    /** Returns a pixel's colour in the picture of differences, as far as its own neighbours tell. */
    private int judge(int x, int y) {
        int wanted = expected.get(x, y);
        int found = actual.get(x, y);
        int distance = distance(wanted, found);
        if (distance > worst) {
            worst = distance;
            worstX = x;
            worstY = y;
        }
        if (distance <= tolerance.channel()) {
            return 0xFF000000 | wanted >> 2 & 0x3F3F3F;
        }
        return isAmong(found, expected, x, y) && isAmong(wanted, actual, x, y) ? EDGE : SPECK;
    }

    private boolean isAmong(int argb, Pixels picture, int x, int y) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int least = 255;
            int most = 0;
            for (int row = Math.max(0, y - 1); row <= Math.min(picture.height() - 1, y + 1); row++) {
                for (int column = Math.max(0, x - 1); column <= Math.min(picture.width() - 1, x + 1); column++) {
                    int near = channel(picture.get(column, row), shift);
                    least = Math.min(least, near);
                    most = Math.max(most, near);
                }
            }
            int value = channel(argb, shift);
            if (value < least - tolerance.channel() || value > most + tolerance.channel()) {
                return false;
            }
        }
        return true;
    }

    boolean matches() {
        int asSpecks = specks + Math.max(0, edges - allowed(tolerance.edges()));
        return outliers + Math.max(0, asSpecks - allowed(tolerance.specks())) <= allowed(tolerance.outliers());
    }

    private int allowed(double share) {
        return (int) (share * marks.length);
    }

    /** Returns the expected picture, dimmed, with outliers in red, specks in magenta and edge pixels in yellow. */
    Pixels differences() {
        return Pixels.of(expected.width(), expected.height(), marks);
    }

    String summary() {
        return "%d of %d pixels differ by more than %d: %s, %s and %s. %s"
                .formatted(
                        edges + specks + outliers,
                        marks.length,
                        tolerance.channel(),
                        tally(edges, "on edges", tolerance.edges()),
                        tally(specks, "specks", tolerance.specks()),
                        tally(outliers, "outliers", tolerance.outliers()),
                        "The worst, at (%d, %d), is off by %d: expected %08X but was %08X"
                                .formatted(
                                        worstX,
                                        worstY,
                                        worst,
                                        expected.get(worstX, worstY),
                                        actual.get(worstX, worstY)));
    }

    private String tally(int count, String kind, double share) {
        return "%d %s (%d allowed)".formatted(count, kind, allowed(share));
    }
}
