package dev.brume.vulkan.internal.context;

import dev.brume.internal.Errors;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a mix of LWJGL versions before it ends in a linkage error or a native crash. It goes by the jars' manifests and
 * loads nothing of LWJGL, so it cannot judge a program whose jars were merged into one. Thread-safe.
 */
public final class LwjglJars {
    private static final System.Logger LOG = System.getLogger("dev.brume.vulkan");
    private static final Version OLDEST = Version.parse("3.3.3");
    private static final String CORE = "lwjgl";
    private static final Set<String> NEEDED = Set.of(CORE, "lwjgl-vulkan", "lwjgl-vma", "lwjgl-shaderc");

    static final String ADVICE =
            "give all of org.lwjgl one version, " + OLDEST + " or later, such as your engine's: in "
                    + "Maven import org.lwjgl:lwjgl-bom in dependencyManagement, in Gradle add it as an enforcedPlatform, and "
                    + "name no other LWJGL version";

    /** One jar: of classes if {@code platform} is empty, and otherwise of native libraries. */
    record Jar(String file, String artifact, String platform, Version version) {}

    /** Looks once for the whole process. */
    private static final class Verdict {
        static final @Nullable String REFUSAL = judge(find(LwjglJars.class.getClassLoader()));

        private Verdict() {}
    }

    private LwjglJars() {}

    /** Throws {@code D3DERR_NOTAVAILABLE}, naming the jars and the fix, if those that Brume needs cannot work together. */
    public static void requireCompatible() {
        if (Verdict.REFUSAL != null) {
            throw Errors.unavailable("create: %s", Verdict.REFUSAL);
        }
    }

    /** Returns why Brume cannot run on these jars, or null. A mix that may yet work is logged. */
    static @Nullable String judge(List<Jar> jars) {
        String problem = jars.stream().map(Jar::file).collect(Collectors.joining(", ", "the LWJGL jars ", ""));
        if (jars.stream().anyMatch(jar -> NEEDED.contains(jar.artifact) && cannotWork(jar, jars))) {
            return problem + " cannot run Brume together; " + ADVICE;
        }
        if (jars.stream().map(Jar::version).distinct().count() > 1) {
            LOG.log(System.Logger.Level.WARNING, "create: " + problem + " may fail together; " + ADVICE);
        }
        return null;
    }

    private static boolean cannotWork(Jar jar, List<Jar> jars) {
        Version core = classesOf(CORE, jars, jar).version;
        if (jar.version.compareTo(OLDEST) < 0 || !series(jar.version).equals(series(core))) {
            return true;
        }
        if (jar.artifact.equals(CORE)) {
            return false;
        }
        // A binding's classes know the layout of its natives' structures. Within 3.3, the core dropped a field that
        // the earlier bindings read.
        return !classesOf(jar.artifact, jars, jar).version.equals(jar.version)
                || series(core).equals(series(OLDEST)) && jar.version.compareTo(core) < 0;
    }

    private static Jar classesOf(String artifact, List<Jar> jars, Jar otherwise) {
        return jars.stream()
                .filter(jar -> jar.artifact.equals(artifact) && jar.platform.isEmpty())
                .findFirst()
                .orElse(otherwise);
    }

    private static String series(Version version) {
        return version.toString().replaceFirst("^(\\d+\\.\\d+).*", "$1");
    }

    /** Lists the jars that count: not one that an earlier jar hides, nor the natives of another operating system. */
    static List<Jar> find(ClassLoader loader) {
        String name = System.getProperty("os.name");
        String system = name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "macos" : "linux";
        List<Jar> jars = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        try {
            for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
                Jar jar = read(manifest);
                if (jar != null
                        && (jar.platform.isEmpty() || jar.platform.startsWith(system))
                        && seen.add(jar.artifact + jar.platform)) {
                    jars.add(jar);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(System.Logger.Level.DEBUG, "The versions of the LWJGL jars could not be read", e);
            return List.of();
        }
        return jars;
    }

    private static @Nullable Jar read(URL manifest) throws IOException {
        String path = manifest.toString();
        int end = path.lastIndexOf("!/");
        String file = end < 0 ? "" : path.substring(path.lastIndexOf('/', end) + 1, end);
        if (!file.contains(CORE)) {
            return null;
        }
        URLConnection connection = manifest.openConnection();
        // A cached connection would keep the file open for good.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            Attributes facts = new Manifest(in).getMainAttributes();
            String artifact = facts.getValue(Attributes.Name.IMPLEMENTATION_TITLE);
            String version = facts.getValue(Attributes.Name.SPECIFICATION_VERSION);
            String platform = facts.getValue("LWJGL-Platform");
            if (artifact == null
                    || version == null
                    || !"lwjgl.org".equals(facts.getValue(Attributes.Name.IMPLEMENTATION_VENDOR))) {
                return null;
            }
            return new Jar(
                    file.contains(version) ? file : file + " (" + version + ")",
                    artifact,
                    // Before 3.3 only the file's name says that it holds natives.
                    platform != null ? platform : file.replaceFirst(".*-natives-|.*", ""),
                    Version.parse(version));
        }
    }
}
