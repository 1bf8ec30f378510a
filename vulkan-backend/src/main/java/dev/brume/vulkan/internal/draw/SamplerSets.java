package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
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

    private static final int TYPE = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;

    private final VulkanContext context;
    private final Submissions submissions;
    private final Samplers samplers;
    private final Deque<DescriptorPool> fullPools = new ArrayDeque<>();
    private final SamplerBindings[] contents = new SamplerBindings[1 << TABLE_BITS];
    private final long[] sets = new long[1 << TABLE_BITS];
    private DescriptorPool pool;

    private final VkWriteDescriptorSet.Buffer writeInfos = VkWriteDescriptorSet.create(PipelineKey.SAMPLERS);
    private final VkWriteDescriptorSet[] writes = writeInfos.stream().toArray(VkWriteDescriptorSet[]::new);
    private final VkDescriptorImageInfo.Buffer[] images = new VkDescriptorImageInfo.Buffer[PipelineKey.SAMPLERS];

    SamplerSets(VulkanContext context, Submissions submissions) {
        this.context = context;
        this.submissions = submissions;
        samplers = new Samplers(context);
        pool = new DescriptorPool(context, TYPE, SETS_PER_POOL, DESCRIPTORS_PER_POOL);
        for (int i = 0; i < PipelineKey.SAMPLERS; i++) {
            images[i] = VkDescriptorImageInfo.create(1).imageLayout(ImageUse.SAMPLED.layout);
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

    long get(SamplerBindings bindings, long layout) {
        int slot = find(bindings);
        if (sets[slot] != VK_NULL_HANDLE) {
            return sets[slot];
        }
        if (!pool.hasRoomFor(Integer.bitCount(bindings.mask))) {
            nextPool();
            slot = find(bindings);
        }
        sets[slot] = write(bindings, layout);
        if (contents[slot] == null) {
            contents[slot] = new SamplerBindings();
        }
        contents[slot].set(bindings);
        return sets[slot];
    }

    private int find(SamplerBindings bindings) {
        int slot = bindings.hash() >>> (Integer.SIZE - TABLE_BITS);
        while (sets[slot] != VK_NULL_HANDLE && !contents[slot].sameAs(bindings)) {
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

    private long write(SamplerBindings bindings, long layout) {
        long set = pool.allocate(layout, Integer.bitCount(bindings.mask));
        int count = 0;
        for (int rest = bindings.mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            VulkanImage image = (VulkanImage) Objects.requireNonNull(bindings.images[sampler]);
            long state = bindings.states[sampler];
            images[count].imageView(image.sampledView(state)).sampler(samplers.get(state));
            writes[count++].dstSet(set).dstBinding(sampler);
        }
        vkUpdateDescriptorSets(context.device(), writeInfos.limit(count), null);
        return set;
    }
}
