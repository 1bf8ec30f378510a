package dev.brume.vulkan.internal.pipeline;

import static org.lwjgl.vulkan.EXTExtendedDynamicState3.*;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.*;
import static org.lwjgl.vulkan.EXTLineRasterization.VK_LINE_RASTERIZATION_MODE_BRESENHAM_EXT;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationLineStateCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/** Describes all of a graphics pipeline but its shaders, in structures on the stack. Lives for one compile. */
final class FixedState {
    private static final int[] ALWAYS_DYNAMIC = {
        VK_DYNAMIC_STATE_VIEWPORT,
        VK_DYNAMIC_STATE_SCISSOR,
        VK_DYNAMIC_STATE_CULL_MODE,
        VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE,
        VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE,
        VK_DYNAMIC_STATE_DEPTH_COMPARE_OP,
        VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE,
        VK_DYNAMIC_STATE_DEPTH_BIAS,
        VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE,
        VK_DYNAMIC_STATE_STENCIL_OP,
        VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK,
        VK_DYNAMIC_STATE_STENCIL_WRITE_MASK,
        VK_DYNAMIC_STATE_STENCIL_REFERENCE,
        VK_DYNAMIC_STATE_BLEND_CONSTANTS
    };
    private static final int[] BLEND_DYNAMIC = {
        VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT,
        VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT,
        VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT
    };

    private static final int MOST_DYNAMIC = 32;

    private final Gpu gpu;
    private final OpenState open;
    private final PipelineKey key;
    private final MemoryStack stack;

    FixedState(Gpu gpu, PipelineKey key, MemoryStack stack) {
        this.gpu = gpu;
        this.open = OpenState.of(key, gpu);
        this.key = key;
        this.stack = stack;
    }

