package dev.brume.internal.backend;

import dev.brume.PipelineMode;
import dev.brume.WarmUpProgress;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The builder's settings that concern the backend, with the environment's defaults already applied.
 *
 * @param gpu a part of the GPU's name or its position, or null for the best
 * @param pipelineMode what a miss does
 * @param cacheFolder the persistent cache, or null for none
 * @param shippedKeyLists further key lists to compile ahead, which are never written
 * @param warmUp if not null, opening compiles all listed keys before it returns and reports here
 */
public record BackendOptions(
        @Nullable String gpu,
        PipelineMode pipelineMode,
        @Nullable Path cacheFolder,
        List<Path> shippedKeyLists,
        @Nullable WarmUpProgress warmUp) {}
