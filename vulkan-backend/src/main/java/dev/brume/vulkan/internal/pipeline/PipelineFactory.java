package dev.brume.vulkan.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.*;
import static org.lwjgl.vulkan.KHRPipelineLibrary.VK_PIPELINE_CREATE_LIBRARY_BIT_KHR;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.glsl.GenericStage;
import dev.brume.spirv.glsl.GlslSource;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineLibraryCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineLibraryCreateInfoKHR;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** Compiles pipelines. Thread-safe; whoever asks for a pipeline destroys it. */
public final class PipelineFactory {
    private static final int VERTEX_PART = VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT;
    private static final int PIXEL_PART = VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT;
    /** The parts that have no shader. */
    private static final int INTERFACES = VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT
            | VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT;

    private static final int[] NO_ROUTES = {};

    private final VulkanContext context;
    private final Layouts layouts;
    private final SpirvSource shaders;
    private final long driverCache;
    private final Map<List<SamplerPlan.Source>, SamplerPlan> plans = new ConcurrentHashMap<>();

    private final AtomicLong compiled = new AtomicLong();
    private final AtomicLong compileNanos = new AtomicLong();

    private record Interfaces(long handle) implements Compiled {}

    public PipelineFactory(VulkanContext context, Layouts layouts, SpirvSource shaders, long driverCache) {
        this.context = context;
        this.layouts = layouts;
        this.shaders = shaders;
        this.driverCache = driverCache;
    }

    /** Compiles the whole pipeline of a key. */
    public Pipeline create(PipelineKey key) {
        long start = System.nanoTime();
        try {
            Pipeline pipeline =
                    key.has(KeyField.CAPTURE) ? compute(key) : create(key, vertexGlsl(key), GlslSource.pixel(key));
            compiled.incrementAndGet();
            return pipeline;
        } finally {
            compileNanos.addAndGet(System.nanoTime() - start);
        }
    }

    /** Compiles a graphics pipeline with the fixed state of a key, and these shaders. */
    public Pipeline create(PipelineKey key, String vertexGlsl, String pixelGlsl) {
        boolean wide = Breadth.isWide(key);
        Layouts.Layout layout = wide ? layouts.of(Breadth.of(key)) : layouts.of(key);
        try (Cleanup modules = new Cleanup();
                MemoryStack stack = stackPush()) {
            var stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
            stage(
                    stages.get(0),
                    VK_SHADER_STAGE_VERTEX_BIT,
                    module(vertexGlsl, SpirvCompiler.Stage.VERTEX, modules),
                    stack);
            stage(
                    stages.get(1),
                    VK_SHADER_STAGE_FRAGMENT_BIT,
                    module(pixelGlsl, SpirvCompiler.Stage.PIXEL, modules),
                    stack);
            var info = describe(key, layout, INTERFACES | VERTEX_PART | PIXEL_PART, stack);
            long handle = graphics(info.stageCount(stages.limit()).pStages(stages), driverCache);
            name(handle, key);
            return new Pipeline(
                    handle, layout, OpenState.of(key, context.gpu()), wide ? plan(key, key) : null, NO_ROUTES);
        }
    }

    /** Compiles one stage alone. */
    public Library library(GenericStage stage) {
        long start = System.nanoTime();
        PipelineKey key = stage.key();
        int part = stage.isPixel() ? PIXEL_PART : VERTEX_PART;
        try (Cleanup modules = new Cleanup();
                MemoryStack stack = stackPush()) {
            var stages = VkPipelineShaderStageCreateInfo.calloc(1, stack);
            stage(
                    stages.get(0),
                    stage.isPixel() ? VK_SHADER_STAGE_FRAGMENT_BIT : VK_SHADER_STAGE_VERTEX_BIT,
                    module(shaders.spirv(stage, context.gpu().has(Option.CLIP_DISTANCE)), modules),
                    stack);
            var info = asLibrary(describe(key, layouts.of(Breadth.of(key)), part, stack), part, stack);
            long handle = graphics(info.stageCount(1).pStages(stages), driverCache);
            context.names()
                    .name(
                            VK_OBJECT_TYPE_PIPELINE,
                            handle,
                            stage.isPixel() ? "Brume: pixel library" : "Brume: vertex library");
            compiled.incrementAndGet();
            return new Library(handle, stage, plan(key, key));
        } finally {
            compileNanos.addAndGet(System.nanoTime() - start);
        }
    }

    /** Creates the library of the parts that have no shader: the vertex layout and the targets of a generic key. */
    public Compiled interfaces(PipelineKey key) {
        long start = System.nanoTime();
        try (MemoryStack stack = stackPush()) {
            var info = describe(key, layouts.of(Breadth.of(key)), INTERFACES, stack);
            return new Interfaces(graphics(asLibrary(info, INTERFACES, stack), VK_NULL_HANDLE));
        } finally {
            compileNanos.addAndGet(System.nanoTime() - start);
        }
    }

