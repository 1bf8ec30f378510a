package dev.brume.vulkan.internal.cache;

import dev.brume.PipelineMode;
import dev.brume.WarmUpProgress;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.pipeline.Compiled;
import dev.brume.vulkan.internal.pipeline.Layouts;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.PipelineFactory;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pipeline for each draw, as the {@link PipelineMode} says, and keeps those used most recently. Any thread may
 * call {@code prepare}, {@link #hasDrawn} and {@link #counts}; the rest belongs to the thread that draws.
 */
public final class Pipelines {
    private static final int MOST_VARIANTS = 16_384;
    /** How long a wanted variant waits for the end of its frame, in a program that may never end one. */
    private static final long LONGEST_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** How long it gives way to generic pipelines, which draws would wait for. */
    private static final long LONGEST_COURTESY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final VulkanContext context;
    private final Submissions submissions;
    private final PipelineMode mode;
    private final PipelineStore store;
    private final PipelineFactory factory;
    private final AdoptionPolicy policy;
    private final UsualKeys usualKeys = new UsualKeys();
    /** A draw can do without its variant, but waits if there is no generic pipeline either. */
    private final Workers variantWorkers;

    private final Workers genericWorkers = new Workers(Priority.NORMAL);
    private final GenericPipelines generics;
    private final Slots<PipelineKey, Variant> variants;
    private final Consumer<Compiled> freeAfterUse;
    /** The variants by the keys of draws, of which several can share one. */
    private final Map<PipelineKey, Variant> drawn = new HashMap<>();
    /** The variants to start on when the frame ends, so that the compiler does not compete with the rest of it. */
    private final List<Variant> wanted = new ArrayList<>();

    private long wantedSince;
    private volatile boolean hasDrawn;
    private long hits;
    private long misses;

    public Pipelines(VulkanContext context, Submissions submissions, Layouts layouts, BackendOptions options) {
        this.context = context;
        this.submissions = submissions;
        mode = options.pipelineMode();
        boolean awaited = mode != PipelineMode.BACKGROUND || options.warmUp() != null;
        variantWorkers =
                new Workers(awaited ? Priority.NORMAL : context.info().software() ? Priority.LOW : Priority.IDLE);
        store = new PipelineStore(context, options.cacheFolder());
        factory = new PipelineFactory(
                context, layouts, context.isDry() ? new EmptyShaders() : store, store.driverCache());
        policy = new AdoptionPolicy(
                context.info().software(), Runtime.getRuntime().availableProcessors());
        generics = new GenericPipelines(context, factory, genericWorkers, mode == PipelineMode.GENERIC);
        variants = new Slots<>(MOST_VARIANTS, key -> new Variant(key, factory));
        freeAfterUse = this::freeAfterUse;
        context.onClose(this::close);
        if (mode == PipelineMode.BACKGROUND) {
            generics.prepare();
            generics.prepare(UsualKeys.commonest(context.info()), true);
        }
    }

    public PipelineFactory factory() {
        return factory;
    }

    /** Starts on what the first draw with a new shader will need. */
    public void prepare(ShaderCode shader) {
        if (mode == PipelineMode.BACKGROUND) {
            generics.prepare(shader);
        }
        for (PipelineKey key : store.inheritedKeys(shader)) {
            if (mode != PipelineMode.GENERIC && !variants.isFull()) {
                variantWorkers.later(variants.get(key));
            }
        }
    }

    /** Starts on what the first draw to a new image will need. */
    public void prepare(ImageDesc image) {
        if (mode == PipelineMode.BACKGROUND && image.target() && !context.info().software()) {
            usualKeys.add(image).forEach(key -> generics.prepare(key, false));
        }
    }

    /** Returns the pipeline that draws a key now; {@code coverage} is as {@link DrawCall#coverage}. */
    public Pipeline find(PipelineKey key, long coverage) {
        Variant variant = drawn.get(key);
        if (variant == null) {
            variant = meet(key);
        }
        variant.used = hits + misses;
        Pipeline own = variant.ready();
        if (own != null) {
            hits++;
            return own;
        }
        misses++;
        Pipeline standIn = mode == PipelineMode.DETERMINISTIC || policy.waitsFor(variant) ? null : standIn(variant);
        if (standIn == null) {
            return Objects.requireNonNull(variant.compile());
        }
        if (mode == PipelineMode.BACKGROUND && !(variant.requested && wanted.isEmpty())) {
            adopt(variant, coverage);
        }
        return standIn;
    }

    /** Returns whether {@link #find} is sure to wait for no compiler. */
    public boolean isReady(PipelineKey key) {
        Variant variant = drawn.get(key);
        if (variant != null && (variant.ready() != null || variant.hasStandIn())) {
            return true;
        }
        return mode != PipelineMode.DETERMINISTIC && generics.linksAtOnce(key);
    }

    private Variant meet(PipelineKey key) {
        hasDrawn = true;
        generics.trim(freeAfterUse);
        if (variants.isFull()) {
            Set<PipelineKey> oldest = variants.oldest();
            drawn.values().removeIf(variant -> oldest.contains(variant.key));
            variants.evict(oldest::contains, freeAfterUse);
        }
        Variant variant =
                variants.get(new KeyBuilder(key).clear(KeyField.Role.SURFACE).build());
        // Also if this driver never compiles the variant: the list may be shipped to one that will.
        if (!variant.listed && !key.has(KeyField.CAPTURE)) {
            store.remember(key);
        }
        drawn.put(key, variant);
        return variant;
    }

    private @Nullable Pipeline standIn(Variant variant) {
        if (!variant.hasStandIn()) {
            variant.standIn = generics.find(variant.key);
        }
        Slot<Pipeline> slot = variant.standIn;
        return slot == null ? null : slot.ready();
    }

    private void adopt(Variant variant, long coverage) {
        long now = System.nanoTime();
        if (!variant.requested
                && policy.wantsVariant(variant.genericUse, variant.key.isFixedFunction(), coverage, now)) {
            variant.requested = true;
            wantedSince = wanted.isEmpty() ? now : wantedSince;
            wanted.add(variant);
        } else if (!wanted.isEmpty() && now - wantedSince > LONGEST_DELAY_NANOS) {
            startWanted();
        }
    }

    private void startWanted() {
        if (wanted.isEmpty() || (genericWorkers.isBusy() && System.nanoTime() - wantedSince < LONGEST_COURTESY_NANOS)) {
            return;
        }
        for (int i = 0; i < wanted.size(); i++) {
            variantWorkers.soon(wanted.get(i));
        }
        wanted.clear();
    }

    private void freeAfterUse(Compiled compiled) {
        submissions.free(submissions.mark(), () -> factory.destroy(compiled));
    }

    /** Starts on the listed variants, and with a {@link WarmUpProgress} waits for them. Comes before any draw. */
    public void compileAhead(BackendOptions options) {
        List<Variant> listed = new ArrayList<>();
        store.listedKeys(options).forEach((key, own) -> {
            if (listed.size() < MOST_VARIANTS - 1 && (mode != PipelineMode.GENERIC || !key.isFixedFunction())) {
                Variant variant = variants.get(key);
                variant.listed = own;
                // The first frame is likely to wait for the oldest key, which therefore must not give way to the JVM's
                // compilers.
                (listed.isEmpty() && policy.waitsFor(variant) ? genericWorkers : variantWorkers).later(variant);
                listed.add(variant);
            }
        });
        WarmUpProgress progress = options.warmUp();
        if (progress != null) {
            progress.update(0, listed.size());
            for (int done = 1; done <= listed.size(); done++) {
                // This thread works from the other end of the list, towards the workers.
                Workers.compileQuietly(listed.get(listed.size() - done), Level.DEBUG);
                progress.update(done, listed.size());
            }
        }
    }

    public void endFrame() {
        policy.endFrame();
        startWanted();
        generics.trim(freeAfterUse);
    }

    public boolean hasDrawn() {
        return hasDrawn;
    }

    public PipelineCounts counts() {
        return new PipelineCounts(hits, misses, factory.compiled(), factory.compileNanos());
    }

    /** A driver cannot be stopped in mid-compile, so where that is allowed, the device is freed after this has returned. */
    private void close() {
        variantWorkers.cancel();
        genericWorkers.cancel();
        store.close(factory.compiled() > 0);
        Workers.finishClose(context, variantWorkers.isBusy() || genericWorkers.isBusy(), this::destroyAll);
    }

    private void destroyAll() {
        variantWorkers.await();
        genericWorkers.await();
        variants.evict(key -> true, factory::destroy);
        generics.close();
    }
}
