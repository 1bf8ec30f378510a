package dev.brume.vulkan.internal.cache;

import dev.brume.D3DException;
import dev.brume.PipelineMode;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gets shaderc going while a device is being created. Its first use costs as much as ten shaders do. */
public final class CompilerStart {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private CompilerStart() {}

    /** Starts it, once in a process, unless the first frames are likely to do without it. */
    public static void begin(Gpu gpu, BackendOptions options) {
        Path folder = options.cacheFolder();
        if (isNeededSoon(gpu, options)
                && (folder == null || !new CacheFolder(folder).hasSpirv())
                && !STARTED.getAndSet(true)) {
            Workers.daemon(() -> Workers.unlessExiting(CompilerStart::compile), "brume-compile")
                    .start();
        }
    }

    /** A GPU draws the fixed function with prebuilt libraries, and only a spare core starts on variants at once. */
    private static boolean isNeededSoon(Gpu gpu, BackendOptions options) {
        return gpu.isSoftware()
                || !gpu.has(Option.PIPELINE_LIBRARIES)
                || options.pipelineMode() == PipelineMode.DETERMINISTIC
                || Runtime.getRuntime().availableProcessors() > AdoptionPolicy.BUSY_CORES;
    }

    private static void compile() {
        try {
            SpirvCompiler.compile("#version 450\nvoid main() {}", SpirvCompiler.Stage.PIXEL);
        } catch (LinkageError | D3DException e) {
            // The first draw meets the same fault, and reports it.
        }
    }
}
