package dev.brume.vulkan.internal.command;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;

/** The command buffers of one submission: the primary one, and a secondary one for the inside of each pass. */
final class CommandPool {
    final VkCommandBuffer primary;

    private final VkDevice device;
    private final long handle;
    private final List<VkCommandBuffer> secondaries = new ArrayList<>();
    private final IntSupplier resetCall;
    private int used;

    CommandPool(VulkanContext context) {
        device = context.device();
        try (MemoryStack stack = stackPush()) {
            VkCommandPoolCreateInfo info = VkCommandPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(VK_COMMAND_POOL_CREATE_TRANSIENT_BIT)
                    .queueFamilyIndex(context.gpu().queueFamily());
            handle = context.own(
                    "vkCreateCommandPool",
                    out -> vkCreateCommandPool(device, info, null, out),
                    VK10::vkDestroyCommandPool);
        }
        primary = allocate(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
        resetCall = () -> vkResetCommandPool(device, handle, 0);
    }

    private VkCommandBuffer allocate(int level) {
        try (MemoryStack stack = stackPush()) {
            VkCommandBufferAllocateInfo info = VkCommandBufferAllocateInfo.calloc(stack)
                    .sType$Default()
                    .commandPool(handle)
                    .level(level)
                    .commandBufferCount(1);
            PointerBuffer out = stack.mallocPointer(1);
            Vk.call("vkAllocateCommandBuffers", () -> vkAllocateCommandBuffers(device, info, out));
            return new VkCommandBuffer(out.get(0), device);
        }
    }

    /** Makes all buffers ready to begin. The GPU must have finished with them. */
    void reset() {
        Vk.call("vkResetCommandPool", resetCall);
        used = 0;
    }

    VkCommandBuffer nextSecondary() {
        if (used == secondaries.size()) {
            secondaries.add(allocate(VK_COMMAND_BUFFER_LEVEL_SECONDARY));
        }
        return secondaries.get(used++);
    }
}
