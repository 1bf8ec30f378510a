package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.SamplerKind;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.SamplerPlan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/**
 * The descriptor sets of samplers. A set is written once, and found again by what it holds until its pool is full; a
 * full pool is reset when its last submission is finished. A set whose image was released is never found, as no draw
 * names that image again. Owned by {@link SamplerBinder}.
 */
final class SamplerSets {
    private static final int TABLE_BITS = 11;
    private static final int SETS_PER_POOL = 1 << (TABLE_BITS - 1);
    private static final int DESCRIPTORS_PER_POOL = SETS_PER_POOL * PipelineKey.STAGES;

    private static final int MOST_BINDINGS = Breadth.WIDEST.bindings();
    private static final int TYPE = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;

    private final VulkanContext context;
    private final Submissions submissions;
    private final Samplers samplers;
    private final Placeholders placeholders;
    private final Deque<DescriptorPool> fullPools = new ArrayDeque<>();
    private final SamplerBindings[] contents = new SamplerBindings[1 << TABLE_BITS];
    private final @Nullable SamplerPlan[] plans = new SamplerPlan[1 << TABLE_BITS];
    private final long[] sets = new long[1 << TABLE_BITS];
    private DescriptorPool pool;

    private final VkWriteDescriptorSet.Buffer writeInfos = VkWriteDescriptorSet.create(MOST_BINDINGS);
    private final VkWriteDescriptorSet[] writes = writeInfos.stream().toArray(VkWriteDescriptorSet[]::new);
    private final VkDescriptorImageInfo.Buffer[] images = new VkDescriptorImageInfo.Buffer[MOST_BINDINGS];

    SamplerSets(VulkanContext context, Submissions submissions, Placeholders placeholders) {
        this.placeholders = placeholders;
        this.context = context;
        this.submissions = submissions;
        samplers = new Samplers(context);
        pool = new DescriptorPool(context, TYPE, SETS_PER_POOL, DESCRIPTORS_PER_POOL);
        for (int i = 0; i < MOST_BINDINGS; i++) {
            images[i] = VkDescriptorImageInfo.create(1);
            writes[i].sType$Default().descriptorCount(1).descriptorType(TYPE).pImageInfo(images[i]);
        }
    }

    /** Starts afresh if the samplers run out, which only a program that sweeps through LOD biases brings about. */
    void makeRoom() {
        if (samplers.isFull()) {
            submissions.finish();
            samplers.clear();
            Arrays.fill(sets, VK_NULL_HANDLE);
        }
    }

    long get(SamplerBindings bindings, @Nullable SamplerPlan plan, long layout) {
        int slot = find(bindings, plan);
        if (sets[slot] != VK_NULL_HANDLE) {
            return sets[slot];
        }
        int count =
                plan == null ? Integer.bitCount(bindings.mask) : plan.sources().size();
        if (!pool.hasRoomFor(count)) {
            nextPool();
            slot = find(bindings, plan);
        }
        long set = pool.allocate(layout, count);
        if (plan == null) {
            describe(set, bindings);
        } else {
            describe(set, bindings, plan);
        }
        vkUpdateDescriptorSets(context.device(), writeInfos.limit(count), null);
        sets[slot] = set;
        plans[slot] = plan;
        if (contents[slot] == null) {
            contents[slot] = new SamplerBindings();
        }
        contents[slot].set(bindings);
        return set;
    }

    @SuppressWarnings("ReferenceEquality") // Equal plans are one object.
    private int find(SamplerBindings bindings, @Nullable SamplerPlan plan) {
        int slot = bindings.hash() >>> (Integer.SIZE - TABLE_BITS);
        while (sets[slot] != VK_NULL_HANDLE && !(plans[slot] == plan && contents[slot].sameAs(bindings))) {
            slot = (slot + 1) % sets.length;
        }
        return slot;
    }

    private void nextPool() {
        DescriptorPool next;
        if (!fullPools.isEmpty() && submissions.isFinished(fullPools.element().lastUse)) {
            fullPools.element().reset();
            next = fullPools.remove();
        } else {
            next = new DescriptorPool(context, TYPE, SETS_PER_POOL, DESCRIPTORS_PER_POOL);
        }
        pool.lastUse = submissions.mark();
        fullPools.add(pool);
        pool = next;
        Arrays.fill(sets, VK_NULL_HANDLE);
    }

    private void describe(long set, SamplerBindings bindings) {
        int count = 0;
        for (int rest = bindings.mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            describe(count++, set, sampler, image(bindings, sampler), bindings.states[sampler]);
        }
    }

    private void describe(long set, SamplerBindings bindings, SamplerPlan plan) {
        for (int binding = 0; binding < plan.sources().size(); binding++) {
            int sampler = plan.sources().get(binding).sampler();
            SamplerKind kind = plan.sources().get(binding).kind();
            if ((bindings.mask >> sampler & 1) != 0 && kindOf(bindings, sampler) == kind) {
                describe(binding, set, binding, image(bindings, sampler), bindings.states[sampler]);
            } else {
                describe(binding, set, binding, placeholders.image(kind), Placeholders.state(kind));
            }
        }
    }

    private void describe(int write, long set, int binding, VulkanImage image, long state) {
        images[write]
                .imageView(image.sampledView(state))
                .imageLayout(image.sampling().layout)
                .sampler(samplers.get(state));
        writes[write].dstSet(set).dstBinding(binding);
    }

    private static VulkanImage image(SamplerBindings bindings, int sampler) {
        return (VulkanImage) Objects.requireNonNull(bindings.images[sampler]);
    }

    private static SamplerKind kindOf(SamplerBindings bindings, int sampler) {
        return SamplerKind.of(
                image(bindings, sampler).desc().type().code(), SamplerField.COMPARE.of(bindings.states[sampler]) != 0);
    }
}
