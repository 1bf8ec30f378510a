package dev.brume.vulkan.internal.cache;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The SPIR-V of the shaders used most recently, by their source. Thread-safe, and shared by all backends. */
final class SpirvMemory {
    private static final long MOST_BYTES = 16 << 20;

    private final Map<String, byte[]> modules = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    synchronized byte @Nullable [] get(String source) {
        return modules.get(source);
    }

    synchronized void put(String source, byte[] module) {
        if (modules.putIfAbsent(source, module) == null) {
            bytes += source.length() + module.length;
        }
        Iterator<Map.Entry<String, byte[]>> oldest = modules.entrySet().iterator();
        while (bytes > MOST_BYTES) {
            Map.Entry<String, byte[]> entry = oldest.next();
            bytes -= entry.getKey().length() + entry.getValue().length;
            oldest.remove();
        }
    }
}