    /** Describes some parts of a pipeline, given as {@code VkGraphicsPipelineLibraryFlagBitsEXT}. */
    void describe(VkGraphicsPipelineCreateInfo info, int parts) {
        if ((parts & VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT) != 0) {
            info.pVertexInputState(open.input() ? null : vertexInput())
                    .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                            .sType$Default()
                            .topology(Rasterizing.topology(key)));
        }
        if ((parts & VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT) != 0) {
            info.pViewportState(VkPipelineViewportStateCreateInfo.calloc(stack)
                            .sType$Default()
                            .viewportCount(1)
                            .scissorCount(1))
                    .pRasterizationState(rasterization());
        }
        if ((parts & VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT) != 0) {
            info.pDepthStencilState(
                    VkPipelineDepthStencilStateCreateInfo.calloc(stack).sType$Default());
        }
        if ((parts & VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT) != 0) {
            info.pNext(targets()).pMultisampleState(multisampling()).pColorBlendState(blending());
        }
        info.pDynamicState(
                VkPipelineDynamicStateCreateInfo.calloc(stack).sType$Default().pDynamicStates(dynamic()));
    }

    private IntBuffer dynamic() {
        IntBuffer dynamic = stack.mallocInt(MOST_DYNAMIC).put(ALWAYS_DYNAMIC);
        if (gpu.has(Option.DEPTH_BOUNDS)) {
            dynamic.put(VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE).put(VK_DYNAMIC_STATE_DEPTH_BOUNDS);
        }
        if (open.topology()) {
            dynamic.put(VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY);
        }
        if (open.input()) {
            dynamic.put(VK_DYNAMIC_STATE_VERTEX_INPUT_EXT);
        }
        if (open.blend()) {
            dynamic.put(BLEND_DYNAMIC);
        }
        if (open.fill()) {
            dynamic.put(VK_DYNAMIC_STATE_POLYGON_MODE_EXT);
        }
        if (open.lines()) {
            dynamic.put(VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT);
        }
        return dynamic.flip();
    }

    private VkPipelineVertexInputStateCreateInfo vertexInput() {
        boolean generic = key.has(KeyField.GENERIC);
        var bindings = VkVertexInputBindingDescription.calloc(VertexLayout.bindings(key, generic), stack);
        for (int i = 0; i < bindings.limit(); i++) {
            bindings.get(i).set(i, VertexLayout.stride(key, i), VertexLayout.inputRate(key, i));
        }
        var attributes = VkVertexInputAttributeDescription.calloc(PipelineKey.ATTRIBUTES, stack);
        for (int i = 0; i < PipelineKey.ATTRIBUTES; i++) {
            if (generic || VertexLayout.has(key, i)) {
                attributes
                        .get()
                        .set(i, VertexLayout.binding(key, i), VertexLayout.format(key, i), VertexLayout.offset(key, i));
            }
        }
        return VkPipelineVertexInputStateCreateInfo.calloc(stack)
                .sType$Default()
                .pVertexBindingDescriptions(bindings)
                .pVertexAttributeDescriptions(attributes.flip());
    }

    private VkPipelineRasterizationStateCreateInfo rasterization() {
        var state = VkPipelineRasterizationStateCreateInfo.calloc(stack)
                .sType$Default()
                .polygonMode(Rasterizing.polygonMode(key))
                .frontFace(VK_FRONT_FACE_CLOCKWISE)
                .lineWidth(1);
        // A library has no topology yet, and most lines are single-sampled.
        int lineMode =
                key.has(KeyField.TOPOLOGY) ? Rasterizing.lineMode(key) : VK_LINE_RASTERIZATION_MODE_BRESENHAM_EXT;
        if (lineMode == VK_LINE_RASTERIZATION_MODE_BRESENHAM_EXT && gpu.has(Option.BRESENHAM_LINES)) {
            state.pNext(VkPipelineRasterizationLineStateCreateInfoEXT.calloc(stack)
                    .sType$Default()
                    .lineRasterizationMode(lineMode));
        }
        return state;
    }

    private VkPipelineMultisampleStateCreateInfo multisampling() {
        return VkPipelineMultisampleStateCreateInfo.calloc(stack)
                .sType$Default()
                .rasterizationSamples(1 << key.get(KeyField.SAMPLES))
                .alphaToCoverageEnable(key.has(KeyField.ALPHA_TO_COVERAGE))
                .pSampleMask(key.has(KeyField.MASKED_SAMPLES) ? stack.ints(~key.get(KeyField.MASKED_SAMPLES)) : null);
    }

    private VkPipelineColorBlendStateCreateInfo blending() {
        var states = VkPipelineColorBlendAttachmentState.calloc(Blending.attachments(key), stack);
        for (int i = 0; i < states.limit(); i++) {
            int target = Blending.leader(key, i, gpu.has(Option.INDEPENDENT_BLEND));
            states.get(i)
                    .blendEnable(Blending.enabled(key, target))
                    .srcColorBlendFactor(Blending.source(key, Blending.COLOR))
                    .dstColorBlendFactor(Blending.destination(key, Blending.COLOR))
                    .colorBlendOp(Blending.operation(key, Blending.COLOR))
                    .srcAlphaBlendFactor(Blending.source(key, Blending.ALPHA))
                    .dstAlphaBlendFactor(Blending.destination(key, Blending.ALPHA))
                    .alphaBlendOp(Blending.operation(key, Blending.ALPHA))
                    .colorWriteMask(Blending.writeMask(key, target));
        }
        return VkPipelineColorBlendStateCreateInfo.calloc(stack).sType$Default().pAttachments(states);
    }

    private VkPipelineRenderingCreateInfo targets() {
        IntBuffer colors = stack.callocInt(Blending.attachments(key));
        for (int i = 0; i < colors.limit(); i++) {
            StorageFormat format = Formats.ofKeyValue(key.get(KeyField.TARGET_FORMAT, i));
            if (format != null) {
                colors.put(i, Formats.of(format, (key.get(KeyField.TARGET_SRGB) >> i & 1) != 0));
            }
        }
        var targets = VkPipelineRenderingCreateInfo.calloc(stack)
                .sType$Default()
                .colorAttachmentCount(colors.limit())
                .pColorAttachmentFormats(colors);
        StorageFormat depth = Formats.ofKeyValue(key.get(KeyField.DEPTH_FORMAT));
        if (depth != null) {
            targets.depthAttachmentFormat(Formats.of(depth))
                    .stencilAttachmentFormat(depth.hasStencil() ? Formats.of(depth) : VK_FORMAT_UNDEFINED);
        }
        return targets;
    }
}
