package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.SamplerPlan;
import java.nio.LongBuffer;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Binds a draw's images. Belongs to the backend's calling thread. */
public final class SamplerBinder {
    /** Point filtering of the base level. */
    static final long PLAIN_STATE = SamplerField.LOD_BIAS.with(SamplerField.BIAS_ZERO);

    private final SamplerSets sets;
    private final Placeholders placeholders;
    private final SamplerBindings bound = new SamplerBindings();
    private final LongBuffer set = BufferUtils.createLongBuffer(1);
    private @Nullable SamplerPlan boundPlan;
    private boolean placeholdersRead;
    private SamplerBindings wanted = bound;

    public SamplerBinder(VulkanContext context, Submissions submissions, Allocator allocator) {
        placeholders = new Placeholders(allocator);
        sets = new SamplerSets(context, submissions, placeholders);
    }

    void forget() {
        bound.mask = 0;
        boundPlan = null;
        placeholdersRead = false;
    }

    /** The first step of a draw: it may submit. */
    void prepare(SamplerBindings bindings, Pipeline pipeline) {
        sets.makeRoom();
        wanted = bindings;
    }

    /** Binds what {@link #prepare} was given, and hands each image that is newly bound to {@code reader}. */
    @SuppressWarnings("ReferenceEquality") // Equal plans are one object.
    void bind(VkCommandBuffer commands, int bindPoint, Pipeline pipeline, Consumer<VulkanImage> reader) {
        SamplerPlan plan = pipeline.samplerPlan();
        if ((wanted.mask != 0 || plan != null) && (plan != boundPlan || !bound.sameAs(wanted))) {
            set.put(0, sets.get(wanted, plan, pipeline.layout().samplers()));
            vkCmdBindDescriptorSets(
                    commands, bindPoint, pipeline.layout().pipeline(), UniformBlock.SAMPLER_SET, set, null);
            bound.set(wanted);
            boundPlan = plan;
            for (int rest = wanted.mask; rest != 0; rest &= rest - 1) {
                reader.accept((VulkanImage) Objects.requireNonNull(wanted.images[Integer.numberOfTrailingZeros(rest)]));
            }
            if (plan != null && !placeholdersRead) {
                placeholdersRead = true;
                for (VulkanImage placeholder : placeholders.all()) {
                    reader.accept(placeholder);
                }
            }
        }
    }
}
