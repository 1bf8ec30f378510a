package dev.brume.vulkan;

import dev.brume.DeviceBuilder;
import java.util.List;
import org.lwjgl.vulkan.VkInstance;

/**
 * A window of any toolkit, as far as Brume needs to know it. The application creates the window, handles its events, and
 * destroys it after it has closed the device, or the additional swap chain that it gave the window to.
 *
 * <p>Brume calls these methods from within {@link DeviceBuilder#create}, {@link DeviceBuilder#adapter},
 * {@link BrumeVulkan#createAdditionalSwapChain}, {@code present} and {@code reset}, on the thread that makes that call.
 */
public interface VulkanWindow {
    /** Returns the instance extensions that {@link #createSurface} needs, such as {@code VK_KHR_xcb_surface}. */
    List<String> instanceExtensions();

    /**
     * Creates a {@code VkSurfaceKHR} for the window, without allocation callbacks. Brume owns and destroys it. After a
     * device loss this is called again, with a new instance.
     *
     * @return the surface, or 0 if there can be none
     */
    long createSurface(VkInstance instance);

    /** Returns the width of the window's drawing area now, in pixels; 0 while it is minimised. */
    int width();

    /** Returns the height of the window's drawing area now, in pixels; 0 while it is minimised. */
    int height();
}
