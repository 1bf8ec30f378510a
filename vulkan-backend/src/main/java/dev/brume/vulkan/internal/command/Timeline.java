package dev.brume.vulkan.internal.command;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK12.vkSignalSemaphore;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.LongBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSemaphoreSignalInfo;
import org.lwjgl.vulkan.VkSemaphoreTypeCreateInfo;
import org.lwjgl.vulkan.VkSemaphoreWaitInfo;

/** The timeline semaphore whose value is the serial of the last finished submission. Owned by {@link Submissions}. */
final class Timeline {
    static final long FOREVER = -1;

    private final VkDevice device;
    private final long semaphore;
    private final LongBuffer semaphores = BufferUtils.createLongBuffer(1);
    private final LongBuffer value = BufferUtils.createLongBuffer(1);
    private final VkSemaphoreWaitInfo waitInfo = VkSemaphoreWaitInfo.create();
    private final LongBuffer peeked = BufferUtils.createLongBuffer(1);
    private final IntSupplier peekCall;
    private final IntSupplier pollCall;
    private final IntSupplier waitCall;
    private final AtomicLong submitted = new AtomicLong();
    private long finished;

    Timeline(VulkanContext context) {
        device = context.device();
        try (MemoryStack stack = stackPush()) {
            VkSemaphoreCreateInfo info = VkSemaphoreCreateInfo.calloc(stack)
                    .sType$Default()
                    .pNext(VkSemaphoreTypeCreateInfo.calloc(stack)
                            .sType$Default()
                            .semaphoreType(VK_SEMAPHORE_TYPE_TIMELINE));
            semaphore = context.own(
                    "vkCreateSemaphore", out -> vkCreateSemaphore(device, info, null, out), VK10::vkDestroySemaphore);
        }
        waitInfo.sType$Default()
                .semaphoreCount(1)
                .pSemaphores(semaphores.put(0, semaphore))
                .pValues(value);
        peekCall = () -> vkGetSemaphoreCounterValue(device, semaphore, peeked);
        pollCall = () -> vkGetSemaphoreCounterValue(device, semaphore, value);
        waitCall = () -> vkWaitSemaphores(device, waitInfo, FOREVER);
        // A host's device may be gone by the time of the exit, and is the host's to wait for.
        if (!context.isBorrowed()) {
            ExitWait.add(this);
            context.onClose(() -> ExitWait.remove(this));
        }
    }

    long semaphore() {
        return semaphore;
    }

    /** Returns the last serial known to be finished, without asking the driver. */
    long finished() {
        return finished;
    }

    /** Asks the driver for the last finished serial, and changes nothing that the other methods use. */
    long peek() {
        Vk.call("vkGetSemaphoreCounterValue", peekCall);
        return lastPeeked();
    }

    long lastPeeked() {
        return peeked.get(0);
    }

    void poll() {
        Vk.call("vkGetSemaphoreCounterValue", pollCall);
        finished = value.get(0);
    }

    void await(long serial) {
        if (serial > finished) {
            value.put(0, serial);
            Vk.call("vkWaitSemaphores", waitCall);
            finished = serial;
        }
    }

    /** Returns the serial of the last submission that the queue has taken. */
    long submitted() {
        return submitted.get();
    }

    /** Finishes the next submission without the queue, and returns the unchecked result. */
    int signalNext() {
        try (MemoryStack stack = stackPush()) {
            VkSemaphoreSignalInfo info = VkSemaphoreSignalInfo.calloc(stack)
                    .sType$Default()
                    .semaphore(semaphore)
                    .value(submitted() + 1);
            return vkSignalSemaphore(device, info);
        }
    }

    void countSubmission() {
        submitted.incrementAndGet();
    }

    /** Waits for all submissions, on any thread. The result does not matter: on a lost device all work counts as finished. */
    void drain(long timeoutNanos) {
        try (MemoryStack stack = stackPush()) {
            VkSemaphoreWaitInfo info = VkSemaphoreWaitInfo.calloc(stack)
                    .sType$Default()
                    .semaphoreCount(1)
                    .pSemaphores(stack.longs(semaphore))
                    .pValues(stack.longs(submitted()));
            vkWaitSemaphores(device, info, timeoutNanos);
        }
    }
}