    /** Links the libraries of a generic key, without optimising. They must outlast the pipeline. */
    public Pipeline link(PipelineKey key, Compiled interfaces, Library vertex, Library pixel) {
        long start = System.nanoTime();
        Layouts.Layout layout = layouts.of(Breadth.of(key));
        try (MemoryStack stack = stackPush()) {
            // Given with the link itself, or after the shaders, Mesa 22.3 would not see the targets.
            var info = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                    .sType$Default()
                    .layout(layout.pipeline())
                    .pNext(VkPipelineLibraryCreateInfoKHR.calloc(stack)
                            .sType$Default()
                            .pLibraries(stack.longs(interfaces.handle(), vertex.handle(), pixel.handle())));

            // A link is quicker than a look into the driver's cache.
            long handle = graphics(info, VK_NULL_HANDLE);
            // A draw is waiting, and the key has nothing to tell but its targets.
            context.names().name(VK_OBJECT_TYPE_PIPELINE, handle, "Brume: linked libraries");

            SamplerPlan plan = vertex.samplers().readsNothing()
                    ? pixel.samplers()
                    : plan(vertex.stage().key(), pixel.stage().key());
            int[] routes = vertex.stage().routesTo(pixel.stage());
            return new Pipeline(handle, layout, OpenState.of(key, context.gpu()), plan, routes);
        } finally {
            compileNanos.addAndGet(System.nanoTime() - start);
        }
    }

    private String vertexGlsl(PipelineKey key) {
        return GlslSource.vertex(key, context.gpu().has(Option.CLIP_DISTANCE));
    }

    private SamplerPlan plan(PipelineKey vertex, PipelineKey pixel) {
        SamplerPlan plan = SamplerPlan.of(vertex, pixel);
        return Objects.requireNonNullElse(plans.putIfAbsent(plan.sources(), plan), plan);
    }

    private VkGraphicsPipelineCreateInfo.Buffer describe(
            PipelineKey key, Layouts.Layout layout, int parts, MemoryStack stack) {
        var info = VkGraphicsPipelineCreateInfo.calloc(1, stack).sType$Default().layout(layout.pipeline());
        new FixedState(context.gpu(), key, stack).describe(info.get(0), parts);
        return info;
    }

    private static VkGraphicsPipelineCreateInfo.Buffer asLibrary(
            VkGraphicsPipelineCreateInfo.Buffer info, int parts, MemoryStack stack) {
        return info.flags(VK_PIPELINE_CREATE_LIBRARY_BIT_KHR)
                .pNext(VkGraphicsPipelineLibraryCreateInfoEXT.calloc(stack)
                        .sType$Default()
                        .flags(parts));
    }

    private long graphics(VkGraphicsPipelineCreateInfo.Buffer info, long cache) {
        return Vk.create(
                "vkCreateGraphicsPipelines",
                out -> vkCreateGraphicsPipelines(context.device(), cache, info, null, out));
    }

    private Pipeline compute(PipelineKey key) {
        try (Cleanup modules = new Cleanup();
                MemoryStack stack = stackPush()) {
            var info = VkComputePipelineCreateInfo.calloc(1, stack)
                    .sType$Default()
                    .layout(layouts.of(key).pipeline());
            long module = module(GlslSource.capture(key), SpirvCompiler.Stage.COMPUTE, modules);
            stage(info.stage(), VK_SHADER_STAGE_COMPUTE_BIT, module, stack);
            long handle = Vk.create(
                    "vkCreateComputePipelines",
                    out -> vkCreateComputePipelines(context.device(), driverCache, info, null, out));
            name(handle, key);
            return new Pipeline(handle, layouts.of(key), OpenState.of(key, context.gpu()), null, NO_ROUTES);
        }
    }

    private void name(long handle, PipelineKey key) {
        if (context.names().enabled()) {
            context.names().name(VK_OBJECT_TYPE_PIPELINE, handle, "Brume: " + key);
        }
    }

    private static void stage(VkPipelineShaderStageCreateInfo info, int stage, long module, MemoryStack stack) {
        info.sType$Default().stage(stage).module(module).pName(stack.ASCII("main"));
    }

    private long module(String glsl, SpirvCompiler.Stage stage, Cleanup cleanup) {
        return module(shaders.spirv(glsl, stage), cleanup);
    }

    private long module(byte[] spirv, Cleanup cleanup) {
        ByteBuffer code = MemoryUtil.memAlloc(spirv.length).put(0, spirv);
        try (MemoryStack stack = stackPush()) {
            var info = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(code);
            long module =
                    Vk.create("vkCreateShaderModule", out -> vkCreateShaderModule(context.device(), info, null, out));
            cleanup.add(() -> context.destroy(VK10::vkDestroyShaderModule, module));
            return module;
        } finally {
            MemoryUtil.memFree(code);
        }
    }

    /** Destroys a pipeline that no submission uses any more. */
    public void destroy(Compiled pipeline) {
        context.destroy(VK10::vkDestroyPipeline, pipeline.handle());
    }

    public long compiled() {
        return compiled.get();
    }

    public long compileNanos() {
        return compileNanos.get();
    }
}
