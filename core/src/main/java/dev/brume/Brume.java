package dev.brume;

import dev.brume.internal.device.Devices;

/** Where a program starts. Devices in a window or inside a Vulkan engine start at {@code BrumeVulkan}. */
public final class Brume {
    private Brume() {}

    /** Begins a device that draws off screen, into a back buffer of this size, and needs no display. */
    public static DeviceBuilder headless(int width, int height) {
        return Devices.builder(Devices.installedBackend(), width, height);
    }
}
