package dev.brume.tools.measure;

import java.util.Locale;

/**
 * One frame's figures. The counts are what {@link dev.brume.Statistics} gained since the device's frame before.
 *
 * @param millis from its first call until its pixels were finished
 * @param loadMillis what creating a device took just before it, with the compiling of listed pipelines; else 0
 */
public record Frame(
        long number, double millis, double loadMillis, long hits, long misses, long pipelines, double compileMillis) {
    /** The names of the values in {@link #csv}. */
    static final String COLUMNS = "frame,ms,load_ms,hits,misses,pipelines,compile_ms";

    /** Reads what {@link #csv} wrote. */
    static Frame parse(String csv) {
        String[] values = csv.split(",", -1);
        return new Frame(
                Long.parseLong(values[0]),
                Double.parseDouble(values[1]),
                Double.parseDouble(values[2]),
                Long.parseLong(values[3]),
                Long.parseLong(values[4]),
                Long.parseLong(values[5]),
                Double.parseDouble(values[6]));
    }

    /** Returns whether it is the first of a new device, and so pays for the program's textures and the JVM's classes. */
    boolean isFirst() {
        return loadMillis > 0;
    }

    String csv() {
        return String.format(
                Locale.ROOT,
                "%d,%.3f,%.3f,%d,%d,%d,%.3f",
                number,
                millis,
                loadMillis,
                hits,
                misses,
                pipelines,
                compileMillis);
    }
}
