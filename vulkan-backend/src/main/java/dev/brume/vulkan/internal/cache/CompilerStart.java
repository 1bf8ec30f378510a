package dev.brume.vulkan.internal.cache;

import dev.brume.D3DException;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.context.Loader;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gets shaderc going while a device is being created. Its first use costs as much as ten shaders do. */
public final class CompilerStart {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private CompilerStart() {}

    /** Starts it, once in a process, unless a cache is likely to have all the SPIR-V. */
    public static void begin(BackendOptions options) {
        Loader.load();
        Path folder = options.cacheFolder();
        if ((folder == null || !new CacheFolder(folder).hasSpirv()) && !STARTED.getAndSet(true)) {
            Workers.daemon(() -> Workers.unlessExiting(CompilerStart::compile), "brume-compile")
                    .start();
        }
    }

    private static void compile() {
        try {
            SpirvCompiler.compile("#version 450\nvoid main() {}", SpirvCompiler.Stage.PIXEL);
        } catch (LinkageError | D3DException e) {
            // The first draw meets the same fault, and reports it.
        }
    }
}
