package dev.brume.vulkan.internal;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.vulkan.internal.cache.CompilerStart;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Contexts;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.GpuSurvey;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens backends that need no display. It is the service behind {@code Brume.headless}. */
public final class HeadlessProvider implements BackendProvider {
    private final @Nullable Consumer<String> findings;

    public HeadlessProvider() {
        this(null);
    }

    /** With {@code findings}, backends are validated where the layer is installed, and report there from any thread. */
    public HeadlessProvider(@Nullable Consumer<String> findings) {
        this.findings = findings;
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        try (Cleanup cleanup = new Cleanup()) {
            return GpuSurvey.describe(choose(options, cleanup));
        }
    }

    @Override
    public Backend open(BackendOptions options) {
        Cleanup cleanup = new Cleanup();
        return cleanup.unlessDone(() -> {
            Gpu gpu = choose(options, cleanup);
            CompilerStart.begin(gpu, options);

            VulkanContext context = Contexts.open(gpu, List.of(), cleanup);
            context.allowLateClose();
            return new VulkanBackend(context, options, parts -> null);
        });
    }

    private Gpu choose(BackendOptions options, Cleanup cleanup) {
        return Contexts.choose(Contexts.instance(List.of(), findings, cleanup), options.gpu(), VK_NULL_HANDLE);
    }

    @Override
    public boolean worksBetweenCalls() {
        return true;
    }
}
