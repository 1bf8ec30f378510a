package dev.brume.vulkan.internal.cache;

import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.context.Loader;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.pipeline.SpirvSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledThreadPoolExecutor;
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

    private final @Nullable CacheFolder folder;
    private final String gpuIdentity;
    private final DriverCache driverCache;
    private final ScheduledThreadPoolExecutor writer =
            new ScheduledThreadPoolExecutor(1, work -> Workers.daemon(work, "brume-cache"));
    private final List<PipelineKey> newKeys = new ArrayList<>();
    private final AtomicInteger saves = new AtomicInteger();

    PipelineStore(VulkanContext context, @Nullable Path path) {
        folder = path == null ? null : new CacheFolder(path);
        gpuIdentity = DriverCache.identity(context.gpu());
        driverCache = new DriverCache(context, folder == null ? null : folder.loadDriverBlob(gpuIdentity));
        writer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        writer.allowCoreThreadTimeOut(true);
        writer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    long driverCache() {
        return driverCache.handle();
    }

    /** Returns the saved keys, oldest first. They are untrusted. */
    List<PipelineKey> loadKeys() {
        return folder == null ? List.of() : folder.loadKeys(ShaderInspector::inspect);
    }

    @Override
    public byte[] spirv(String glsl, SpirvCompiler.Stage stage) {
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

    /** Adds a key to the list within a few seconds. */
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
            folder.saveKeys(takeNewKeys());
            byte[] blob = withBlob ? driverCache.blob() : null;
            if (blob != null) {
                folder.saveDriverBlob(gpuIdentity, blob);
            }
        }
    }

    /** Saves what is left. No other thread uses the store any more. */
    void close(boolean compiledAnything) {
        Workers.stop(writer);
        save(compiledAnything);
    }
}
