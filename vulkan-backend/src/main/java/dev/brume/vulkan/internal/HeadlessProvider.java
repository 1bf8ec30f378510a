package dev.brume.vulkan.internal;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Contexts;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.List;
import org.lwjgl.vulkan.VkInstance;

/** Opens backends that need no display. It is the service behind {@code Brume.headless}. */
public final class HeadlessProvider implements BackendProvider {
    @Override
    public GpuInfo describe(BackendOptions options) {
        return Contexts.describe(options.gpu());
    }

    @Override
    public Backend open(BackendOptions options) {
        return VulkanBackend.open(options, cleanup -> openContext(options, cleanup), parts -> Presenter.NONE);
    }

    private static VulkanContext openContext(BackendOptions options, Cleanup cleanup) {
        VkInstance instance = Contexts.instance(List.of(), cleanup);
        return Contexts.open(Contexts.choose(instance, options.gpu(), VK_NULL_HANDLE), List.of(), cleanup);
    }
}
