package dev.brume.tools.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The disk cache that a driver keeps by itself, which would make every cold run but the first ever a warm one. Vulkan
 * has no say in it, but the drivers of Mesa, NVIDIA and AMDVLK obey variables of the environment.
 */
record DriverCache(Path folder, boolean enabled) {
    /** Returns the variables that move the cache to the folder, or switch it off. */
    Map<String, String> environment() {
        return Map.of(
                "MESA_SHADER_CACHE_DIR", folder.toString(),
                "MESA_SHADER_CACHE_DISABLE", Boolean.toString(!enabled),
                "__GL_SHADER_DISK_CACHE_PATH", folder.toString(),
                "__GL_SHADER_DISK_CACHE", enabled ? "1" : "0",
                "AMD_VK_PIPELINE_CACHE_PATH", folder.toString(),
                "AMD_VK_USE_PIPELINE_CACHE", Boolean.toString(enabled));
    }

    /** Returns whether a driver has written to the folder, which shows that it obeyed. */
    boolean wasUsed() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(Files::isRegularFile);
        }
    }
}
