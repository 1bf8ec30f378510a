package dev.brume.vulkan.internal.window;

import static org.lwjgl.vulkan.KHRSwapchain.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.KHRSurface;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkPresentInfoKHR;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/** One {@code VkSwapchainKHR}, with its images and semaphores. Owned by {@link WindowPresenter}. */
final class Swapchain implements AutoCloseable {
    /** A compositor may give a hidden window no image at all; then the frame is not shown. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Parts parts;
    private final VulkanContext context;
    private final Cleanup cleanup;
    private final long handle;
    private final List<Frame> frames = new ArrayList<>();
    private final Deque<Arrival> arrivals = new ArrayDeque<>();
    private final ImageRegion whole = new ImageRegion();
    private final int[] acquiredIndex = {0};
    private final IntBuffer presentedIndex = BufferUtils.createIntBuffer(1);
    private final LongBuffer drawn = BufferUtils.createLongBuffer(1);
    private final LongBuffer self = BufferUtils.createLongBuffer(1);
    private final VkPresentInfoKHR presentInfo = VkPresentInfoKHR.create();
    private final IntSupplier acquireCall = this::acquire;
    private final IntSupplier presentCall = this::queuePresent;
    private boolean outdated;
    /** Some surfaces call every swapchain suboptimal, and then a new one would gain nothing. */
    private boolean wasOptimal;

    /** An image, and the semaphore that its presentation waits for, which is free once the image comes back. */
    private record Frame(VulkanImage image, long drawn) {}

    /** A semaphore for an acquisition, which is free once the submission that waited for it is finished. */
    private static final class Arrival {
        final long semaphore;
        long serial;

        Arrival(long semaphore) {
            this.semaphore = semaphore;
        }
    }

    Swapchain(Parts parts, VkSwapchainCreateInfoKHR info, StorageFormat format, Cleanup cleanup) {
        this.parts = parts;
        this.context = parts.context;
        this.cleanup = cleanup;
        handle = own(
                "vkCreateSwapchainKHR",
                out -> vkCreateSwapchainKHR(context.device(), info, null, out),
                KHRSwapchain::vkDestroySwapchainKHR);
        VkExtent2D size = info.imageExtent();
        // An opaque window ignores alpha, so a back buffer without it can be copied as it is.
        int channels = info.compositeAlpha() == KHRSurface.VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR ? 3 : 4;
        ImageDesc desc =
                new ImageDesc(TextureType.FLAT, format, channels, size.width(), size.height(), 1, 1, 1, false, false);
        for (long imageHandle : images()) {
            VulkanImage image = parts.allocator.borrow(desc, imageHandle, info.imageUsage(), false);
            cleanup.add(() -> parts.allocator.release(image));
            frames.add(new Frame(image, semaphore()));
            arrivals.add(new Arrival(semaphore()));
        }
        presentInfo
                .sType$Default()
                .pWaitSemaphores(drawn)
                .swapchainCount(1)
                .pSwapchains(self.put(0, handle))
                .pImageIndices(presentedIndex);
    }

    private long[] images() {
        int[] count = {0};
        Vk.call("vkGetSwapchainImagesKHR", () -> vkGetSwapchainImagesKHR(context.device(), handle, count, null));
        long[] images = new long[count[0]];
        Vk.call("vkGetSwapchainImagesKHR", () -> vkGetSwapchainImagesKHR(context.device(), handle, count, images));
        return images;
    }

    private long semaphore() {
        VkSemaphoreCreateInfo info = VkSemaphoreCreateInfo.create().sType$Default();
        return own(
                "vkCreateSemaphore",
                out -> vkCreateSemaphore(context.device(), info, null, out),
                VK10::vkDestroySemaphore);
    }

    private long own(String name, ToIntFunction<LongBuffer> create, VulkanContext.Destroyer destroyer) {
        long object = Vk.create(name, create);
        cleanup.add(() -> context.destroy(destroyer, object));
        return object;
    }

    /** Returns whether the swapchain no longer suits its surface, or a failure left it in an unknown state. */
    boolean isOutdated() {
        return outdated;
    }

    /** Returns the serial of the last submission that uses one of the images. */
    long lastUse() {
        return arrivals.getLast().serial;
    }

    /** Shows an image, scaled to fit. Returns false if the swapchain turned out to be out of date before that. */
    boolean show(ImageRegion picture) {
        Submissions submissions = parts.submissions;
        Arrival arrival = arrivals.element();
        submissions.await(arrival.serial);
        submissions.commands();
        outdated = true;
        int acquired = Vk.attempt("vkAcquireNextImageKHR", acquireCall);
        if (acquired == VK_ERROR_OUT_OF_DATE_KHR) {
            return false;
        }
        if (Vk.check("vkAcquireNextImageKHR", acquired) == VK_TIMEOUT || acquired == VK_NOT_READY) {
            outdated = false;
            return true;
        }
        submissions.transfersWaitFor(arrival.semaphore);
        arrival.serial = submissions.mark();
        arrivals.add(arrivals.remove());

        Frame frame = frames.get(acquiredIndex[0]);
        frame.image.takeOver(VK_IMAGE_LAYOUT_UNDEFINED);
        parts.blits.blit(picture, whole.setLevel(frame.image, 0, 0), true);
        parts.passes.end();
        parts.states.handOver(frame.image, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
        submissions.submit(frame.drawn);
        int presented = present(acquiredIndex[0], frame.drawn);
        boolean optimal = acquired == VK_SUCCESS && presented == VK_SUCCESS;
        outdated = presented == VK_ERROR_OUT_OF_DATE_KHR || (wasOptimal && !optimal);
        wasOptimal |= optimal;
        return true;
    }

    private int acquire() {
        return vkAcquireNextImageKHR(
                context.device(), handle, PATIENCE_NANOS, arrivals.element().semaphore, VK_NULL_HANDLE, acquiredIndex);
    }

    private int present(int index, long semaphore) {
        presentedIndex.put(0, index);
        drawn.put(0, semaphore);
        int result = context.onQueue("vkQueuePresentKHR", presentCall);
        return result == VK_ERROR_OUT_OF_DATE_KHR ? result : Vk.check("vkQueuePresentKHR", result);
    }

    private int queuePresent() {
        return vkQueuePresentKHR(context.queue(), presentInfo);
    }

    /** Destroys the swapchain. No unsubmitted work may use it. */
    @Override
    public void close() {
        // Core Vulkan has no other way to learn that a presentation is done with its semaphore. A window's queue is
        // Brume's own, and if the wait fails the device is lost, so that nothing is in use either.
        vkQueueWaitIdle(context.queue());
        cleanup.close();
    }
}
