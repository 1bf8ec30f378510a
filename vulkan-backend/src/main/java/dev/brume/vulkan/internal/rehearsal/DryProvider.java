package dev.brume.vulkan.internal.rehearsal;

import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.function.BiFunction;

/**
 * Opens {@linkplain VulkanContext#isDry dry} backends, which share nothing with the program's but its Vulkan device.
 *
 * @param context the program's context
 * @param opener makes a backend of a context
 */
public record DryProvider(VulkanContext context, BiFunction<VulkanContext, BackendOptions, Backend> opener)
        implements BackendProvider {
    @Override
    public GpuInfo describe(BackendOptions options) {
        return context.info();
    }

    @Override
    public Backend open(BackendOptions options) {
        Cleanup cleanup = new Cleanup();
        return cleanup.unlessDone(() -> opener.apply(context.dry(cleanup), options));
    }

    @Override
    public boolean worksBetweenCalls() {
        return true;
    }
}
