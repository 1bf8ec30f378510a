package dev.brume.internal.cache;

import java.nio.file.Path;
import java.util.Locale;

/** A folder that holds a pipeline cache. */
public final class CacheFolder {
    private CacheFolder() {}

    /** Returns {@code brume} in the platform's cache folder. It need not exist. */
    public static Path platformDefault() {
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
