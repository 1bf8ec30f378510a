package dev.brume.vulkan.internal.window;

import static org.lwjgl.vulkan.KHRSurface.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.vulkan.VulkanWindow;
import dev.brume.vulkan.internal.VulkanBackend;
import dev.brume.vulkan.internal.cache.CompilerStart;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Contexts;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.GpuSurvey;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VkInstance;

/** Opens backends that present to a window. Each has a surface of its own, so a lost one is replaced by a reset. */
public final class WindowProvider implements BackendProvider {
    private final VulkanWindow window;

    /** The surface of one opening, the GPU that can present to it, and the instance's extensions. */
    private record Output(long surface, Gpu gpu, List<String> extensions) {}

    public WindowProvider(VulkanWindow window) {
        this.window = window;
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        try (Cleanup cleanup = new Cleanup()) {
            return GpuSurvey.describe(output(options, cleanup).gpu);
        }
    }

    @Override
    public Backend open(BackendOptions options) {
        Cleanup cleanup = new Cleanup();
        return cleanup.unlessDone(() -> {
            Output output = output(options, cleanup);
            CompilerStart.begin(output.gpu, options);

            VulkanContext context =
                    Contexts.open(output.gpu, List.of(KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME), cleanup);
            return new VulkanBackend(
                    context, options, parts -> new OpenWindows(parts, window, output.surface, output.extensions));
        });
    }

    private Output output(BackendOptions options, Cleanup cleanup) {
        List<String> extensions = new ArrayList<>(window.instanceExtensions());
        extensions.add(VK_KHR_SURFACE_EXTENSION_NAME);
        VkInstance instance = Contexts.instance(extensions, cleanup);
        long surface = OpenWindows.createSurface("create", window, instance, cleanup);
        return new Output(surface, Contexts.choose(instance, options.gpu(), surface), extensions);
    }

    @Override
    public boolean worksBetweenCalls() {
        return true;
    }
}
