package dev.brume.tools;

import static dev.brume.tools.Words.count;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code brume cache}: the command line of {@link PipelineCache}. */
@Command(
        name = "cache",
        description = "Shows, warms, merges and measures pipeline caches.",
        subcommands = {
            CacheCommand.Show.class,
            CacheCommand.Warm.class,
            CacheCommand.Merge.class,
            MeasureCommand.class,
            MeasuredRunCommand.class
        })
final class CacheCommand {
    private static final String DEFAULT_FOLDER = "Default: $BRUME_CACHE, or else the folders of all programs.";
    private static final int KIB = 1024;

    private CacheCommand() {}

    /** Returns the folder that was given, or else the default ones; the first of those only if it is or will be in use. */
    private static List<Path> folders(@Nullable Path given, boolean adding) throws IOException {
        List<Path> all = given == null ? PipelineCache.defaultFolders() : List.of(given);
        boolean unused = all.size() > 1
                && !adding
                && !Files.exists(PipelineCache.read(all.get(0)).keyList());
        return unused ? all.subList(1, all.size()) : all;
    }

    /** Reads a cache that is about to be used, and warns of what will be left out. */
    static PipelineCache read(Path path, CommandSpec spec) throws IOException {
        PipelineCache cache = PipelineCache.read(path);
        if (cache.damagedEntries() > 0) {
            spec.commandLine()
                    .getErr()
                    .println("brume: " + cache.keyList() + ": leaving out "
                            + count(cache.damagedEntries(), "damaged line"));
        }
        return cache;
    }

    @Command(name = "show", description = "Says what a cache folder or key list holds.")
    static final class Show implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Parameters(arity = "0..1", paramLabel = "PATH", description = "A cache folder or key list. " + DEFAULT_FOLDER)
        private @Nullable Path given;

        @Option(names = "--keys", description = "Prints the keys instead, one a line.")
        private boolean keys;

        @Override
        public Integer call() throws IOException {
            for (Path path : folders(given, false)) {
                show(path);
            }
            return CommandLine.ExitCode.OK;
        }

        private void show(Path path) throws IOException {
            PrintWriter out = spec.commandLine().getOut();
            if (given == null && !Files.exists(path)) {
                (keys ? spec.commandLine().getErr() : out).println("Nothing is cached in " + path + " yet.");
            } else if (keys) {
                read(path, spec).keys().forEach(out::println);
            } else {
                summarize(PipelineCache.read(path), Files.isDirectory(path), out);
            }
        }

        private static void summarize(PipelineCache cache, boolean folder, PrintWriter out) {
            out.println("Key list:   " + cache.keyList());
            out.println("Pipelines:  " + cache.keys().size());
            out.println("Shaders:    " + cache.shaders());
            int unknown = cache.unknownKeys();
            if (unknown > 0) {
                out.println("Unknown:    " + count(unknown, "pipeline") + " of a later release, kept but not compiled");
            }
            if (cache.damagedEntries() > 0) {
                out.println("Damaged:    " + count(cache.damagedEntries(), "line") + ", left out");
            }
            if (folder) {
                out.println("Compiled:   " + count(cache.spirvModules(), "SPIR-V module") + " and "
                        + count(cache.driverBlobs(), "driver blob") + ", " + (cache.compiledBytes() + KIB - 1) / KIB
                        + " KiB");
            }
        }
    }

    @Command(name = "warm", description = "Compiles a cache's pipelines for this GPU, so that the next start is quick.")
    static final class Warm implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Mixin
        private GpuOption gpu;

        @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "The cache folder. " + DEFAULT_FOLDER)
        private @Nullable Path given;

        @Option(
                names = "--list",
                paramLabel = "FILE",
                description = "A key list to add to the cache first. Repeatable.")
        private List<Path> lists = new ArrayList<>();

        private int listed;

        @Override
        public Integer call() throws IOException {
            List<Path> folders = folders(given, !lists.isEmpty());
            for (int i = 0; i < folders.size(); i++) {
                warm(folders.get(i), i == 0 ? lists : List.of());
            }
            return CommandLine.ExitCode.OK;
        }

        private void warm(Path folder, List<Path> added) throws IOException {
            if (Files.isRegularFile(folder)) {
                throw new IOException(folder + " is a file; name a cache folder, and a key list with --list");
            }
            List<PipelineCache> sources = new ArrayList<>();
            for (Path list : added) {
                sources.add(read(list, spec));
            }
            if (given == null || !sources.isEmpty()) {
                Files.createDirectories(folder);
            }
            // A device only logs a folder that it cannot use, while here that is a failure. Merging proves it writable.
            int keys = PipelineCache.read(folder).keys().size() + PipelineCache.merge(folder, sources);
            ProgressLine progress = new ProgressLine();
            DeviceBuilder builder = gpu.applyTo(Brume.headless(1, 1)).pipelineCache(folder);
            builder.pipelineMode(PipelineMode.BACKGROUND).warmUp((done, total) -> {
                listed = total;
                progress.show(() -> "Compiling pipeline " + done + " of " + total);
            });
            String gpuName;
            try (Device device = builder.create()) {
                gpuName = device.adapter().description();
            } finally {
                progress.erase();
            }
            PrintWriter out = spec.commandLine().getOut();
            out.println("Warmed " + count(listed, "pipeline") + " for " + gpuName + " in " + folder + ".");
            if (keys > listed) {
                out.println("Left out " + count(keys - listed, "key") + " that this release or GPU cannot use.");
            }
        }
    }

    @Command(name = "merge", description = "Adds the keys of caches to another, such as the list that a game ships.")
    static final class Merge implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Parameters(arity = "1..*", paramLabel = "SOURCE", description = "Cache folders or key lists.")
        private List<Path> paths = new ArrayList<>();

        @Option(
                names = "--into",
                required = true,
                paramLabel = "PATH",
                description = "A cache folder that exists, or else a key list, which is created if need be.")
        private Path destination;

        @Override
        public Integer call() throws IOException {
            List<PipelineCache> sources = new ArrayList<>();
            for (Path path : paths) {
                sources.add(read(path, spec));
            }
            int added = PipelineCache.merge(destination, sources);
            PipelineCache result = PipelineCache.read(destination);
            spec.commandLine()
                    .getOut()
                    .println("Added " + count(added, "key") + " to " + result.keyList() + ", which now has "
                            + result.keys().size() + ".");
            return CommandLine.ExitCode.OK;
        }
    }
}
