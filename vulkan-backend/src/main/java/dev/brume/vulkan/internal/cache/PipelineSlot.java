package dev.brume.vulkan.internal.cache;

import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.PipelineFactory;
import org.jspecify.annotations.Nullable;

/** The place of one key's pipeline, which any thread may compile. The other fields belong to the calling thread. */
final class PipelineSlot {
    final PipelineKey key;
    /** The key of the generic pipeline that draws meanwhile, once it was needed. */
    @Nullable
    PipelineKey genericKey;
    /** Whether the key came from a stored list. */
    boolean listed;
    /** Whether a draw has asked for a compile in the background. */
    boolean requested;
    /** The pixels that the generic pipeline drew for this key. */
    long genericCoverage;
    /** The frames in which it did so, and the last of them. */
    int genericFrames;

    long lastGenericFrame = -1;

    private volatile @Nullable Pipeline pipeline;
    private boolean retired;

    PipelineSlot(PipelineKey key) {
        this.key = key;
    }

    /** Returns the pipeline if it is compiled. Never waits. */
    @Nullable
    Pipeline ready() {
        return pipeline;
    }

    /** Compiles the pipeline, or waits for the thread that is doing so. Returns null only after {@link #retire}. */
    synchronized @Nullable Pipeline compile(PipelineFactory factory) {
        if (pipeline == null && !retired) {
            pipeline = factory.create(key);
        }
        return pipeline;
    }

    /** Ends the slot's life, and hands over its pipeline, if it has one, to be destroyed. */
    synchronized @Nullable Pipeline retire() {
        Pipeline last = pipeline;
        retired = true;
        pipeline = null;
        return last;
    }
}
