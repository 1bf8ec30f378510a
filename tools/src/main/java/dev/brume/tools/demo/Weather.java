package dev.brume.tools.demo;

import dev.brume.Fog;
import java.util.Locale;

/**
 * The fog of one view.
 *
 * @param formula unused by a source that supplies its own factor
 * @param start where linear fog begins, in eye units
 * @param end where linear fog is complete; the density of the other formulas follows from it
 */
record Weather(Source source, Formula formula, float start, float end) {
    static final Weather FIRST = new Weather(Source.TABLE_W, Formula.EXP2, 150, 1350);

    private static final float NEAREST_END = 200;

    /** The product of density and {@code end} for EXP and EXP2, which leaves little of a surface there. */
    private static final float OPTICAL_DEPTH = 1.9f;

    /** Depth is near 1 for all but the foreground, so on Z less than that keeps the hills in sight. */
    private static final float OPTICAL_DEPTH_ON_Z = 0.9f;

    /** Where the fog factor comes from. */
    enum Source {
        VERTEX("vertex", "depth, at each vertex"),
        RANGE("range", "distance, at each vertex"),
        TABLE_W("table W", "eye depth, at each pixel"),
        TABLE_Z("table Z", "buffer depth, at each pixel"),
        SPECULAR_ALPHA("specular alpha", "mist stored in the vertices"),
        SHADER("vertex shader", "the same mist, computed");

        final String title;
        final String detail;

        Source(String title, String detail) {
            this.title = title;
            this.detail = detail;
        }

        boolean suppliesFactor() {
            return this == SPECULAR_ALPHA || this == SHADER;
        }
    }

    /** How a distance becomes a factor. */
    enum Formula {
        LINEAR,
        EXP,
        EXP2
    }

    Weather {
        end = Math.max(NEAREST_END, Math.min(Camera.FAR, end));
        start = Math.max(Camera.NEAR, Math.min(end - 1, start));
    }

    Weather with(Source newSource) {
        return new Weather(newSource, formula, start, end);
    }

    Weather with(Formula newFormula) {
        return new Weather(source, newFormula, start, end);
    }

    /** Multiplies the two distances. */
    Weather scaled(float startBy, float endBy) {
        return new Weather(source, formula, start * startBy, end * endBy);
    }

    Fog fog() {
        Fog fog =
                switch (source) {
                    case VERTEX -> perVertex();
                    case RANGE -> perVertex().rangeBased();
                    case TABLE_W -> perPixel(start, end, OPTICAL_DEPTH / end);
                    case TABLE_Z ->
                        perPixel(Camera.depth(start), Camera.depth(end), OPTICAL_DEPTH_ON_Z * FIRST.end / end);
                    case SPECULAR_ALPHA, SHADER -> Fog.supplied();
                };
        return fog.color(Sky.HORIZON);
    }

    /** Returns the source, and the formula with the values that it is given. */
    String describe() {
        if (source.suppliesFactor()) {
            return source.title + ": valley mist";
        }
        Fog fog = fog();
        String distances = source == Source.TABLE_Z ? "%.3f to %.3f" : "%.0f to %.0f";
        return source.title + ": " + formula + " "
                + (formula == Formula.LINEAR
                        ? String.format(Locale.ROOT, distances, fog.start(), fog.end())
                        : String.format(Locale.ROOT, "density %.4f", fog.density()));
    }

    private Fog perVertex() {
        return switch (formula) {
            case LINEAR -> Fog.vertexLinear(start, end);
            case EXP -> Fog.vertexExp(OPTICAL_DEPTH / end);
            case EXP2 -> Fog.vertexExp2(OPTICAL_DEPTH / end);
        };
    }

    private Fog perPixel(float from, float to, float density) {
        return switch (formula) {
            case LINEAR -> Fog.tableLinear(from, to);
            case EXP -> Fog.tableExp(density);
            case EXP2 -> Fog.tableExp2(density);
        };
    }
}
