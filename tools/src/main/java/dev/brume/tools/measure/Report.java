package dev.brume.tools.measure;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A whole measurement, and its forms as text.
 *
 * @param scene the name of what was played
 * @param runs at least one
 */
public record Report(String scene, List<Run> runs) {
    /** Returns the first line of the table. */
    public static String heading() {
        return row("mode", "start", figure -> figure.heading);
    }

    /** Returns a run's line of the table. */
    public static String row(Run run) {
        return row(run.modeName(), run.startName(), figure -> figure.of(run));
    }

    private static String row(String mode, String start, Function<Figure, String> cell) {
        return "%-13s %-7s".formatted(mode, start)
                + Arrays.stream(Figure.values())
                        .map(cell)
                        .map(" %7s"::formatted)
                        .collect(joining());
    }

    /** Returns the name of the GPU and its driver. */
    public String gpu() {
        return runs.get(0).gpu();
    }

    /** Returns a line for each frame of each run, under a line of names. */
    public String csv() {
        return runs.stream()
                .flatMap(run -> run.frames().stream()
                        .map(frame -> String.join(",", run.modeName(), run.startName(), frame.csv())))
                .collect(joining("\n", "mode,start," + Frame.COLUMNS + "\n", "\n"));
    }

    /** Returns the table's figures and the frames of each run. */
    public String json() {
        return "{\"scene\": " + quote(scene) + ", \"gpu\": " + quote(gpu()) + ", \"runs\": [\n"
                + runs.stream().map(Report::json).collect(joining(",\n")) + "\n]}\n";
    }

    /** Returns a picture of the frames in SVG. */
    public String chart() {
        return new Chart(this).svg();
    }

    private static String json(Run run) {
        String figures = Arrays.stream(Figure.values())
                .map(figure -> quote(figure.jsonName) + ": " + figure.of(run))
                .collect(joining(", "));
        return "  {\"mode\": " + quote(run.modeName()) + ", \"start\": " + quote(run.startName()) + ", " + figures
                + run.frames().stream().map(Report::json).collect(joining(",\n", ", \"frames\": [\n", "\n  ]}"));
    }

    private static String json(Frame frame) {
        String[] names = Frame.COLUMNS.split(",", -1);
        String[] values = frame.csv().split(",", -1);
        return IntStream.range(0, names.length)
                .mapToObj(i -> quote(names[i]) + ": " + values[i])
                .collect(joining(", ", "    {", "}"));
    }

    private static String quote(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : String.valueOf((char) c))
                .collect(joining("", "\"", "\""));
    }
}
