package dev.brume.vulkan.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.glsl.GlslSource;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** Compiles pipelines. Thread-safe; whoever asks for a pipeline destroys it. */
public final class PipelineFactory {
    private static final int ALL_CHANNELS = 0xF;

    private final VulkanContext context;
    private final Layouts layouts;
    private final SpirvSource shaders;
    private final long driverCache;
    private final AtomicLong compiled = new AtomicLong();
    private final AtomicLong compileNanos = new AtomicLong();

    public PipelineFactory(VulkanContext context, Layouts layouts, SpirvSource shaders, long driverCache) {
        this.context = context;
        this.layouts = layouts;
        this.shaders = shaders;
        this.driverCache = driverCache;
    }

    /** Returns the key of the generic pipeline for a fixed-function key, without the state that a draw can set. */
    public PipelineKey genericKey(PipelineKey key) {
        Gpu gpu = context.gpu();
        KeyBuilder generic = new KeyBuilder(key.generic(context.info().software()));
        if (gpu.has(Option.DYNAMIC_VERTEX_INPUT)) {
            generic.clear(KeyField.Role.INPUT);
        }
        if (gpu.has(Option.DYNAMIC_BLEND)) {
            generic.clear(KeyField.Role.BLEND);
            for (int target = 0; target < PipelineKey.TARGETS; target++) {
                // The mask decides which outputs the shader declares.
                boolean written = target == 0 || key.get(KeyField.WRITE_MASK, target) != 0;
                if (written && key.get(KeyField.TARGET_FORMAT, target) != 0) {
                    generic.set(KeyField.WRITE_MASK, target, ALL_CHANNELS);
                }
            }
        }
        return generic.build();
    }

    /** Compiles the pipeline of a key. */
    public Pipeline create(PipelineKey key) {
        long start = System.nanoTime();
        try {
            Pipeline pipeline;
            if (key.has(KeyField.CAPTURE)) {
                pipeline = compute(key);
            } else {
                boolean clips = context.gpu().has(Option.CLIP_DISTANCE);
                pipeline = create(
                        key, clips ? GlslSource.vertex(key) : GlslSource.vertex(key, false), GlslSource.pixel(key));
            }
            compiled.incrementAndGet();
            return pipeline;
        } finally {
            compileNanos.addAndGet(System.nanoTime() - start);
        }
    }

    /** Compiles a graphics pipeline with the fixed state of a key, and these shaders. */
    public Pipeline create(PipelineKey key, String vertexGlsl, String pixelGlsl) {
        boolean generic = key.has(KeyField.GENERIC);
        boolean dynamicInput = generic && context.gpu().has(Option.DYNAMIC_VERTEX_INPUT);
        boolean dynamicBlend = generic && context.gpu().has(Option.DYNAMIC_BLEND) && Blending.attachments(key) > 0;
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
            var info = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                    .sType$Default()
                    .stageCount(stages.limit())
                    .pStages(stages)
                    .layout(layouts.of(key).pipeline());
            new FixedState(context.gpu(), key, stack).describe(info.get(0), dynamicInput, dynamicBlend);
            long handle = Vk.create(
                    "vkCreateGraphicsPipelines",
                    out -> vkCreateGraphicsPipelines(context.device(), driverCache, info, null, out));
            name(handle, key);
            return new Pipeline(handle, layouts.of(key), generic, dynamicInput, dynamicBlend);
        }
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
            return new Pipeline(handle, layouts.of(key), false, false, false);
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
        byte[] spirv = shaders.spirv(glsl, stage);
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
    public void destroy(Pipeline pipeline) {
        context.destroy(VK10::vkDestroyPipeline, pipeline.handle());
    }

    public long compiled() {
        return compiled.get();
    }

    public long compileNanos() {
        return compileNanos.get();
    }
}
