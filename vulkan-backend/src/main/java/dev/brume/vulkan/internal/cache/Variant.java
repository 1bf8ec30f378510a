package dev.brume.vulkan.internal.cache;

import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.PipelineFactory;
import org.jspecify.annotations.Nullable;

/** The slot of the pipeline that is optimised for one key. The fields that can change belong to the drawing thread. */
final class Variant extends Slot<Pipeline> {
    final PipelineKey key;

    /** The generic pipeline that draws meanwhile, once it was needed. */
    @Nullable
    Slot<Pipeline> standIn;

    /** Whether the key came from a shipped list or the folder's own. */
    boolean listed;

    /** Whether a draw has asked for a compile in the background. */
    boolean requested;

    final AdoptionPolicy.Use genericUse = new AdoptionPolicy.Use();

    Variant(PipelineKey key, PipelineFactory factory) {
        super(() -> factory.create(key));
        this.key = key;
    }

    boolean hasStandIn() {
        return standIn != null && standIn.ready() != null;
    }
}
