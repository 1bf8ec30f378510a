package dev.brume.vulkan.internal.pipeline;

import dev.brume.spirv.glsl.GenericStage;

/**
 * One generic stage, compiled alone, to be linked with any library of the other stage.
 *
 * @param handle the {@code VkPipeline}
 * @param stage what it was compiled from
 * @param samplers what it reads, as if the other stage read nothing
 */
public record Library(long handle, GenericStage stage, SamplerPlan samplers) implements Compiled {}
