package dev.brume.vulkan.internal.pipeline;

import dev.brume.spirv.glsl.GenericStage;
import dev.brume.spirv.glsl.PrebuiltStages;
import dev.brume.spirv.glsl.SpirvCompiler;

/** Gives the SPIR-V of a shader, from a cache or from the compiler. Thread-safe. */
public interface SpirvSource {
    byte[] spirv(String glsl, SpirvCompiler.Stage stage);

    /** Returns the module of a generic stage, for a GPU with or without clip distances. */
    default byte[] spirv(GenericStage stage, boolean clipDistances) {
        byte[] prebuilt = PrebuiltStages.find(stage, clipDistances);
        return prebuilt != null ? prebuilt : spirv(stage.glsl(clipDistances), stage.kind());
    }
}
