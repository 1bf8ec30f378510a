package dev.brume.vulkan.internal.command;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkQueryPoolCreateInfo;

/** Hands out Vulkan queries of one type, reset and ready, from pools that grow on demand. Owned by {@link Queries}. */
final class QuerySlots {
    private static final int POOL_SIZE = 128;

    private final VulkanContext context;
    private final int type;
    private final Deque<Slot> free = new ArrayDeque<>();

    record Slot(long pool, int index) {}

    QuerySlots(VulkanContext context, int type) {
        this.context = context;
        this.type = type;
    }

    Slot take() {
        if (free.isEmpty()) {
            grow();
        }
        return free.remove();
    }

    /** Returns the result of a slot whose submission is finished, and takes the slot back. */
    long redeem(Slot slot) {
        long[] result = {0};
        int flags = VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT;
        Vk.call(
                "vkGetQueryPoolResults",
                () -> vkGetQueryPoolResults(context.device(), slot.pool, slot.index, 1, result, Long.BYTES, flags));
        vkResetQueryPool(context.device(), slot.pool, slot.index, 1);
        free.add(slot);
        return result[0];
    }

    private void grow() {
        try (MemoryStack stack = stackPush()) {
            VkQueryPoolCreateInfo info = VkQueryPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .queryType(type)
                    .queryCount(POOL_SIZE);
            long pool = context.own(
                    "vkCreateQueryPool",
                    out -> vkCreateQueryPool(context.device(), info, null, out),
                    VK10::vkDestroyQueryPool);
            vkResetQueryPool(context.device(), pool, 0, POOL_SIZE);
            for (int index = 0; index < POOL_SIZE; index++) {
                free.add(new Slot(pool, index));
            }
        }
    }
}
