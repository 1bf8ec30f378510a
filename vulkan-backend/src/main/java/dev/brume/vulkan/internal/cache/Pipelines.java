package dev.brume.vulkan.internal.cache;

import static dev.brume.D3D9.*;

import dev.brume.PipelineMode;
import dev.brume.WarmUpProgress;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.pipeline.Layouts;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.PipelineFactory;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pipeline for each draw, as the {@link PipelineMode} says, and keeps those used most recently. Belongs to
 * the backend's calling thread; only a {@link PipelineSlot}'s compile runs on others.
 */
public final class Pipelines {
    private static final System.Logger LOG = System.getLogger("dev.brume.vulkan");
    private static final int MOST_PIPELINES = 16_384;
    /** How many of a folder's newest keys are compiled ahead unasked; other programs' keys may be among them. */
    private static final int MOST_AHEAD_UNASKED = 2048;

    private final GpuInfo gpu;
    private final Submissions submissions;
    private final PipelineMode mode;
    private final PipelineStore store;
    private final PipelineFactory factory;
    private final AdoptionPolicy policy;
    private final Workers workers = new Workers();
    private final Map<PipelineKey, PipelineSlot> slots = new LinkedHashMap<>(256, 0.5f, true);
    private @Nullable PipelineSlot last;
    private long hits;
    private long misses;

    public Pipelines(VulkanContext context, Submissions submissions, Layouts layouts, BackendOptions options) {
        this.gpu = context.info();
        this.submissions = submissions;
        mode = options.pipelineMode();
        store = new PipelineStore(context, options.cacheFolder());
        factory = new PipelineFactory(context, layouts, store, store.driverCache());
        policy = new AdoptionPolicy(gpu.software());
        context.onClose(this::close);
    }

    public PipelineFactory factory() {
        return factory;
    }

    /** Returns the pipeline that draws a key now; {@code coverage} is as {@link DrawCall#coverage}. */
    public Pipeline find(PipelineKey key, long coverage) {
        PipelineSlot slot = last;
        if (slot == null || !slot.key.equals(key)) {
            slot = slot(key);
            last = slot;
        }
        Pipeline variant = slot.ready();
        if (variant != null) {
            hits++;
            return variant;
        }
        misses++;
        boolean hasGeneric = key.isFixedFunction() && !key.has(KeyField.CAPTURE);
        if (!hasGeneric || mode == PipelineMode.DETERMINISTIC || policy.waitsFor(slot)) {
            variant = compileNow(slot);
            remember(slot);
            return variant;
        }
        // Also if this driver never compiles the variant: the list may be shipped to one that will.
        if (slot.genericKey == null) {
            remember(slot);
        }
        if (mode == PipelineMode.BACKGROUND && !slot.requested && policy.wantsVariant(slot, coverage)) {
            request(slot);
        }
        return generic(slot);
    }

    private void request(PipelineSlot slot) {
        slot.requested = true;
        workers.soon(() -> compileQuietly(slot, Level.WARNING));
    }

    private Pipeline generic(PipelineSlot slot) {
        if (slot.genericKey == null) {
            slot.genericKey = factory.genericKey(slot.key);
        }
        PipelineSlot generic = slot(slot.genericKey);
        slot.genericKey = generic.key;
        Pipeline pipeline = generic.ready();
        return pipeline != null ? pipeline : compileNow(generic);
    }

    private Pipeline compileNow(PipelineSlot slot) {
        return Objects.requireNonNull(slot.compile(factory));
    }

    private void compileQuietly(PipelineSlot slot, Level level) {
        try {
            slot.compile(factory);
        } catch (RuntimeException e) {
            LOG.log(level, "A pipeline did not compile in the background; drawing goes on. Its key: " + slot.key, e);
        }
    }

    private void remember(PipelineSlot slot) {
        if (!slot.listed && !slot.key.has(KeyField.CAPTURE)) {
            store.remember(slot.key);
        }
    }

    private PipelineSlot slot(PipelineKey key) {
        PipelineSlot slot = slots.get(key);
        if (slot == null) {
            if (slots.size() >= MOST_PIPELINES) {
                evictOldest();
            }
            slot = new PipelineSlot(key);
            slots.put(key, slot);
        }
        return slot;
    }

    private void evictOldest() {
        PipelineSlot oldest = slots.values().iterator().next();
        slots.remove(oldest.key);
        last = null;
        Pipeline pipeline = oldest.retire();
        if (pipeline != null) {
            submissions.free(submissions.mark(), () -> factory.destroy(pipeline));
        }
    }

    /** Starts on the pipelines that are likely to be needed, and with a {@link WarmUpProgress} waits for the listed ones. */
    public void compileAhead(BackendOptions options) {
        if (!gpu.software() && mode != PipelineMode.DETERMINISTIC) {
            PipelineSlot common = slot(factory.genericKey(commonKey()));
            workers.soon(() -> compileQuietly(common, Level.WARNING));
        }
        List<PipelineSlot> listed = new ArrayList<>();
        for (PipelineKey key : listedKeys(options)) {
            PipelineSlot slot = slot(key);
            slot.listed = true;
            listed.add(slot);
            workers.later(() -> compileQuietly(slot, Level.DEBUG));
        }
        WarmUpProgress progress = options.warmUp();
        if (progress != null) {
            progress.update(0, listed.size());
            for (int done = 1; done <= listed.size(); done++) {
                // This thread works from the other end of the list, towards the workers.
                compileQuietly(listed.get(listed.size() - done), Level.DEBUG);
                progress.update(done, listed.size());
            }
        }
    }

    private List<PipelineKey> listedKeys(BackendOptions options) {
        Set<PipelineKey> keys = new LinkedHashSet<>();
        for (Path list : options.shippedKeyLists()) {
            keys.addAll(CacheFolder.readKeyList(list, ShaderInspector::inspect));
        }
        List<PipelineKey> saved = store.loadKeys();
        int skipped = options.warmUp() != null ? 0 : Math.max(0, saved.size() - MOST_AHEAD_UNASKED);
        keys.addAll(saved.subList(skipped, saved.size()));
        return keys.stream()
                .filter(key -> KeyCheck.isUsable(key, gpu) && (mode != PipelineMode.GENERIC || !key.isFixedFunction()))
                .limit(MOST_PIPELINES - 1)
                .toList();
    }

    /** Returns a key for triangles in the default back buffer. */
    private PipelineKey commonKey() {
        StorageFormat depth = gpu.can(StorageFormat.D24_UNORM_S8_UINT, GpuInfo.TARGET)
                ? StorageFormat.D24_UNORM_S8_UINT
                : StorageFormat.D32_SFLOAT_S8_UINT;
        return new KeyBuilder()
                .set(KeyField.TOPOLOGY, D3DPT_TRIANGLELIST)
                .set(KeyField.TARGET_FORMAT, StorageFormat.B8G8R8A8_UNORM.ordinal() + 1)
                .set(KeyField.WRITE_MASK, KeyField.WRITE_MASK.max())
                .set(KeyField.DEPTH_FORMAT, depth.ordinal() + 1)
                .build();
    }

    public void endFrame() {
        policy.endFrame();
    }

    public PipelineCounts counts() {
        return new PipelineCounts(hits, misses, factory.compiled(), factory.compileNanos());
    }

    private void close() {
        workers.close();
        for (PipelineSlot slot : slots.values()) {
            Pipeline pipeline = slot.retire();
            if (pipeline != null) {
                factory.destroy(pipeline);
            }
        }
        slots.clear();
        store.close(factory.compiled() > 0);
    }
}
