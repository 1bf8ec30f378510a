package dev.brume.vulkan.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.LongBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;

/** The descriptor set layouts, and the one pipeline layout that all pipelines share. Immutable. */
public final class Layouts {
    /** The storage buffers of a capture: input and output. */
    public static final int CAPTURE_BUFFERS = 2;

    private static final int VERTEX_STAGES = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_COMPUTE_BIT;

    public final long uniforms;
    public final long samplers;
    public final long capture;
    public final long pipeline;
    private final VulkanContext context;

    public Layouts(VulkanContext context) {
        this.context = context;
        uniforms = setLayout(
                VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
                Stream.of(UniformBlock.values())
                        .mapToInt(block -> (block.inVertexStage() ? VERTEX_STAGES : 0)
                                | (block.inPixelStage() ? VK_SHADER_STAGE_FRAGMENT_BIT : 0)));
        samplers = setLayout(
                VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                IntStream.range(0, PipelineKey.SAMPLERS)
                        .map(n -> n < PipelineKey.PIXEL_SAMPLERS ? VK_SHADER_STAGE_FRAGMENT_BIT : VERTEX_STAGES));
        capture = setLayout(
                VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
                IntStream.of(VK_SHADER_STAGE_COMPUTE_BIT, VK_SHADER_STAGE_COMPUTE_BIT));
        try (MemoryStack stack = stackPush()) {
            LongBuffer sets = stack.mallocLong(UniformBlock.CAPTURE_SET + 1)
                    .put(UniformBlock.UNIFORM_SET, uniforms)
                    .put(UniformBlock.SAMPLER_SET, samplers)
                    .put(UniformBlock.CAPTURE_SET, capture);
            var info = VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(sets);
            pipeline = context.own(
                    "vkCreatePipelineLayout",
                    out -> vkCreatePipelineLayout(context.device(), info, null, out),
                    VK10::vkDestroyPipelineLayout);
        }
    }

    private long setLayout(int type, IntStream stagesOfEachBinding) {
        int[] stages = stagesOfEachBinding.toArray();
        try (MemoryStack stack = stackPush()) {
            var bindings = VkDescriptorSetLayoutBinding.calloc(stages.length, stack);
            for (int i = 0; i < stages.length; i++) {
                bindings.get(i)
                        .binding(i)
                        .descriptorType(type)
                        .descriptorCount(1)
                        .stageFlags(stages[i]);
            }
            var info = VkDescriptorSetLayoutCreateInfo.calloc(stack)
                    .sType$Default()
                    .pBindings(bindings);
            return context.own(
                    "vkCreateDescriptorSetLayout",
                    out -> vkCreateDescriptorSetLayout(context.device(), info, null, out),
                    VK10::vkDestroyDescriptorSetLayout);
        }
    }
}
