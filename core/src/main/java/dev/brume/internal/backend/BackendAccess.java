package dev.brume.internal.backend;

import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a backend's own public API needs of the {@link Device} in front of it. Every device implements this. */
public interface BackendAccess {
    /** Runs {@code action} as a call of the device named {@code call}, after all draws so far have reached the backend. */
    <T> T withBackend(String call, Function<Backend, T> action);

    /**
     * Returns a render target or depth surface of this {@code D3DFMT} over an image that the backend made of the host's.
     * Closing it releases the image; a device loss makes it unusable.
     */
    Surface adopt(GpuImage image, int format);

    /** Creates an additional swap chain. {@code window} opens its window: now, and again after each device loss. */
    SwapChain createSwapChain(
            String call,
            PresentParameters parameters,
            SwapOptions options,
            Function<Backend, @Nullable GpuWindow> window);
}
