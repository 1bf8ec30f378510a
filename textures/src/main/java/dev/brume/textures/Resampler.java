package dev.brume.textures;

import dev.brume.textures.TextureLoader.Filter;
import java.util.Arrays;

/**
 * Scales a level. Like D3DX's default, it averages the stored values, without regard to gamma or alpha. An instance
 * serves one call.
 */
final class Resampler {
    /** The shares that one texel of the result takes, along one axis, of the source's texels from {@code first} on. */
    private static final class Taps {
        private final int first;
        private final double[] weights;

        Taps(int first, double... weights) {
            this.first = first;
            this.weights = weights;
        }
    }

    private final Level source;
    private final Channels channels;
    private final double[] sums = new double[Channels.MAX];

    private Resampler(Level source) {
        this.source = source;
        this.channels = Channels.of(source.format());
    }

    /** Returns the level below an uncompressed one. Each texel is the mean of its area, so no odd row is dropped. */
    static Level halve(Level source) {
        return scale(source, source.size().level(1), Filter.BOX);
    }

    /** Returns an uncompressed level in another size. */
    static Level scale(Level source, Extent to, Filter filter) {
        return new Resampler(source).run(to, filter);
    }

    private Level run(Extent to, Filter filter) {
        Extent from = source.size();
        Taps[] across = taps(from.width(), to.width(), filter);
        Taps[] down = taps(from.height(), to.height(), filter);
        Level result = Level.allocate(source.format(), to);
        int at = 0;
        for (Taps z : taps(from.depth(), to.depth(), filter)) {
            for (Taps y : down) {
                for (Taps x : across) {
                    Arrays.fill(sums, 0);
                    for (int k = 0; k < z.weights.length; k++) {
                        addSlice(z.first + k, x, y, z.weights[k]);
                    }
                    channels.put(result.bytes(), at, sums);
                    at += source.format().blockBytes();
                }
            }
        }
        return result;
    }

    private void addSlice(int slice, Taps x, Taps y, double weight) {
        int texelBytes = source.format().blockBytes();
        Extent size = source.size();
        for (int j = 0; j < y.weights.length; j++) {
            int row = ((slice * size.height() + y.first + j) * size.width() + x.first) * texelBytes;
            for (int i = 0; i < x.weights.length; i++) {
                channels.add(source.bytes(), row + i * texelBytes, weight * y.weights[j] * x.weights[i], sums);
            }
        }
    }

    private static Taps[] taps(int from, int to, Filter filter) {
        double step = (double) from / to;
        Taps[] taps = new Taps[to];
        Arrays.setAll(taps, i -> switch (from == to ? Filter.NONE : filter) {
            case NONE -> i < from ? new Taps(i, 1) : new Taps(0);
            case POINT -> new Taps((int) ((i + 0.5) * step), 1);
            case LINEAR -> tent((i + 0.5) * step - 0.5, 1, from);
            case TRIANGLE -> tent((i + 0.5) * step - 0.5, Math.max(step, 1), from);
            case BOX -> box(i * from, to, from);
        });
        return taps;
    }

    /** Weighs the texels that a span covers. Its start and length are in units of which a texel has {@code texel}. */
    private static Taps box(int start, int texel, int length) {
        int first = start / texel;
        double[] weights = new double[(start + length - 1) / texel - first + 1];
        Arrays.setAll(
                weights,
                i -> (double) (Math.min((first + i + 1) * texel, start + length) - Math.max((first + i) * texel, start))
                        / length);
        return new Taps(first, weights);
    }

    private static Taps tent(double center, double radius, int texels) {
        int first = Math.max((int) Math.floor(center - radius) + 1, 0);
        double[] weights = new double[Math.min((int) Math.ceil(center + radius), texels) - first];
        Arrays.setAll(weights, i -> radius - Math.abs(first + i - center));
        double sum = Arrays.stream(weights).sum();
        return new Taps(
                first, Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }
}
