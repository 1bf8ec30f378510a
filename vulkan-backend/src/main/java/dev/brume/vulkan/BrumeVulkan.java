package dev.brume.vulkan;

import dev.brume.Brume;
import dev.brume.DeviceBuilder;
import dev.brume.PresentParameters;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.Devices;
import dev.brume.vulkan.internal.window.WindowProvider;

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
}
