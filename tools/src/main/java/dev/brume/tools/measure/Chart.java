package dev.brume.tools.measure;

import dev.brume.PipelineMode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Draws a report as SVG: a row for each mode, a column for each start, and in each panel a bar for each frame. */
final class Chart {
    /** A frame that is ready for a display of 60 Hz is no stutter, however fast the others are. */
    private static final double SMOOTH_MILLIS = 1000 / 60.0;

    private static final int PANEL_WIDTH = 264;
    private static final int PANEL_HEIGHT = 110;
    private static final int GAP = 20;
    private static final int LEFT = 68;
    private static final int TOP = 96;
    private static final int ROW_PITCH = PANEL_HEIGHT + 68;
    private static final int WIDTH = LEFT + Start.values().length * (PANEL_WIDTH + GAP);
    private static final int MARK_HEIGHT = 4;
    private static final int LONGEST_NAME = 60;
    private static final String STYLE = """
            <style>
            text { font: 12px sans-serif; fill: #5b6275 }
            .title, .heading { font-weight: bold; fill: #1b2133 }
            .title { font-size: 16px }
            .end { text-anchor: end }
            .paper { fill: #ffffff }
            .panel { fill: #f3f5f9 }
            .rule { fill: #d5dae5 }
            .smooth { fill: #5f7fb0 }
            .stutter { fill: #d6361f }
            .miss { fill: #e0a020 }
            </style>
            """;

    private final Report report;
    private final StringBuilder out = new StringBuilder();

    /** The time at the top of every panel. One scale for all lets the eye compare them. */
    private final double ceiling;

    Chart(Report report) {
        this.report = report;
        ceiling = roundUp(report.runs().stream().mapToDouble(Run::worst).max().orElseThrow());
    }

    String svg() {
        List<PipelineMode> modes =
                report.runs().stream().map(Run::mode).distinct().toList();
        int height = TOP + modes.size() * ROW_PITCH - GAP;
        print("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'>", WIDTH, height);
        out.append(STYLE);
        box("paper", 0, 0, WIDTH, height);
        text("title", LEFT, 26, "Frame times of " + shorten(report.scene()));
        text("", LEFT, 44, report.gpu());
        legend(0, "smooth", "a frame");
        legend(1, "stutter", "over twice the median, and 1/60 s");
        legend(2, "miss", "a draw lacked its own pipeline");
        for (Run run : report.runs()) {
            print(
                    "<g id='%s-%s' transform='translate(%d %d)'>",
                    run.modeName(),
                    run.startName(),
                    left(run.start().ordinal()),
                    TOP + modes.indexOf(run.mode()) * ROW_PITCH);
            panel(run);
            print("</g>");
        }
        print("</svg>");
        return out.toString();
    }

    private void legend(int column, String kind, String meaning) {
        box(kind, left(column), 56, 10, 10);
        text("", left(column) + 16, 65, meaning);
    }

    private void panel(Run run) {
        text("heading", 0, -6, run.modeName() + ", " + run.startName());
        box("panel", 0, 0, PANEL_WIDTH, PANEL_HEIGHT);
        for (int half = 0; half <= 2; half++) {
            double y = PANEL_HEIGHT - half * PANEL_HEIGHT / 2.0;
            box("rule", 0, y, PANEL_WIDTH, 0.5);
            if (run.start() == Start.COLD) {
                text(
                        "end",
                        -6,
                        y + 4,
                        BigDecimal.valueOf(half * ceiling / 2)
                                        .stripTrailingZeros()
                                        .toPlainString() + " ms");
            }
        }
        bars(run);
        List<Frame> frames = run.settled();
        text("", 0, PANEL_HEIGHT + 20, "frame " + frames.get(0).number());
        text(
                "end",
                PANEL_WIDTH,
                PANEL_HEIGHT + 20,
                Long.toString(frames.get(frames.size() - 1).number()));
        text(
                "",
                0,
                PANEL_HEIGHT + 36,
                "median " + Figure.MEDIAN.of(run) + " ms, worst " + Figure.WORST.of(run) + " ms");
    }

    /** Where frames outnumber the pixels, a bar shows the slowest of its frames, so that no stutter is lost. */
    private void bars(Run run) {
        List<Frame> frames = run.settled();
        double smooth = Math.max(2 * run.median(), SMOOTH_MILLIS);
        int count = Math.min(frames.size(), PANEL_WIDTH);
        double width = PANEL_WIDTH / (double) count;
        for (long bar = 0; bar < count; bar++) {
            List<Frame> share =
                    frames.subList((int) (bar * frames.size() / count), (int) ((bar + 1) * frames.size() / count));
            double millis = share.stream().mapToDouble(Frame::millis).max().orElseThrow();
            double height = PANEL_HEIGHT * millis / ceiling;
            box(millis > smooth ? "stutter" : "smooth", bar * width, PANEL_HEIGHT - height, width, height);
            if (share.stream().anyMatch(frame -> frame.misses() > 0)) {
                box("miss", bar * width, PANEL_HEIGHT + 2, width, MARK_HEIGHT);
            }
        }
    }

    private void box(String kind, double x, double y, double width, double height) {
        print("<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>", kind, x, y, width, height);
    }

    private void text(String kind, double x, double y, String words) {
        String escaped = words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
        print("<text class='%s' x='%.0f' y='%.0f'>%s</text>", kind, x, y, escaped);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is Error Prone's own, and no dependency of Brume's.
    private void print(String format, Object... values) {
        out.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static int left(int column) {
        return LEFT + column * (PANEL_WIDTH + GAP);
    }

    private static String shorten(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "...";
    }

    /** Returns the next number with one significant digit, and at least 1. */
    private static double roundUp(double millis) {
        double unit = Math.pow(10, Math.floor(Math.log10(Math.max(1, millis))));
        return Math.max(1, Math.ceil(millis / unit)) * unit;
    }
}
