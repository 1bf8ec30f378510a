package dev.brume.textures;

import java.util.Arrays;

/**
 * Makes the next level of a mipmap. Each texel is the mean of the area that it covers, so no row of an odd size is
 * dropped. Like D3DX's default, it averages the stored values, without regard to gamma or alpha. An instance serves one call.
 */
final class BoxFilter {
    private final Level source;
    private final Channels channels;
    private final double[] sums = new double[Channels.MAX];

    private BoxFilter(Level source) {
        this.source = source;
        this.channels = Channels.of(source.format());
    }

    /** Returns the level below an uncompressed one. */
    static Level halve(Level source) {
        return new BoxFilter(source).run();
    }

    private Level run() {
        Extent from = source.size();
        Extent to = from.level(1);
        double[][] across = weights(from.width(), to.width());
        double[][] down = weights(from.height(), to.height());
        double[][] through = weights(from.depth(), to.depth());
        Level result = Level.allocate(source.format(), to);
        int at = 0;
        for (int z = 0; z < to.depth(); z++) {
            for (int y = 0; y < to.height(); y++) {
                for (int x = 0; x < to.width(); x++) {
                    Arrays.fill(sums, 0);
                    for (int k = 0; k < through[z].length; k++) {
                        addSlice(2 * x, (2 * z + k) * from.height() + 2 * y, across[x], down[y], through[z][k]);
                    }
                    channels.put(result.bytes(), at, sums);
                    at += source.format().blockBytes();
                }
            }
        }
        return result;
    }

    private void addSlice(int left, int top, double[] across, double[] down, double weight) {
        int texelBytes = source.format().blockBytes();
        for (int j = 0; j < down.length; j++) {
            int row = ((top + j) * source.size().width() + left) * texelBytes;
            for (int i = 0; i < across.length; i++) {
                channels.add(source.bytes(), row + i * texelBytes, weight * down[j] * across[i], sums);
            }
        }
    }

    /** Returns, for each texel {@code i} of the result, the shares of the source texels from {@code 2 i} on. */
    private static double[][] weights(int from, int to) {
        double[][] weights = new double[to][];
        for (int i = 0; i < to; i++) {
            if (from == 1) {
                weights[i] = new double[] {1};
            } else if (from % 2 == 0) {
                weights[i] = new double[] {0.5, 0.5};
            } else {
                weights[i] = new double[] {(double) (to - i) / from, (double) to / from, (i + 1.0) / from};
            }
        }
        return weights;
    }
}
