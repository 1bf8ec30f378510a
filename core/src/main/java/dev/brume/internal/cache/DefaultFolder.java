package dev.brume.internal.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each program a cache folder of its own, named after its main class, so that it compiles no other's keys. */
public final class DefaultFolder {
    private static final String PROGRAMS = "programs";
    private static final String SOURCE_LAUNCHER = "jdk.compiler/";
    private static final int LONGEST_NAME = 100;

    private DefaultFolder() {}

    /** Returns the folder of the running program. It need not exist. */
    public static Path ofProgram() {
        String command = System.getProperty("sun.java.command", "");
        String name = command.isBlank()
                ? qualified("embedded", ProcessHandle.current().info().command().orElse(""))
                : programName(command, System.getProperty("java.class.path", ""));
        return platformDefault().resolve(PROGRAMS).resolve(name);
    }

    /** Returns the folder that all programs once shared, which need not exist, and then those that programs have now. */
    public static List<Path> all() throws IOException {
        Path shared = platformDefault();
        if (!Files.isDirectory(shared.resolve(PROGRAMS))) {
            return List.of(shared);
        }
        try (Stream<Path> programs = Files.list(shared.resolve(PROGRAMS))) {
            return Stream.concat(
                            Stream.of(shared),
                            programs.filter(Files::isDirectory).sorted())
                    .toList();
        }
    }

    /** Returns the folder that holds those of all programs, if {@code folder} is one of them, and otherwise null. */
    static @Nullable Path sharedAbove(Path folder) {
        Path shared = platformDefault();
        return shared.resolve(PROGRAMS).equals(folder.getParent()) ? shared : null;
    }

    /**
     * Names a program by what {@code java} was told to run. The main class stays the same from one version to the next;
     * where many programs may have it, their place tells them apart.
     */
    static String programName(String command, String classPath) {
        String[] words = command.strip().split(" +", -1);
        if (words[0].startsWith(SOURCE_LAUNCHER) && words.length > 1) {
            return qualified("source", new File(words[1]).getAbsolutePath());
        }
        boolean jar =
                !classPath.isEmpty() && (command + " ").startsWith(classPath + " ") && new File(classPath).isFile();
        String main = jar ? mainClassOf(classPath) : words[0].substring(words[0].indexOf('/') + 1);
        String plain = main.replaceAll("[^A-Za-z0-9._]", "_");
        if (main.indexOf('.') > 0 && plain.equals(main) && main.length() <= LONGEST_NAME) {
            return main;
        }
        String place = new File(classPath.split(File.pathSeparator, -1)[0]).getAbsolutePath();
        return qualified(plain.substring(0, Math.min(plain.length(), LONGEST_NAME)), main + " " + place);
    }

    private static String mainClassOf(String jar) {
        try (JarFile file = new JarFile(jar)) {
            Manifest manifest = file.getManifest();
            Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
            // A jar that holds other jars starts through a loader, and names the program's own class apart.
            String main = Objects.requireNonNullElse(attributes.getValue("Main-Class"), "jar");
            return Objects.requireNonNullElse(attributes.getValue("Start-Class"), main);
        } catch (IOException e) {
            return "jar";
        }
    }

    private static String qualified(String name, String place) {
        return name + "-" + Digests.checksum(place);
    }

    /** Returns {@code brume} in the platform's cache folder. It need not exist. */
    private static Path platformDefault() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home", ""));
        if (system.startsWith("mac")) {
            return home.resolve("Library/Caches/brume");
        }
        boolean windows = system.startsWith("windows");
        String chosen = System.getenv(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (chosen != null && Path.of(chosen).isAbsolute()) {
            return Path.of(chosen, "brume");
        }
        return home.resolve(windows ? "AppData/Local/brume" : ".cache/brume");
    }
}
