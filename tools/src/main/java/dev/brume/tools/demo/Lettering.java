package dev.brume.tools.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.joml.Vector2f;

/**
 * A style of text in the demo's own capitals, {@code glyphs.txt}. A headless JDK may have no fonts at all, so the
 * system's are never asked for. Immutable.
 *
 * @param height of a capital, in pixels
 * @param pen the thickness of a stroke, in pixels
 * @param tracking the gap between letters, as a share of the height
 * @param color as ARGB
 */
record Lettering(float height, float pen, float tracking, int color) {
    private static final float GLYPH_HEIGHT = 10;
    private static final float SPACE_WIDTH = 2.5f;
    private static final int ARC_STEPS = 24;
    private static final Map<Character, Glyph> GLYPHS = load();

    private record Glyph(List<List<Vector2f>> strokes, float width) {}

    /** Returns how many pixels wide a text is. */
    float width(String text) {
        float width = 0;
        for (char letter : capitals(text)) {
            width += advance(glyph(letter));
        }
        return width - tracking * height;
    }

    /** Writes a text from the left end of its baseline. */
    void write(Canvas canvas, String text, float left, float baseline) {
        float scale = height / GLYPH_HEIGHT;
        float x = left;
        for (char letter : capitals(text)) {
            Glyph glyph = glyph(letter);
            // Stems that start at a pixel's centre stay crisp.
            Vector2f origin = new Vector2f(Math.round(x) + 0.5f, Math.round(baseline) - 0.5f);
            List<Vector2f> ends = new ArrayList<>();
            for (List<Vector2f> stroke : glyph.strokes()) {
                for (int i = 1; i < stroke.size(); i++) {
                    ends.add(
                            stroke.get(i - 1).mul(scale, -scale, new Vector2f()).add(origin));
                    ends.add(stroke.get(i).mul(scale, -scale, new Vector2f()).add(origin));
                }
            }
            canvas.stroke(ends, pen, color);
            x += advance(glyph);
        }
    }

    private float advance(Glyph glyph) {
        return height * (glyph.width() / GLYPH_HEIGHT + tracking);
    }

    private static char[] capitals(String text) {
        return text.toUpperCase(Locale.ROOT).toCharArray();
    }

    private static Glyph glyph(char letter) {
        return letter == ' '
                ? new Glyph(List.of(), SPACE_WIDTH)
                : Objects.requireNonNull(GLYPHS.get(letter), () -> "glyphs.txt lacks " + letter);
    }

    private static Map<Character, Glyph> load() {
        return Resources.text("glyphs.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toUnmodifiableMap(line -> line.charAt(0), line -> parse(line.substring(1))));
    }

    private static Glyph parse(String strokes) {
        List<List<Vector2f>> paths =
                Arrays.stream(strokes.split("\\|")).map(Lettering::parseStroke).toList();
        return new Glyph(
                paths, paths.stream().flatMap(List::stream).map(Vector2f::x).reduce(0f, Math::max));
    }

    private static List<Vector2f> parseStroke(String stroke) {
        List<Vector2f> points = new ArrayList<>();
        for (String part : stroke.strip().split(" ")) {
            double[] n = Arrays.stream(part.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (n.length == 2) {
                points.add(new Vector2f().set(n[0], n[1]));
                continue;
            }
            for (int step = 0; step <= ARC_STEPS; step++) {
                double angle = Math.toRadians(n[4] + (n[5] - n[4]) * step / ARC_STEPS);
                points.add(new Vector2f().set(n[0] + n[2] * Math.cos(angle), n[1] + n[3] * Math.sin(angle)));
            }
        }
        return points;
    }
}
