package dev.brume.vulkan.internal;

import dev.brume.internal.backend.GpuWindow;
import dev.brume.vulkan.VulkanWindow;

/** The windows of a backend that was opened for one. Belongs to the backend's calling thread. */
public interface Windows {
    /** Returns the one that the backend was opened for. */
    GpuWindow first();

    /** Opens one more, for the public method {@code call}. */
    GpuWindow open(String call, VulkanWindow window);
}
