package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.EXTExtendedDynamicState3.*;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.vkCmdSetVertexInputEXT;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.pipeline.Blending;
import dev.brume.vulkan.internal.pipeline.OpenState;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.Rasterizing;
import dev.brume.vulkan.internal.pipeline.VertexLayout;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkColorBlendEquationEXT;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription2EXT;
import org.lwjgl.vulkan.VkVertexInputBindingDescription2EXT;

/** Binds the pipeline, and sets the parts of the draw's key that a generic one leaves open. Owned by {@link Draws}. */
final class PipelineBinder {
    private static final int[] INPUT_BITS = KeyBuilder.bitsOf(KeyField.Role.INPUT);
    private static final int[] OUTPUT_BITS = KeyBuilder.bitsOf(KeyField.Role.OUTPUT);
    private static final int[] BLEND_BITS = KeyBuilder.bitsOf(KeyField.Role.BLEND);

    private final boolean independentBlend;
    private final VkVertexInputBindingDescription2EXT.Buffer bindingInfos =
            VkVertexInputBindingDescription2EXT.create(PipelineKey.STREAMS);
    private final VkVertexInputBindingDescription2EXT[] bindings =
            bindingInfos.stream().toArray(VkVertexInputBindingDescription2EXT[]::new);
    private final VkVertexInputAttributeDescription2EXT.Buffer attributeInfos =
            VkVertexInputAttributeDescription2EXT.create(PipelineKey.ATTRIBUTES);
    private final VkVertexInputAttributeDescription2EXT[] attributes =
            attributeInfos.stream().toArray(VkVertexInputAttributeDescription2EXT[]::new);
    private final VkColorBlendEquationEXT.Buffer equationInfos = VkColorBlendEquationEXT.create(PipelineKey.TARGETS);
    private final VkColorBlendEquationEXT[] equations = equationInfos.stream().toArray(VkColorBlendEquationEXT[]::new);
    private final IntBuffer enables = BufferUtils.createIntBuffer(PipelineKey.TARGETS);
    private final IntBuffer writeMasks = BufferUtils.createIntBuffer(PipelineKey.TARGETS);

    private long bound;

    /** What the bound pipeline leaves open. That state outlasts a change to a pipeline which leaves the same open. */
    private @Nullable OpenState open;

    /** The key whose open state the command buffer has. */
    private @Nullable PipelineKey lastKey;

    PipelineBinder(Gpu gpu) {
        independentBlend = gpu.has(Option.INDEPENDENT_BLEND);
    }

    void forget() {
        bound = VK_NULL_HANDLE;
        lastKey = null;
    }

    @SuppressWarnings("ReferenceEquality") // Keys are interned, and an equal one only costs a comparison.
    void bind(VkCommandBuffer commands, Pipeline pipeline, PipelineKey key) {
        if (pipeline.handle() != bound) {
            vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline.handle());
            bound = pipeline.handle();
            if (open == null || !open.sameAs(pipeline.open())) {
                open = pipeline.open();
                lastKey = null;
            }
        }
        if (pipeline.generic() && key != lastKey) {
            if (lastKey == null || !key.endsLike(lastKey, KeyField.ATTRIBUTE_TYPE)) {
                setOpenState(commands, pipeline.open(), lastKey, key);
            }
            lastKey = key;
        }
    }

    private void setOpenState(VkCommandBuffer commands, OpenState open, @Nullable PipelineKey old, PipelineKey key) {
        boolean outputDiffers = differs(old, key, OUTPUT_BITS);
        if (outputDiffers) {
            vkCmdSetPrimitiveTopology(commands, Rasterizing.topology(key));
            if (open.fill()) {
                vkCmdSetPolygonModeEXT(commands, Rasterizing.polygonMode(key));
            }
            if (open.lines()) {
                vkCmdSetLineRasterizationModeEXT(commands, Rasterizing.lineMode(key));
            }
        }
        if (open.input() && differs(old, key, INPUT_BITS)) {
            setVertexInput(commands, key);
        }
        if (open.blend() && (outputDiffers || differs(old, key, BLEND_BITS))) {
            setBlending(commands, key);
        }
    }

    private static boolean differs(@Nullable PipelineKey old, PipelineKey key, int[] bits) {
        if (old == null) {
            return true;
        }
        int difference = 0;
        for (int i = 0; i < bits.length; i++) {
            difference |= (old.word(i) ^ key.word(i)) & bits[i];
        }
        return difference != 0;
    }

    private void setVertexInput(VkCommandBuffer commands, PipelineKey key) {
        int count = VertexLayout.bindings(key, true);
        for (int i = 0; i < count; i++) {
            bindings[i]
                    .sType$Default()
                    .binding(i)
                    .stride(VertexLayout.stride(key, i))
                    .inputRate(VertexLayout.inputRate(key, i))
                    .divisor(1);
        }
        for (int i = 0; i < PipelineKey.ATTRIBUTES; i++) {
            attributes[i]
                    .sType$Default()
                    .location(i)
                    .binding(VertexLayout.binding(key, i))
                    .format(VertexLayout.format(key, i))
                    .offset(VertexLayout.offset(key, i));
        }
        vkCmdSetVertexInputEXT(commands, bindingInfos.limit(count), attributeInfos);
    }

    private void setBlending(VkCommandBuffer commands, PipelineKey key) {
        int count = Blending.attachments(key);
        enables.limit(count);
        writeMasks.limit(count);
        for (int i = 0; i < count; i++) {
            int target = Blending.leader(key, i, independentBlend);
            enables.put(i, Blending.enabled(key, target) ? VK_TRUE : VK_FALSE);
            writeMasks.put(i, Blending.writeMask(key, target));
            equations[i].set(
                    Blending.source(key, Blending.COLOR),
                    Blending.destination(key, Blending.COLOR),
                    Blending.operation(key, Blending.COLOR),
                    Blending.source(key, Blending.ALPHA),
                    Blending.destination(key, Blending.ALPHA),
                    Blending.operation(key, Blending.ALPHA));
        }
        vkCmdSetColorBlendEnableEXT(commands, 0, enables);
        vkCmdSetColorBlendEquationEXT(commands, 0, equationInfos.limit(count));
        vkCmdSetColorWriteMaskEXT(commands, 0, writeMasks);
    }
}
