package dev.brume.vulkan.internal.cache;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.glsl.GenericStage;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.pipeline.Compiled;
import dev.brume.vulkan.internal.pipeline.Library;
import dev.brume.vulkan.internal.pipeline.OpenState;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.PipelineFactory;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/**
 * The generic pipelines, which draw while a key's variant is not there. With pipeline libraries, each shader and each
 * stage of the fixed function is compiled once, ahead, and a draw links two of them. Without, only the fixed function has
 * generic pipelines, and each is compiled whole. Any thread may call {@code prepare}; the rest is the drawing thread's.
 */
final class GenericPipelines {
    private static final int MOST_PIPELINES = 8192;
    private static final int MOST_SHADERS = 4096;
    private static final int WIDEST_SAMPLERS = 32;

    /** The libraries that may be queued before a program that creates more has to help. */
    private static final int MOST_BACKLOG = 32;
    /** How long it helps in all, so that thousands of shaders do not hold up a level's loading. */
    private static final long MOST_HELP_NANOS = TimeUnit.SECONDS.toNanos(8);

    private final AtomicLong helpedNanos = new AtomicLong();
    private final Gpu gpu;
    private final PipelineFactory factory;
    private final Workers workers;
    private final Breadth breadth;
    private final boolean links;
    /** Whether a draw waits for whatever is missing. */
    private final boolean patient;

    private final Slots<PipelineKey, Slot<Pipeline>> pipelines;
    private final Slots<ShaderCode, Slot<Library>> shaders;

    /** By a generic key without its shaders, the library that its links have in common. */
    private final Slots<PipelineKey, Slot<Compiled>> interfaces;

    private final Slot<Library> fixedVertex;
    private final Slot<Library> fixedPixel;

    GenericPipelines(VulkanContext context, PipelineFactory factory, Workers workers, boolean patient) {
        this.gpu = context.gpu();
        this.factory = factory;
        this.workers = workers;
        this.patient = patient;
        breadth = breadthFor(context);
        links = gpu.has(Option.PIPELINE_LIBRARIES);
        pipelines = new Slots<>(MOST_PIPELINES, key -> new Slot<>(() -> build(key)));
        shaders = new Slots<>(MOST_SHADERS, shader -> new Slot<>(() -> library(shader)));
        interfaces = new Slots<>(MOST_PIPELINES, key -> new Slot<>(() -> factory.interfaces(key)));
        fixedVertex = new Slot<>(() -> factory.library(GenericStage.fixedFunction(false, breadth)));
        fixedPixel = new Slot<>(() -> factory.library(GenericStage.fixedFunction(true, breadth)));
    }

    private static Breadth breadthFor(VulkanContext context) {
        if (context.info().software()) {
            return Breadth.NARROW;
        }
        VkPhysicalDeviceLimits limits = context.gpu().limits();
        boolean roomy = Integer.compareUnsigned(limits.maxPerStageDescriptorSamplers(), WIDEST_SAMPLERS) >= 0
                && Integer.compareUnsigned(limits.maxPerStageDescriptorSampledImages(), WIDEST_SAMPLERS) >= 0;
        return roomy && !context.gpu().minimal() ? Breadth.WIDEST : Breadth.WIDE;
    }

    /** Starts on the libraries of the fixed function. */
    void prepare() {
        if (links && breadth != Breadth.NARROW) {
            workers.soon(fixedPixel);
            workers.atOnce(fixedVertex);
        }
    }

    /** Starts on the library of a shader. A program expects to wait here rather than at a draw, so it may do some of the work. */
    void prepare(ShaderCode shader) {
        if (links && !shaders.isFull()) {
            workers.later(slotOf(shader, fixedVertex));
            if (helpedNanos.get() < MOST_HELP_NANOS) {
                long start = System.nanoTime();
                workers.helpBeyond(MOST_BACKLOG);
                helpedNanos.addAndGet(System.nanoTime() - start);
            }
        }
    }

    /** Starts on the generic pipeline of a fixed-function key, if that serves any vertex layout. */
    void prepare(PipelineKey key, boolean urgent) {
        if (breadth != Breadth.NARROW && gpu.has(Option.DYNAMIC_VERTEX_INPUT)) {
            Slot<Pipeline> slot = pipelines.get(genericKey(key));
            if (urgent) {
                workers.soon(slot);
            } else if (!links) {
                workers.later(slot);
            }
        }
    }

