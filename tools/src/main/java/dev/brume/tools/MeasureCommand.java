package dev.brume.tools;

import dev.brume.PipelineMode;
import dev.brume.tools.measure.Laboratory;
import dev.brume.tools.measure.Report;
import dev.brume.tools.measure.Run;
import dev.brume.tools.measure.Start;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command line of {@code brume cache measure}. */
@Command(
        name = "measure",
        sortOptions = false,
        description = "Times the frames of a recording cold, warm and with a shipped list, in each pipeline mode.")
final class MeasureCommand implements Callable<Integer> {
    /** The mode that waits for every pipeline comes first, since its keys are the list to ship. */
    private static final List<PipelineMode> ORDER =
            List.of(PipelineMode.DETERMINISTIC, PipelineMode.BACKGROUND, PipelineMode.GENERIC);

    @Spec
    private CommandSpec spec;

    @Option(names = "--chart", paramLabel = "FILE.svg", description = "Draw the frames of every run.")
    private @Nullable Path chart;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write a line for each frame of every run.")
    private @Nullable Path csv;

    @Option(names = "--json", paramLabel = "FILE", description = "Write the table and the frames of every run.")
    private @Nullable Path json;

    @Option(
            names = "--pipelines",
            paramLabel = "MODE",
            split = ",",
            description = "Any of deterministic, background and generic. Default: all three.")
    private List<PipelineMode> chosen = new ArrayList<>();

    @Option(
            names = "--list",
            paramLabel = "FILE",
            description = "The key list to ship. Default: the keys of a deterministic run.")
    private @Nullable Path list;

    @Option(
            names = "--no-driver-cache",
            description = "Switch the driver's own disk cache off in warm runs too, to measure Brume's alone.")
    private boolean noDriverCache;

    @Mixin
    private PlayOptions play;

    private final ProgressLine progress = new ProgressLine();

    @Override
    public Integer call() throws IOException {
        checkInput();
        Map<Path, Function<Report, String>> outputs = outputs();
        List<String> program = new ArrayList<>(List.of(Main.class.getName(), "cache", MeasuredRunCommand.NAME));
        program.addAll(play.arguments());
        PrintWriter err = spec.commandLine().getErr();
        Report report;
        try (Laboratory laboratory =
                new Laboratory(program, play.frames.first(), !noDriverCache, line -> tell(err, line))) {
            String scene = play.recording == null ? "the demo" : String.valueOf(play.recording.getFileName());
            report = new Report(scene, measure(laboratory));
            say("Times are in ms, for "
                    + Words.count(report.runs().get(0).frames().size(), "frame") + " on " + report.gpu() + ".");
            say(laboratory.driverCacheNote());
        } finally {
            progress.erase();
        }
        for (Map.Entry<Path, Function<Report, String>> output : outputs.entrySet()) {
            Files.writeString(output.getKey(), output.getValue().apply(report));
            say("Wrote " + output.getKey() + ".");
        }
        long unplayed = report.runs().stream().mapToLong(Run::unplayed).max().orElse(0);
        if (unplayed > 0) {
            tell(err, "brume: " + Words.count(unplayed, "call") + " could not be played; brume replay says why");
        }
        return unplayed > 0 ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
    }

    private List<Run> measure(Laboratory laboratory) throws IOException {
        List<PipelineMode> modes = ORDER.stream()
                .filter(mode -> chosen.isEmpty() || chosen.contains(mode))
                .toList();
        if (list != null) {
            laboratory.ship(CacheCommand.read(list, spec));
        } else if (!modes.contains(PipelineMode.DETERMINISTIC)) {
            run(laboratory, PipelineMode.DETERMINISTIC, Start.COLD, "Gathering keys");
        }
        List<Run> runs = new ArrayList<>();
        for (PipelineMode mode : modes) {
            for (Start start : Start.values()) {
                if (start == Start.SHIPPED && list == null) {
                    laboratory.ship(laboratory.leftBy(PipelineMode.DETERMINISTIC));
                }
                Run run = run(
                        laboratory,
                        mode,
                        start,
                        "Run " + (runs.size() + 1) + " of " + modes.size() * Start.values().length);
                if (runs.isEmpty()) {
                    say(Report.heading());
                }
                say(Report.row(run));
                runs.add(run);
            }
        }
        return runs;
    }

    private Run run(Laboratory laboratory, PipelineMode mode, Start start, String title) throws IOException {
        progress.showNow(title);
        return laboratory.run(mode, start, share -> progress.show(() -> "%s  %3.0f%%".formatted(title, 100 * share)));
    }

    private void checkInput() throws IOException {
        if (play.framesASecond < 0) {
            throw wrong("--fps is " + play.framesASecond + "; give a positive number, or 0 for no limit");
        }
        if (chart != null && !chart.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw wrong("the chart is SVG, but " + chart + " does not end in .svg");
        }
        Path recording = play.recording;
        if (recording != null && !Files.isRegularFile(recording)) {
            throw Files.exists(recording)
                    ? new IOException(
                            recording + " is no ordinary file, and a recording must be read once for each run")
                    : new NoSuchFileException(recording.toString());
        }
    }

    /** Returns the files to write and their contents. It refuses now what would fail after minutes of measuring. */
    private Map<Path, Function<Report, String>> outputs() throws IOException {
        Map<Path, Function<Report, String>> outputs = new LinkedHashMap<>();
        add(outputs, chart, Report::chart);
        add(outputs, csv, Report::csv);
        add(outputs, json, Report::json);
        return outputs;
    }

    private void add(Map<Path, Function<Report, String>> outputs, @Nullable Path file, Function<Report, String> form)
            throws IOException {
        if (file == null) {
            return;
        }
        List<Path> taken = new ArrayList<>(outputs.keySet());
        Stream.of(play.recording, list).filter(Objects::nonNull).forEach(taken::add);
        for (Path other : taken) {
            if (isSame(file, other)) {
                throw wrong(file + " is named twice; give each output a file of its own");
            }
        }
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(folder.toString());
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new IOException(file + " cannot be written; name another file");
        }
        outputs.put(file, form);
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other)
                ? Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private CommandLine.ParameterException wrong(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }

    private void say(String line) {
        tell(spec.commandLine().getOut(), line);
    }

    private void tell(PrintWriter to, String line) {
        progress.erase();
        to.println(line);
        to.flush();
    }
}
