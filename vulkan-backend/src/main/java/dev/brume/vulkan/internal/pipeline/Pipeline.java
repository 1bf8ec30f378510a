package dev.brume.vulkan.internal.pipeline;

/**
 * A compiled pipeline, with what a draw must supply beyond its own state.
 *
 * @param handle the {@code VkPipeline}
 * @param layout its layout, with the samplers that it declares
 * @param generic whether it reads the draw's key from a uniform, and all attributes
 * @param dynamicInput whether the draw sets the vertex layout
 * @param dynamicBlend whether the draw sets blending and write masks
 */
public record Pipeline(
        long handle, Layouts.Layout layout, boolean generic, boolean dynamicInput, boolean dynamicBlend) {}
