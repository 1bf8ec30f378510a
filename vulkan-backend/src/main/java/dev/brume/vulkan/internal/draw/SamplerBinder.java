package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import java.nio.LongBuffer;
import java.util.Objects;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Makes a draw's images ready for sampling, and binds them. Belongs to the backend's calling thread. */
public final class SamplerBinder {
    private static final ImageDesc STAND_IN =
            new ImageDesc(TextureType.FLAT, StorageFormat.B8G8R8A8_UNORM, 4, 1, 1, 1, 1, 1, true, false);
    /** Point filtering of the base level. */
    static final long PLAIN_STATE = SamplerField.LOD_BIAS.with(SamplerField.BIAS_ZERO);

    private final ResourceStates states;
    private final Passes passes;
    private final SamplerSets sets;
    private final VulkanImage standIn;
    private final SamplerBindings completed = new SamplerBindings();
    private final SamplerBindings bound = new SamplerBindings();
    private final LongBuffer set = BufferUtils.createLongBuffer(1);
    private SamplerBindings wanted = completed;

    public SamplerBinder(
            VulkanContext context, Submissions submissions, Allocator allocator, ResourceStates states, Passes passes) {
        this.states = states;
        this.passes = passes;
        sets = new SamplerSets(context, submissions);
        standIn = allocator.image(STAND_IN);
    }

    void forget() {
        bound.mask = 0;
    }

    /** The first step of a draw: it may end the pass, gather barriers, or even submit. */
    void prepare(SamplerBindings bindings, Pipeline pipeline) {
        sets.makeRoom();
        wanted = bindings;
        int declared = pipeline.layout().samplerMask();
        if (declared != bindings.mask) {
            wanted = completed;
            completed.set(bindings);
            completed.mask = declared;
            for (int rest = declared & ~bindings.mask; rest != 0; rest &= rest - 1) {
                int sampler = Integer.numberOfTrailingZeros(rest);
                completed.images[sampler] = standIn;
                completed.states[sampler] = PLAIN_STATE;
            }
        }
        for (int rest = wanted.mask; rest != 0; rest &= rest - 1) {
            VulkanImage image =
                    (VulkanImage) Objects.requireNonNull(wanted.images[Integer.numberOfTrailingZeros(rest)]);
            if (image.use() != ImageUse.SAMPLED) {
                passes.end();
                states.use(image, ImageUse.SAMPLED);
            }
        }
    }

    /** Binds what {@link #prepare} was given. */
    void bind(VkCommandBuffer commands, int bindPoint, Pipeline pipeline) {
        if (wanted.mask != 0 && !bound.sameAs(wanted)) {
            set.put(0, sets.get(wanted, pipeline.layout().samplers()));
            vkCmdBindDescriptorSets(
                    commands, bindPoint, pipeline.layout().pipeline(), UniformBlock.SAMPLER_SET, set, null);
            bound.set(wanted);
        }
    }
}
