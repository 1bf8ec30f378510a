package dev.brume.vulkan.internal.window;

import static org.lwjgl.vulkan.KHRSurface.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.lwjgl.vulkan.VkSurfaceFormatKHR;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/** What a GPU can do with a surface, and the swapchain settings that follow. Owned by {@link WindowPresenter}. */
final class WindowSurface {
    /** None is sRGB: the back buffer's values are already encoded for the display, and a blit must not do it again. */
    private static final List<StorageFormat> FORMATS = List.of(
            StorageFormat.B8G8R8A8_UNORM,
            StorageFormat.R8G8B8A8_UNORM,
            StorageFormat.A2B10G10R10_UNORM_PACK32,
            StorageFormat.A2R10G10B10_UNORM_PACK32,
            StorageFormat.R5G6B5_UNORM_PACK16);
    /** The current width of a surface that takes its size from the swapchain. */
    private static final int ANY_SIZE = -1;

    private final VulkanContext context;
    private final VkPhysicalDevice gpu;
    private final long handle;
    private final StorageFormat format;

    WindowSurface(VulkanContext context, long handle) {
        this.context = context;
        this.gpu = context.gpu().handle();
        this.handle = handle;
        this.format = chooseFormat();
    }

    StorageFormat format() {
        return format;
    }

    /** Describes a swapchain for the surface as it is now. The extent is empty while there is nothing to show. */
    VkSwapchainCreateInfoKHR describe(int width, int height, boolean vsync, MemoryStack stack) {
        VkSurfaceCapabilitiesKHR can = VkSurfaceCapabilitiesKHR.calloc(stack);
        Vk.call(
                "vkGetPhysicalDeviceSurfaceCapabilitiesKHR",
                () -> vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, handle, can));
        if ((can.supportedUsageFlags() & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
            throw Errors.unavailable("present: this driver cannot copy to a window; choose another GPU");
        }
        int images = can.minImageCount() + 1;
        boolean upright = (can.supportedTransforms() & VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR) != 0;
        VkSwapchainCreateInfoKHR info = VkSwapchainCreateInfoKHR.calloc(stack)
                .sType$Default()
                .surface(handle)
                .minImageCount(can.maxImageCount() == 0 ? images : Math.min(images, can.maxImageCount()))
                .imageFormat(Formats.of(format))
                .imageColorSpace(VK_COLOR_SPACE_SRGB_NONLINEAR_KHR)
                .imageExtent(can.currentExtent())
                .imageArrayLayers(1)
                .imageUsage(VK_IMAGE_USAGE_TRANSFER_DST_BIT)
                .preTransform(upright ? VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR : can.currentTransform())
                .compositeAlpha(compositeAlpha(can.supportedCompositeAlpha()))
                .presentMode(vsync ? VK_PRESENT_MODE_FIFO_KHR : fastestMode())
                .clipped(true);
        if (can.currentExtent().width() == ANY_SIZE) {
            VkExtent2D least = can.minImageExtent();
            VkExtent2D most = can.maxImageExtent();
            info.imageExtent()
                    .width(Math.min(most.width(), Math.max(least.width(), width)))
                    .height(Math.min(most.height(), Math.max(least.height(), height)));
        }
        return info;
    }

    private static int compositeAlpha(int supported) {
        if ((supported & VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR) != 0) {
            return VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR;
        }
        // The highest bit leaves it to the window system, whose windows are opaque unless asked otherwise.
        return Integer.highestOneBit(supported);
    }

    private int fastestMode() {
        String call = "vkGetPhysicalDeviceSurfacePresentModesKHR";
        int[] count = {0};
        Vk.call(call, () -> vkGetPhysicalDeviceSurfacePresentModesKHR(gpu, handle, count, null));
        int[] modes = new int[count[0]];
        Vk.call(call, () -> vkGetPhysicalDeviceSurfacePresentModesKHR(gpu, handle, count, modes));
        return IntStream.of(VK_PRESENT_MODE_IMMEDIATE_KHR, VK_PRESENT_MODE_MAILBOX_KHR)
                .filter(wanted -> Arrays.stream(modes, 0, count[0]).anyMatch(mode -> mode == wanted))
                .findFirst()
                .orElse(VK_PRESENT_MODE_FIFO_KHR);
    }

    private StorageFormat chooseFormat() {
        String call = "vkGetPhysicalDeviceSurfaceFormatsKHR";
        int[] count = {0};
        Vk.call(call, () -> vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, handle, count, null));
        VkSurfaceFormatKHR.Buffer offered = VkSurfaceFormatKHR.create(count[0]);
        Vk.call(call, () -> vkGetPhysicalDeviceSurfaceFormatsKHR(gpu, handle, count, offered));
        return FORMATS.stream()
                .filter(wanted -> context.info().can(wanted, GpuInfo.BLIT))
                .filter(wanted -> offered.stream()
                        .anyMatch(offer -> offer.format() == Formats.of(wanted)
                                && offer.colorSpace() == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR))
                .findFirst()
                .orElseThrow(() -> Errors.unavailable(
                        "create: the window offers none of the formats %s; choose another GPU", FORMATS));
    }
}
