package dev.brume.vulkan.internal.context;

import static org.lwjgl.vulkan.VK13.*;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.KHRSwapchain;

/**
 * Makes Vulkan calls fail, for tests. A call that fails in this way never reaches the driver. Faults apply to all
 * devices and threads of the process.
 */
public final class Faults {
    private static volatile @Nullable Plan plan;

    private Faults() {}

    /** A way to fail. */
    public enum Kind {
        /** Gives {@code D3DERR_OUTOFVIDEOMEMORY}. */
        OUT_OF_DEVICE_MEMORY(VK_ERROR_OUT_OF_DEVICE_MEMORY),
        /** Gives {@code E_OUTOFMEMORY}. */
        OUT_OF_HOST_MEMORY(VK_ERROR_OUT_OF_HOST_MEMORY),
        /** Gives {@code D3DERR_DEVICELOST}. */
        DEVICE_LOST(VK_ERROR_DEVICE_LOST),
        /** Gives {@code D3DERR_DRIVERINTERNALERROR}; meant for {@code vkCreateGraphicsPipelines}. */
        FAILED_COMPILE(VK_ERROR_UNKNOWN),
        /** Outdates a swapchain; meant for {@code vkAcquireNextImageKHR} and {@code vkQueuePresentKHR}. */
        OUT_OF_DATE(KHRSwapchain.VK_ERROR_OUT_OF_DATE_KHR);

        private final int result;

        Kind(int result) {
            this.result = result;
        }
    }

    private record Plan(String prefix, Kind kind, int skip, int times, AtomicLong seen) {}

    /**
     * Replaces the plan: of the calls whose name begins with {@code prefix}, {@code skip} succeed and the next
     * {@code times} fail. Useful names are {@code vmaCreateImage}, {@code vmaCreateBuffer}, {@code vkQueueSubmit2},
     * {@code vkWaitSemaphores} and {@code vkCreateGraphicsPipelines}; the empty prefix means any call.
     */
    public static void inject(String prefix, Kind kind, int skip, int times) {
        plan = new Plan(prefix, kind, skip, times, new AtomicLong());
    }

    /** Ends the plan, and returns how many calls it failed. */
    public static int clear() {
        Plan ended = plan;
        plan = null;
        return ended == null ? 0 : (int) Math.max(0, Math.min(ended.times, ended.seen.get() - ended.skip));
    }

    /** Returns the result that a call is to have, or {@code VK_SUCCESS} to let it run. */
    static int resultOf(String call) {
        Plan current = plan;
        if (current == null || !call.startsWith(current.prefix)) {
            return VK_SUCCESS;
        }
        long position = current.seen.getAndIncrement() - current.skip;
        return position >= 0 && position < current.times ? current.kind.result : VK_SUCCESS;
    }
}
