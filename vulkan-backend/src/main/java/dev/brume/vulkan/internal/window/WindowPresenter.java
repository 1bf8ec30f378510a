package dev.brume.vulkan.internal.window;

import static dev.brume.D3D9.*;
import static org.lwjgl.system.MemoryStack.stackPush;

import dev.brume.vulkan.VulkanWindow;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.Presenter;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.memory.VulkanImage;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/** Keeps a swapchain that suits the window's size and the vsync setting. Belongs to the backend's calling thread. */
final class WindowPresenter implements Presenter {
    private final Parts parts;
    private final VulkanWindow window;
    private final WindowSurface surface;
    private @Nullable Swapchain swapchain;
    private @Nullable Wish current;

    private record Wish(int width, int height, boolean vsync) {}

    WindowPresenter(Parts parts, VulkanWindow window, long surface) {
        this.parts = parts;
        this.window = window;
        this.surface = new WindowSurface(parts.context, surface);
        parts.context.onClose(this::dropSwapchain);
    }

    @Override
    public void present(VulkanImage backBuffer, int interval) {
        // The frame's draws need not wait for the window to have an image free.
        parts.submissions.submit();
        Wish wish = new Wish(window.width(), window.height(), interval != D3DPRESENT_INTERVAL_IMMEDIATE);
        if (wish.width > 0 && wish.height > 0 && !show(backBuffer, wish)) {
            // A window that is resized all the time can outdate the next swapchain too, and then misses a frame.
            show(backBuffer, wish);
        }
    }

    private boolean show(VulkanImage backBuffer, Wish wish) {
        if (swapchain == null || swapchain.isOutdated() || !wish.equals(current)) {
            parts.submissions.finish();
            dropSwapchain();
            swapchain = createSwapchain(wish);
            current = wish;
        }
        return swapchain == null || swapchain.show(backBuffer);
    }

    private @Nullable Swapchain createSwapchain(Wish wish) {
        try (MemoryStack stack = stackPush()) {
            VkSwapchainCreateInfoKHR info = surface.describe(wish.width, wish.height, wish.vsync, stack);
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
}
