package dev.brume.vulkan.internal.window;

import static dev.brume.D3D9.D3DERR_DEVICELOST;
import static dev.brume.D3D9.D3DPRESENT_INTERVAL_IMMEDIATE;
import static org.lwjgl.system.MemoryStack.stackPush;

import dev.brume.D3DException;
import dev.brume.GammaRamp;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.vulkan.VulkanWindow;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.context.Cleanup;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/** Keeps a swapchain that suits the window's size and the vsync setting. Belongs to the backend's calling thread. */
final class WindowPresenter implements GpuWindow {
    private final Parts parts;
    private final VulkanWindow window;
    private final WindowSurface surface;
    private final GammaPass gamma;
    private final Cleanup ending;
    private @Nullable Swapchain swapchain;
    private int width;
    private int height;
    private boolean vsync;

    /** {@code ending} runs at {@link #close}, and must run when the backend closes. */
    WindowPresenter(Parts parts, VulkanWindow window, long surface, Cleanup ending) {
        this.parts = parts;
        this.window = window;
        this.surface = new WindowSurface(parts.context, surface);
        this.ending = ending;
        gamma = new GammaPass(parts, this.surface.format());
        ending.add(gamma::release);
        ending.add(this::dropSwapchain);
    }

    @Override
    public int width() {
        return window.width();
    }

    @Override
    public int height() {
        return window.height();
    }

    @Override
    public void present(GpuImage picture, int interval, GammaRamp ramp) {
        ImageRegion shown = gamma.apply(picture, ramp);
        parts.pipelines.endFrame();
        // The frame's draws need not wait for the window to have an image free.
        parts.submissions.submit();
        // A window that is resized all the time can outdate the next swapchain too, and then misses a frame.
        if (!show(shown, interval)) {
            show(shown, interval);
        }
        parts.submissions.submit();
    }

    /** Returns false if the swapchain turned out to be out of date. */
    private boolean show(ImageRegion picture, int interval) {
        int newWidth = width();
        int newHeight = height();
        boolean newVsync = interval != D3DPRESENT_INTERVAL_IMMEDIATE;
        if (newWidth <= 0 || newHeight <= 0) {
            return true;
        }
        if (swapchain == null
                || swapchain.isOutdated()
                || newWidth != width
                || newHeight != height
                || newVsync != vsync) {
            parts.submissions.finish();
            dropSwapchain();
            width = newWidth;
            height = newHeight;
            vsync = newVsync;
            swapchain = createSwapchain();
        }
        return swapchain == null || swapchain.show(picture);
    }

    private @Nullable Swapchain createSwapchain() {
        try (MemoryStack stack = stackPush()) {
            VkSwapchainCreateInfoKHR info = surface.describe(width, height, vsync, stack);
            if (info.imageExtent().width() == 0 || info.imageExtent().height() == 0) {
                return null;
            }
            Cleanup cleanup = new Cleanup();
            return cleanup.unlessDone(() -> new Swapchain(parts, info, surface.format(), cleanup));
        }
    }

    private void dropSwapchain() {
        if (swapchain != null) {
            swapchain.close();
            swapchain = null;
        }
    }

    @Override
    public void close() {
        try (ending) {
            if (swapchain != null) {
                parts.submissions.await(swapchain.lastUse());
            }
        } catch (D3DException e) {
            // The work that was left uses images that are gone now, so it must never be submitted.
            throw new D3DException(D3DERR_DEVICELOST, "close: a window's last frame failed; call reset to go on", e);
        }
    }
}
