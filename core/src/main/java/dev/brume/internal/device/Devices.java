package dev.brume.internal.device;

import dev.brume.DeviceBuilder;
import dev.brume.PresentParameters;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.BackendProvider;
import java.util.ServiceLoader;

/** Joins a backend to the device's builder. */
public final class Devices {
    private Devices() {}

    /** Begins a device on backends from {@code provider}. */
    public static DeviceBuilder builder(BackendProvider provider, int width, int height) {
        return new DeviceSettings(provider, PresentParameters.of(width, height));
    }

    /** Returns the headless backend on the class path or module path. */
    public static BackendProvider installedBackend() {
        return ServiceLoader.load(BackendProvider.class, Devices.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> Errors.unavailable(
                        "Brume.headless: no backend is installed; add the dependency dev.brume:brume-vulkan"));
    }
}
