package dev.brume.vulkan.internal.cache;

import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.context.Loader;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.pipeline.SpirvSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * All that outlives a backend: the key list, the SPIR-V and the driver's blob. It writes on a daemon thread of its own,
 * and without a folder it only shares SPIR-V within the process. Thread-safe.
 */
final class PipelineStore implements SpirvSource {
    private static final SpirvMemory SPIRV = new SpirvMemory();
    private static final int SAVE_DELAY_SECONDS = 2;
    private static final int IDLE_SECONDS = 5;
    /** The blob is large and cheap to lose, so it is saved with every so many lists, and at the end. */
    private static final int SAVES_PER_BLOB = 16;

    /** How many of a folder's newest keys are compiled ahead unasked. */
    private static final int MOST_AHEAD_UNASKED = 2048;

    private final GpuInfo gpu;
    private final @Nullable CacheFolder folder;
    private final String gpuIdentity;
    private final DriverCache driverCache;
    private final ScheduledThreadPoolExecutor writer =
            new ScheduledThreadPoolExecutor(1, work -> Workers.daemon(work, "brume-cache", Priority.LOW));
    private final List<PipelineKey> newKeys = new ArrayList<>();
    private final AtomicInteger saves = new AtomicInteger();
    /** The keys with shaders of the list that all programs once shared. */
    private volatile Map<ShaderCode, List<PipelineKey>> inherited = Map.of();

    private volatile boolean closed;

    PipelineStore(VulkanContext context, @Nullable Path path) {
        gpu = context.info();
        folder = path == null ? null : new CacheFolder(path);
        gpuIdentity = DriverCache.identity(context.gpu());
        driverCache = new DriverCache(context, folder == null ? null : folder.loadDriverBlob(gpuIdentity));
        writer.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        writer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        writer.allowCoreThreadTimeOut(true);
        writer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    long driverCache() {
        return driverCache.handle();
    }

    /**
     * Returns the keys to compile ahead, as this GPU needs them, each with whether a list of this program has it. The list
     * that all programs once shared counts only for a warm-up of a program that has none of its own yet.
     */
    Map<PipelineKey, Boolean> listedKeys(BackendOptions options) {
        List<PipelineKey> own = new ArrayList<>();
        for (Path list : options.shippedKeyLists()) {
            own.addAll(CacheFolder.readKeyList(list, ShaderInspector::inspect));
        }
        List<PipelineKey> saved = folder == null ? List.of() : folder.loadKeys(ShaderInspector::inspect);
        boolean asked = options.warmUp() != null;
        own.addAll(saved.subList(asked ? 0 : Math.max(0, saved.size() - MOST_AHEAD_UNASKED), saved.size()));
        Map<PipelineKey, Boolean> keys = new LinkedHashMap<>();
        for (PipelineKey key : forGpu(own)) {
            keys.put(key, true);
        }
        if (folder != null && saved.isEmpty()) {
            List<PipelineKey> shared = forGpu(folder.loadSharedKeys(ShaderInspector::inspect));
            if (asked) {
                shared.forEach(key -> keys.putIfAbsent(key, false));
            } else {
                inherit(shared);
            }
        }
        return keys;
    }

    private List<PipelineKey> forGpu(List<PipelineKey> stored) {
        List<PipelineKey> keys = new ArrayList<>();
        for (PipelineKey key : stored) {
            keys.addAll(PortableKeys.forGpu(key, gpu));
        }
        return keys;
    }

    private void inherit(List<PipelineKey> shared) {
        Map<ShaderCode, List<PipelineKey>> byShader = new HashMap<>();
        for (PipelineKey key : shared) {
            ShaderCode shader = key.pixelShader() != null ? key.pixelShader() : key.vertexShader();
            if (shader != null) {
                byShader.computeIfAbsent(shader, first -> new ArrayList<>()).add(key);
            }
        }
        inherited = byShader;
    }

    /** Returns the keys of the once shared list that must be this program's, as it has created their shader. */
    List<PipelineKey> inheritedKeys(ShaderCode shader) {
        return inherited.getOrDefault(shader, List.of());
    }

    @Override
    public byte[] spirv(String glsl, SpirvCompiler.Stage stage) {
        stopIfClosed();
        byte[] module = find(glsl, stage);
        stopIfClosed();
        return module;
    }

    /** Ends a compile in the background at its next step. */
    private void stopIfClosed() {
        if (closed) {
            throw new CancellationException("the device is closed");
        }
    }

    private byte[] find(String glsl, SpirvCompiler.Stage stage) {
        String source = stage + "\n" + glsl;
        byte[] known = SPIRV.get(source);
        byte[] stored = known == null && folder != null ? folder.loadSpirv(source) : null;
        if (stored != null) {
            SPIRV.put(source, stored);
            return stored;
        }
        byte[] module = known != null ? known : compile(glsl, stage);
        SPIRV.put(source, module);
        if (folder != null) {
            writer.execute(() -> {
                if (folder.loadSpirv(source) == null) {
                    folder.saveSpirv(source, module);
                }
            });
        }
        return module;
    }

    private static byte[] compile(String glsl, SpirvCompiler.Stage stage) {
        try {
            return SpirvCompiler.compile(glsl, stage);
        } catch (LinkageError e) {
            throw Loader.missingNatives("lwjgl-shaderc", e);
        }
    }

    /** Adds the key of a draw to the list within a few seconds. */
    @SuppressWarnings("FutureReturnValueIgnored") // Saves report their own failures.
    synchronized void remember(PipelineKey key) {
        if (folder != null) {
            if (newKeys.isEmpty()) {
                writer.schedule(
                        () -> save(saves.incrementAndGet() % SAVES_PER_BLOB == 0),
                        SAVE_DELAY_SECONDS,
                        TimeUnit.SECONDS);
            }
            newKeys.add(key);
        }
    }

    private synchronized List<PipelineKey> takeNewKeys() {
        List<PipelineKey> keys = List.copyOf(newKeys);
        newKeys.clear();
        return keys;
    }

    private void save(boolean withBlob) {
        if (folder != null) {
            folder.saveKeys(takeNewKeys().stream()
                    .map(key -> PortableKeys.stored(key, gpu))
                    .toList());
            byte[] blob = withBlob ? driverCache.blob() : null;
            if (blob != null) {
                folder.saveDriverBlob(gpuIdentity, blob);
            }
        }
    }

    /** Saves what is left, and compiles nothing more. */
    void close(boolean compiledAnything) {
        closed = true;
        Workers.stop(writer);
        save(compiledAnything);
    }
}
