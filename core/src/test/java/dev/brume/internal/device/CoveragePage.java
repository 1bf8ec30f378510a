package dev.brume.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the tables of {@code docs/coverage.md}: rows of names in backticks, then a status. */
final class CoveragePage {
    static final String WORKING = "working";
    static final String NO_EFFECT = "no effect";
    static final String REFUSED = "refused";

    private static final Pattern NAME = Pattern.compile("`(\\w+)`");

    private CoveragePage() {}

    /** Returns the status of each name in the table under a heading. */
    static Map<String, String> table(String heading) throws IOException {
        List<String> rows = Files.readAllLines(Path.of("..", "docs", "coverage.md")).stream()
                .dropWhile(line -> !line.equals("## " + heading))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .toList();
        Map<String, String> statuses = new TreeMap<>();
        for (String row : rows) {
            String[] cells = row.split("\\|");
            NAME.matcher(cells[1])
                    .results()
                    .forEach(name -> assertNull(
                            statuses.put(name.group(1), cells[2].strip()), () -> name.group(1) + " is listed twice"));
        }
        return statuses;
    }

    /** Asserts that the table under a heading lists exactly what was observed, naming only what differs. */
    static void assertLists(String heading, Map<String, String> observed) throws IOException {
        Map<String, String> listed = table(heading);
        Map<String, String> unlisted = new TreeMap<>(observed);
        unlisted.entrySet().removeAll(listed.entrySet());
        listed.entrySet().removeAll(observed.entrySet());
        assertEquals(listed, unlisted, "the page says the first, and the device does the second");
    }
}
