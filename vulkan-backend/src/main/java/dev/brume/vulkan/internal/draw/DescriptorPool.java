package dev.brume.vulkan.internal.draw;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import java.nio.LongBuffer;
import java.util.function.IntSupplier;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** A pool for descriptor sets, which lives as long as the context. One thread. */
final class DescriptorPool {
    private final VkDevice device;
    private final long handle;
    private final int sets;
    private final int descriptors;
    private final LongBuffer layouts = BufferUtils.createLongBuffer(1);
    private final LongBuffer result = BufferUtils.createLongBuffer(1);
    private final VkDescriptorSetAllocateInfo allocateInfo = VkDescriptorSetAllocateInfo.create();
    private final IntSupplier allocateCall;
    private final IntSupplier resetCall;
    private int usedSets;
    private int usedDescriptors;

    /** The serial of the last submission that may use its sets. */
    long lastUse;

    DescriptorPool(VulkanContext context, int type, int sets, int descriptors) {
        this(context, sets, descriptors, new int[] {type});
    }

    /** Creates a pool with so many descriptors of each of several types. */
    DescriptorPool(VulkanContext context, int sets, int descriptors, int[] types) {
        this.device = context.device();
        this.sets = sets;
        this.descriptors = descriptors;
        try (MemoryStack stack = stackPush()) {
            var sizes = VkDescriptorPoolSize.calloc(types.length, stack);
            for (int i = 0; i < types.length; i++) {
                sizes.get(i).set(types[i], descriptors);
            }
            var info = VkDescriptorPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .maxSets(sets)
                    .pPoolSizes(sizes);
            handle = context.own(
                    "vkCreateDescriptorPool",
                    out -> vkCreateDescriptorPool(device, info, null, out),
                    VK10::vkDestroyDescriptorPool);
        }
        allocateInfo.sType$Default().descriptorPool(handle).pSetLayouts(layouts);
        allocateCall = () -> vkAllocateDescriptorSets(device, allocateInfo, result);
        resetCall = () -> vkResetDescriptorPool(device, handle, 0);
    }

    boolean hasRoomFor(int descriptorCount) {
        return usedSets < sets && usedDescriptors + descriptorCount <= descriptors;
    }

    long allocate(long layout, int descriptorCount) {
        layouts.put(0, layout);
        Vk.call("vkAllocateDescriptorSets", allocateCall);
        usedSets++;
        usedDescriptors += descriptorCount;
        return result.get(0);
    }

    void reset() {
        Vk.call("vkResetDescriptorPool", resetCall);
        usedSets = 0;
        usedDescriptors = 0;
    }

    /** Points one binding of a set at the start of a buffer. */
    void write(long set, int binding, int type, VulkanBuffer buffer, long size) {
        try (MemoryStack stack = stackPush()) {
            var write = VkWriteDescriptorSet.calloc(1, stack)
                    .sType$Default()
                    .dstSet(set)
                    .dstBinding(binding)
                    .descriptorCount(1)
                    .descriptorType(type)
                    .pBufferInfo(VkDescriptorBufferInfo.calloc(1, stack)
                            .buffer(buffer.handle)
                            .range(size));
            vkUpdateDescriptorSets(device, write, null);
        }
    }
}
