package dev.brume.vulkan.internal.pipeline;

/** A pipeline or a pipeline library, which {@link PipelineFactory#destroy} frees. */
public interface Compiled {
    /** Returns the {@code VkPipeline}. */
    long handle();
}
