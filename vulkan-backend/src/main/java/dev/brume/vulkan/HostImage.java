package dev.brume.vulkan;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.BackendAccess;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.VulkanBackend;
import dev.brume.vulkan.internal.host.HostFormats;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.util.function.Function;
import org.lwjgl.vulkan.VkImageCreateInfo;

/**
 * An engine's colour or depth image, lent to a hosted device. It is with the engine at first; Brume may use it between
 * {@link #acquire} and {@link #release}, and refuses to at any other time.
 *
 * <p>The two calls record full barriers, and all work is on one queue, so the engine needs no semaphore or barrier of
 * its own. They are calls of the device, under its thread rules.
 */
public final class HostImage implements AutoCloseable {
    private final BackendAccess device;
    private final VulkanBackend backend;
    private final VulkanImage image;
    private final Surface surface;
    private boolean closed;

    private HostImage(BackendAccess device, VulkanBackend backend, VulkanImage image) {
        this.device = device;
        this.backend = backend;
        this.image = image;
        this.surface = device.adopt(image, HostFormats.direct3dFormat(image.desc()));
    }

    static HostImage of(String call, Device device, long handle, VkImageCreateInfo info) {
        if (!(device instanceof BackendAccess access)
                || !(access.withBackend(call, Function.identity()) instanceof VulkanBackend backend)
                || !backend.parts().context.isBorrowed()) {
            throw Errors.invalid(
                    "%s: the device has a Vulkan device of its own; create it with BrumeVulkan.hosted", call);
        }
        ImageDesc desc = HostFormats.describe(call, info, backend.info());
        boolean mutable = (info.flags() & VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT) != 0;
        VulkanImage image =
                access.withBackend(call, same -> backend.parts().allocator.borrow(desc, handle, info.usage(), mutable));
        return new HostImage(access, backend, image);
    }

    /** Returns the image as a surface, for {@code setRenderTarget}, {@code setDepthStencilSurface} or a copy. This object closes it. */
    public Surface surface() {
        return surface;
    }

    /**
     * Hands the image to Brume. All of the engine's earlier work on it must have been submitted to the queue.
     *
     * @param layout the {@code VkImageLayout} that this work leaves it in; {@code VK_IMAGE_LAYOUT_UNDEFINED} discards
     *     the contents
     */
    public void acquire(int layout) {
        run("HostImage.acquire", true, () -> image.takeOver(layout));
    }

    /**
     * Hands the image back, and submits Brume's work so far without waiting for it. Whatever the engine submits to the
     * queue afterwards sees the result.
     *
     * @param layout the {@code VkImageLayout} to leave it in, which the image's usage must allow
     */
    public void release(int layout) {
        if (layout == VK_IMAGE_LAYOUT_UNDEFINED || layout == VK_IMAGE_LAYOUT_PREINITIALIZED) {
            throw Errors.invalid(
                    "HostImage.release: layout is %d, which no image can be put in; pass that of its next use", layout);
        }
        run("HostImage.release", false, () -> {
            Parts parts = backend.parts();
            parts.passes.end();
            parts.states.handOver(image, layout);
            backend.submit();
        });
    }

    private void run(String call, boolean withOwner, Runnable step) {
        device.withBackend(call, current -> {
            if (closed || current != backend) {
                throw Errors.invalid("%s: the image was closed, or its device was lost; import it again", call);
            }
            if (image.isWithOwner() != withOwner) {
                throw Errors.invalid(
                        "%s: the image is with %s already; call acquire and release in turn",
                        call, withOwner ? "Brume" : "the host");
            }
            step.run();
            return this;
        });
    }

    /**
     * Ends the loan, and waits for Brume's own work on the image, so that the engine may destroy it. An image that is
     * still acquired is first released in {@code VK_IMAGE_LAYOUT_GENERAL}. Closing twice, or after the device, does nothing.
     */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        try {
            if (backend.isOpen() && !image.isWithOwner()) {
                release(VK_IMAGE_LAYOUT_GENERAL);
            }
            if (backend.isOpen()) {
                run("HostImage.close", true, () -> backend.await(image.lastUse));
            }
        } catch (D3DException e) {
            // On a lost device no work is left to wait for.
            if (e.code() != D3DERR_DEVICELOST) {
                throw e;
            }
        }
        closed = true;
        surface.close();
    }
}
