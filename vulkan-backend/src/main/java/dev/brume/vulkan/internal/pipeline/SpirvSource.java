package dev.brume.vulkan.internal.pipeline;

import dev.brume.spirv.glsl.SpirvCompiler;

/** Gives the SPIR-V of a shader, from a cache or from the compiler. Thread-safe. */
public interface SpirvSource {
    byte[] spirv(String glsl, SpirvCompiler.Stage stage);
}
