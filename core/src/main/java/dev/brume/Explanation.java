package dev.brume;

import static dev.brume.D3D9.*;

import dev.brume.internal.Names;
import java.util.List;

/**
 * What {@link Device#explain} found. Its {@link #toString} is a report for people.
 *
 * @param source where the fog factor comes from
 * @param formula the {@code D3DFOG} formula; {@code D3DFOG_NONE} if the source needs none
 * @param reason why that source applies
 * @param findings state that has no effect, or not the one it seems meant to have
 */
public record Explanation(FogSource source, int formula, String reason, List<Finding> findings) {
    /** Keeps a copy of the findings. */
    public Explanation {
        findings = List.copyOf(findings);
    }

    /**
     * One piece of state that does not do what it seems meant to.
     *
     * @param id a lasting name for this kind of finding, such as {@code range-under-table}
     * @param problem what happens, with the values
     * @param fix how to give the state its effect
     */
    public record Finding(String id, String problem, String fix) {}

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Fog: ").append(source);
        if (formula != D3DFOG_NONE) {
            text.append(", ").append(Names.of("D3DFOG_", formula));
        }
        text.append(". ").append(reason);
        for (Finding finding : findings) {
            text.append("\n- ").append(finding.problem()).append("\n  Fix: ").append(finding.fix());
        }
        return text.toString();
    }
}