    /**
     * Returns the slot of a generic pipeline that can draw a key at once. Returns null if there is none, or if the key's
     * variant would be ready sooner; then what is missing is compiled in the background, for the keys to come.
     */
    @Nullable
    Slot<Pipeline> find(PipelineKey key) {
        boolean linked = isLinked(key);
        if (key.has(KeyField.CAPTURE) || !(linked ? canLink(key) : canCompileWhole(key))) {
            return null;
        }
        Slot<Pipeline> slot = pipelines.get(genericKey(key));
        slot.used = System.nanoTime();
        // A software driver stalls at the first draw of any pipeline, so the one that serves more keys is the better
        // buy.
        return obtain(slot, linked || breadth == Breadth.NARROW) != null ? slot : null;
    }

    /** A software driver has generic forms of the fixed function only for each set of stages, and compiles those whole. */
    private boolean isLinked(PipelineKey key) {
        return links && (breadth != Breadth.NARROW || (key.vertexShader() != null && key.pixelShader() != null));
    }

    /** Returns whether a GPU has the libraries that draw a key. Starts on nothing. */
    boolean linksAtOnce(PipelineKey key) {
        return links
                && breadth != Breadth.NARROW
                && !key.has(KeyField.CAPTURE)
                && canDraw(
                        slotOf(key.vertexShader(), fixedVertex).ready(),
                        slotOf(key.pixelShader(), fixedPixel).ready(),
                        key);
    }

    private boolean canLink(PipelineKey key) {
        Library vertex = obtain(slotOf(key.vertexShader(), fixedVertex), false);
        return canDraw(vertex, obtain(slotOf(key.pixelShader(), fixedPixel), false), key);
    }

    private boolean canDraw(@Nullable Library vertex, @Nullable Library pixel, PipelineKey key) {
        return vertex != null
                && pixel != null
                && vertex.stage().drawsWith(pixel.stage(), key)
                && OpenState.libraryRasterizes(vertex, key, gpu);
    }

    private boolean canCompileWhole(PipelineKey key) {
        return key.isFixedFunction()
                && (breadth == Breadth.NARROW
                        || GenericStage.fixedFunction(true, breadth).reads(key));
    }

    private <T extends Compiled> @Nullable T obtain(Slot<T> slot, boolean worthWaiting) {
        T ready = slot.ready();
        if (ready != null || patient || worthWaiting) {
            return ready != null ? ready : slot.compile();
        }
        workers.soon(slot);
        return null;
    }

    private Slot<Library> slotOf(@Nullable ShaderCode shader, Slot<Library> fixed) {
        Slot<Library> slot = shader == null ? fixed : shaders.get(shader);
        slot.used = System.nanoTime();
        return slot;
    }

    private PipelineKey genericKey(PipelineKey key) {
        if (!isLinked(key)) {
            return OpenState.strip(key.generic(breadth), gpu);
        }
        KeyBuilder link = new KeyBuilder(key).clear(KeyField.Role.SHADER).clear(KeyField.Role.SHAPE);
        return OpenState.strip(link.set(KeyField.GENERIC, breadth.code()).build(), gpu);
    }

    private Pipeline build(PipelineKey generic) {
        if (!isLinked(generic)) {
            return factory.create(generic);
        }
        Library vertex = Objects.requireNonNull(
                slotOf(generic.vertexShader(), fixedVertex).compile());
        Library pixel =
                Objects.requireNonNull(slotOf(generic.pixelShader(), fixedPixel).compile());
        PipelineKey shared = new KeyBuilder(generic).shaders(null, null).build();
        return factory.link(
                generic, Objects.requireNonNull(interfaces.get(shared).compile()), vertex, pixel);
    }

    private @Nullable Library library(ShaderCode shader) {
        GenericStage stage = GenericStage.of(shader, breadth);
        return stage == null ? null : factory.library(stage);
    }

    /** Makes room in the tables that are full. A link goes before its libraries. */
    void trim(Consumer<Compiled> destroyer) {
        if (shaders.isFull()) {
            Set<ShaderCode> oldest = new HashSet<>(shaders.oldest());
            pipelines.evict(
                    key -> oldest.contains(key.vertexShader()) || oldest.contains(key.pixelShader()), destroyer);
            shaders.evict(oldest::contains, destroyer);
        }
        if (interfaces.isFull()) {
            pipelines.evict(this::isLinked, destroyer);
            interfaces.evict(key -> true, destroyer);
        }
        if (pipelines.isFull()) {
            pipelines.evict(pipelines.oldest()::contains, destroyer);
        }
    }

    /** Destroys everything, once the workers and the GPU have stopped. */
    void close() {
        pipelines.evict(key -> true, factory::destroy);
        shaders.evict(shader -> true, factory::destroy);
        interfaces.evict(key -> true, factory::destroy);
        Stream.of(fixedVertex, fixedPixel)
                .map(Slot::retire)
                .filter(Objects::nonNull)
                .forEach(factory::destroy);
    }
}
