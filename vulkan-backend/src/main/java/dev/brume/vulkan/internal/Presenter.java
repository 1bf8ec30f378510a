package dev.brume.vulkan.internal;

import dev.brume.vulkan.internal.memory.VulkanImage;

/** Shows finished frames. It may submit, and what it leaves unsubmitted the backend submits. */
public interface Presenter {
    /** For a backend that has no window. */
    Presenter NONE = (backBuffer, interval) -> {};

    /** Shows an image, with this {@code D3DPRESENT_INTERVAL}. */
    void present(VulkanImage backBuffer, int interval);
}
