package dev.brume.tools.measure;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The figures that sum up a run, in the order of the table's columns. */
enum Figure {
    MEDIAN("median", "median_ms", 1, Run::median),
    PERCENTILE_99("99%", "p99_ms", 1, run -> run.percentile(99)),
    WORST("worst", "worst_ms", 1, Run::worst),
    HITS("hits", "hits", 0, run -> run.total(Frame::hits)),
    MISSES("misses", "misses", 0, run -> run.total(Frame::misses)),
    COMPILE("compile", "compile_ms", 0, run -> run.total(Frame::compileMillis)),
    LOAD("load", "load_ms", 0, run -> run.total(Frame::loadMillis)),
    FIRST("first", "first_ms", 0, run -> run.total(frame -> frame.isFirst() ? frame.millis() : 0));

    final String heading;
    final String jsonName;

    private final int decimals;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
    private final ToDoubleFunction<Run> value;

    Figure(String heading, String jsonName, int decimals, ToDoubleFunction<Run> value) {
        this.heading = heading;
        this.jsonName = jsonName;
        this.decimals = decimals;
        this.value = value;
    }

    String of(Run run) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value.applyAsDouble(run));
    }
}
