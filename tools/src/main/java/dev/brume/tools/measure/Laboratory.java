package dev.brume.tools.measure;

import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs, each in a new process: a driver reads its environment once, and neither it nor the JVM's compilers
 * may remember an earlier run. All caches lie in a temporary folder, which {@link #close} removes, as does Ctrl-C.
 */
public final class Laboratory implements AutoCloseable {
    /** These hold flags for the JVM, which are passed on anyway. */
    private static final Set<String> JVM_VARIABLES = Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final String INTERRUPTED = "the measurement was interrupted";

    private final List<String> program;
    private final long firstFrame;
    private final boolean driverCache;
    private final Consumer<String> messages;
    private final Set<String> said = new HashSet<>();
    private final Path folder = Files.createTempDirectory("brume-measure");
    private final Thread onExit = new Thread(this::cleanUp, "brume-measure-exit");
    private volatile @Nullable Process process;
    private boolean driverObeyed;

    /**
     * Prepares for runs.
     *
     * @param program a main class and its arguments; it takes {@code --mode}, {@code --cache} and {@code --list} too
     * @param driverCache whether the driver may use its own disk cache
     * @param messages hears, once each, the other lines that the runs print
     */
    public Laboratory(List<String> program, long firstFrame, boolean driverCache, Consumer<String> messages)
            throws IOException {
        this.program = program;
        this.firstFrame = firstFrame;
        this.driverCache = driverCache;
        this.messages = messages;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Makes a run. A warm one must follow the cold one of its mode, and a shipped one needs {@link #ship}. */
    public Run run(PipelineMode mode, Start start, DoubleConsumer progress) throws IOException {
        Path home = home(mode, start);
        List<String> command = new ArrayList<>(java());
        command.addAll(program);
        command.addAll(List.of("--mode=" + mode, "--cache=" + Files.createDirectories(home.resolve("brume"))));
        if (start == Start.SHIPPED) {
            command.add("--list=" + list());
        }
        DriverCache driver = new DriverCache(Files.createDirectories(home.resolve("driver")), driverCache);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(JVM_VARIABLES);
        builder.environment().putAll(driver.environment());
        // Only some of the runs would have a rehearsal, and they are to differ in their caches alone.
        builder.environment().put("BRUME_VULKAN_UNREHEARSED", "true");
        RunLog log = follow(builder.start(), progress);
        driverObeyed |= driver.wasUsed();
        return log.toRun(mode, start, firstFrame);
    }

    /** Makes the keys of a cache the list of the shipped runs. */
    public void ship(PipelineCache keys) throws IOException {
        PipelineCache.merge(list(), List.of(keys));
    }

    /** Returns what the cold run of a mode left. */
    public PipelineCache leftBy(PipelineMode mode) throws IOException {
        return PipelineCache.read(home(mode, Start.COLD).resolve("brume"));
    }

    /** Says what became of the driver's own disk cache in the runs so far. */
    public String driverCacheNote() {
        if (!driverCache) {
            return "The driver was asked to keep no disk cache; Mesa, NVIDIA and AMDVLK obey that.";
        }
        return driverObeyed
                ? "The driver's own disk cache was empty for cold and shipped runs, and kept for warm ones."
                : "The driver wrote nothing to the cache folder that it was given. If it keeps a cache elsewhere,"
                        + " cold and shipped runs look better than they are.";
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private RunLog follow(Process started, DoubleConsumer progress) throws IOException {
        process = started;
        RunLog log = new RunLog();
        try (BufferedReader lines = started.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (log.read(line)) {
                    progress.accept(log.progress());
                } else if (said.add(line)) {
                    messages.accept(line);
                }
            }
            int status = started.waitFor();
            if (status != 0 && onExit.getState() != Thread.State.NEW) {
                throw new InterruptedIOException(INTERRUPTED);
            }
            if (status != 0) {
                throw new IOException("a run ended with status " + status + ", so the measurement stops");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(INTERRUPTED);
        }
        return log;
    }

    private synchronized void cleanUp() {
        Process running = process;
        if (running != null) {
            running.destroyForcibly().onExit().join();
        }
        try {
            if (Files.exists(folder)) {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            messages.accept("brume: could not remove " + folder + ": " + e.getMessage());
        }
    }

    private Path home(PipelineMode mode, Start start) {
        return folder.resolve(mode + "-" + (start == Start.WARM ? Start.COLD : start));
    }

    private Path list() {
        return folder.resolve("shipped.keys");
    }

    /** Returns the command that starts a JVM like this one, but without a debugger, whose port is taken. */
    private static List<String> java() {
        List<String> command =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.removeIf(flag -> flag.startsWith("-agentlib:jdwp"));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        return command;
    }
}
