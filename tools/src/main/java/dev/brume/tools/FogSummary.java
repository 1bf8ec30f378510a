package dev.brume.tools;

import dev.brume.Explanation;
import dev.brume.FogSource;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums up the explanations of many draws, in memory that does not grow with their number. Used from one thread. */
final class FogSummary {
    /** How often something was seen, with the first time in full. */
    private static final class Tally {
        final long firstCall;
        final String text;
        long draws;

        Tally(long firstCall, String text) {
            this.firstCall = firstCall;
            this.text = text;
        }

        @Override
        public String toString() {
            return "%s, first at call %d:%n%s"
                    .formatted(
                            Words.count(draws, "draw"),
                            firstCall,
                            text.indent(4).stripTrailing());
        }
    }

    private record Kind(FogSource source, int formula) {}

    private final Map<Kind, Tally> kinds = new LinkedHashMap<>();
    private final Map<String, Tally> findings = new LinkedHashMap<>();

    void add(long call, Explanation fog) {
        Tally kind = kinds.computeIfAbsent(
                new Kind(fog.source(), fog.formula()),
                unused -> new Tally(
                        call, new Explanation(fog.source(), fog.formula(), fog.reason(), List.of()).toString()));
        kind.draws++;
        for (Explanation.Finding found : fog.findings()) {
            Tally tally = findings.computeIfAbsent(
                    found.id(), id -> new Tally(call, "[" + id + "] " + found.problem() + "\nFix: " + found.fix()));
            tally.draws++;
        }
    }

    void print(PrintWriter out) {
        if (kinds.isEmpty()) {
            out.println("There are no draws to explain.");
            return;
        }
        kinds.values().forEach(out::println);
        out.println();
        out.println(findings.isEmpty() ? "All fog state has its effect." : "State that may not do what was meant:");
        findings.values().forEach(out::println);
    }
}
