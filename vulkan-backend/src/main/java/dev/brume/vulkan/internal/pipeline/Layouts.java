package dev.brume.vulkan.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;

/**
 * The descriptor set layouts and pipeline layouts. There is one for each set of samplers, so that a descriptor set
 * never has an unwritten binding: those cost time on every driver, and crash some. All agree in the uniforms' set, which
 * therefore stays bound. Thread-safe; all last as long as the context.
 */
public final class Layouts {
    /** The storage buffers of a capture: input and output. */
    public static final int CAPTURE_BUFFERS = 2;

    private static final int VERTEX_STAGES = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_COMPUTE_BIT;
    private static final UniformBlock[] BLOCKS = UniformBlock.values();

    /** The descriptor type of the uniform blocks: dynamic, except on a software driver. */
    public final int uniformType;

    public final long uniforms;
    public final long capture;
    private final VulkanContext context;
    private final Cleanup cleanup = new Cleanup();
    private final Map<Long, Layout> layouts = new HashMap<>();

    /**
     * The layouts of the pipelines that read one set of samplers.
     *
     * @param samplers the samplers' {@code VkDescriptorSetLayout}
     * @param pipeline the {@code VkPipelineLayout}
     */
    public record Layout(long samplers, long pipeline) {}

    public Layouts(VulkanContext context) {
        this.context = context;
        context.onClose(this::close);
        uniformType = context.info().software()
                ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                : VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
        uniforms = setLayout(
                n -> n == UniformBlock.STORAGE_BINDING ? VK_DESCRIPTOR_TYPE_STORAGE_BUFFER : uniformType,
                ((1L << BLOCKS.length) - 1) | 1L << UniformBlock.STORAGE_BINDING,
                n -> n == UniformBlock.STORAGE_BINDING
                        ? VERTEX_STAGES
                        : (BLOCKS[n].inVertexStage() ? VERTEX_STAGES : 0)
                                | (BLOCKS[n].inPixelStage() ? VK_SHADER_STAGE_FRAGMENT_BIT : 0));
        capture = setLayout(
                n -> VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, (1L << CAPTURE_BUFFERS) - 1, n -> VK_SHADER_STAGE_COMPUTE_BIT);
    }

    /** Returns the layouts for the samplers that a key has. */
    synchronized Layout of(PipelineKey key) {
        long mask = 0;
        for (int sampler = 0; sampler < PipelineKey.SAMPLERS; sampler++) {
            mask |= key.get(KeyField.SAMPLER_TYPE, sampler) != 0 ? 1L << sampler : 0;
        }
        return layouts.computeIfAbsent(mask, this::create);
    }

    /** Returns the one layout of all libraries and wide generic pipelines. */
    synchronized Layout of(Breadth breadth) {
        return layouts.computeIfAbsent((1L << breadth.bindings()) - 1, this::create);
    }

    private Layout create(long samplerMask) {
        long samplers = setLayout(
                n -> VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                samplerMask,
                n -> n < PipelineKey.PIXEL_SAMPLERS || n >= PipelineKey.SAMPLERS
                        ? VK_SHADER_STAGE_FRAGMENT_BIT
                        : VERTEX_STAGES);
        try (MemoryStack stack = stackPush()) {
            LongBuffer sets = stack.mallocLong(UniformBlock.CAPTURE_SET + 1)
                    .put(UniformBlock.UNIFORM_SET, uniforms)
                    .put(UniformBlock.SAMPLER_SET, samplers)
                    .put(UniformBlock.CAPTURE_SET, capture);
            var info = VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(sets);
            long pipeline = Vk.create(
                    "vkCreatePipelineLayout", out -> vkCreatePipelineLayout(context.device(), info, null, out));
            cleanup.add(() -> context.destroy(VK10::vkDestroyPipelineLayout, pipeline));
            return new Layout(samplers, pipeline);
        }
    }

    private long setLayout(IntUnaryOperator types, long bindingMask, IntUnaryOperator stages) {
        try (MemoryStack stack = stackPush()) {
            var bindings = VkDescriptorSetLayoutBinding.calloc(Long.bitCount(bindingMask), stack);
            for (long rest = bindingMask; rest != 0; rest &= rest - 1) {
                int n = Long.numberOfTrailingZeros(rest);
                bindings.get()
                        .binding(n)
                        .descriptorType(types.applyAsInt(n))
                        .descriptorCount(1)
                        .stageFlags(stages.applyAsInt(n));
            }
            var info = VkDescriptorSetLayoutCreateInfo.calloc(stack)
                    .sType$Default()
                    .pBindings(bindings.flip());
            long layout = Vk.create(
                    "vkCreateDescriptorSetLayout",
                    out -> vkCreateDescriptorSetLayout(context.device(), info, null, out));
            cleanup.add(() -> context.destroy(VK10::vkDestroyDescriptorSetLayout, layout));
            return layout;
        }
    }

    private synchronized void close() {
        cleanup.close();
    }
}
