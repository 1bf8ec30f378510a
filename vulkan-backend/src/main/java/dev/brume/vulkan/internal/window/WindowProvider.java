package dev.brume.vulkan.internal.window;

import static org.lwjgl.vulkan.KHRSurface.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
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

    /** The surface of one opening, and the GPU that can present to it. */
    private record Output(long surface, Gpu gpu) {}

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
            CompilerStart.begin(options);
            VulkanContext context =
                    Contexts.open(output.gpu, List.of(KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME), cleanup);
            return new VulkanBackend(context, options, parts -> new WindowPresenter(parts, window, output.surface));
        });
    }

    private Output output(BackendOptions options, Cleanup cleanup) {
        List<String> extensions = new ArrayList<>(window.instanceExtensions());
        extensions.add(VK_KHR_SURFACE_EXTENSION_NAME);
        VkInstance instance = Contexts.instance(extensions, cleanup);
        long surface = window.createSurface(instance);
        if (surface == VK_NULL_HANDLE) {
            throw Errors.unavailable(
                    "create: the window gave no Vulkan surface; create it without an OpenGL context, and list its "
                            + "toolkit's extensions in instanceExtensions");
        }
        cleanup.add(() -> vkDestroySurfaceKHR(instance, surface, null));
        return new Output(surface, Contexts.choose(instance, options.gpu(), surface));
    }

    @Override
    public boolean worksBetweenCalls() {
        return true;
    }

    @Override
    public boolean hasWindow() {
        return true;
    }
}
