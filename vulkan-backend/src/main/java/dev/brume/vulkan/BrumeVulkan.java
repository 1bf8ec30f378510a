package dev.brume.vulkan;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PresentParameters;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.BackendAccess;
import dev.brume.internal.device.Devices;
import dev.brume.vulkan.internal.VulkanBackend;
import dev.brume.vulkan.internal.context.DeviceFeatures;
import dev.brume.vulkan.internal.host.HostProvider;
import dev.brume.vulkan.internal.window.WindowProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;

/** Where a program starts that draws to a window, or inside its own Vulkan engine. For neither, see {@link Brume}. */
public final class BrumeVulkan {
    private BrumeVulkan() {}

    /**
     * Begins a device whose {@code present} shows the back buffer in a window.
     *
     * <p>The back buffer starts at the window's size. As in Direct3D, it is stretched to fit a window that has been
     * resized, until {@code reset} gives it the new size. While the window is minimised, frames are drawn and not shown.
     * {@link PresentParameters#presentationInterval} chooses vsync.
     */
    public static DeviceBuilder window(VulkanWindow window) {
        Errors.present("BrumeVulkan.window", "window", window);
        return Devices.builder(new WindowProvider(window), Math.max(1, window.width()), Math.max(1, window.height()));
    }

    /**
     * Gives a device that has a window one more, with back buffers of its own. It treats the window as {@link #window}
     * does. For another size of back buffer, close the chain and create a new one.
     *
     * @param window one of the same toolkit as the device's, which has no chain yet
     * @param parameters as for {@link Device#createAdditionalSwapChain}. Each chain with vsync waits for the display.
     */
    public static SwapChain createAdditionalSwapChain(
            Device device, VulkanWindow window, PresentParameters parameters, SwapOptions options) {
        String call = "BrumeVulkan.createAdditionalSwapChain";
        Errors.present(call, "window", window);
        if (!(Errors.present(call, "device", device) instanceof BackendAccess access)) {
            throw Errors.invalid("%s: the device is not Brume's own; pass what DeviceBuilder.create returned", call);
        }
        return access.createSwapChain(
                call, parameters, options, backend -> ((VulkanBackend) backend.itself()).openWindow(call, window));
    }

    /**
     * Adds what Brume needs to the description of an engine's device, just before {@code vkCreateDevice}: five features
     * that Vulkan 1.3 promises, and the optional features and extensions that Brume can use and the GPU has.
     *
     * <p>Flags are turned on in the structures that {@code deviceInfo} already has, and none is turned off. Further
     * structures, and the longer list of extensions, go on {@code stack}.
     *
     * @throws dev.brume.D3DException with {@code D3DERR_NOTAVAILABLE} if the GPU or its instance is older than Vulkan 1.3
     */
    public static void addRequirements(VkPhysicalDevice gpu, VkDeviceCreateInfo deviceInfo, MemoryStack stack) {
        String call = "BrumeVulkan.addRequirements";
        Errors.present(call, "deviceInfo", deviceInfo);
        Errors.present(call, "stack", stack);
        HostProvider.requireVersion(call, Errors.present(call, "gpu", gpu));
        DeviceFeatures.enable(gpu, DeviceFeatures.supported(gpu), deviceInfo, stack);
    }

    /**
     * Begins a device that works on an engine's Vulkan device and queue, and draws to the images that {@link #importImage}
     * lends it. It also has a back buffer of its own, of this size; its {@code present} ends a frame and shows nothing.
     * The host has chosen the GPU, so {@link DeviceBuilder#gpu} has no say.
     */
    public static DeviceBuilder hosted(VulkanHost host, int width, int height) {
        return Devices.builder(
                Errors.present("BrumeVulkan.hosted", "host", host).provider(), width, height);
    }

    /**
     * Lends the first level and layer of an engine's image to a hosted device, to draw to. Brume never destroys the image,
     * which must outlive the result. It cannot tell whether the description is true.
     *
     * @param image a {@code VkImage} of the host's device, with its memory bound
     * @param imageInfo what the image was created from; for a swapchain's image, the equivalent. Brume reads its type,
     *     format, extent, samples, tiling, usage and flags, and keeps no reference to it.
     */
    public static HostImage importImage(Device device, long image, VkImageCreateInfo imageInfo) {
        String call = "BrumeVulkan.importImage";
        if (image == VK_NULL_HANDLE) {
            throw Errors.invalid("%s: image is VK_NULL_HANDLE; pass a VkImage", call);
        }
        return HostImage.of(
                call, Errors.present(call, "device", device), image, Errors.present(call, "imageInfo", imageInfo));
    }
}
