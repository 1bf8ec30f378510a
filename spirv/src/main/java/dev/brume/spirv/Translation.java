package dev.brume.spirv;

import dev.brume.internal.key.PipelineKey;
import dev.brume.spirv.glsl.GlslSource;
import dev.brume.spirv.glsl.SpirvCompiler;

/**
 * One stage of a pipeline as Brume gives it to Vulkan. It is for reading and for tools: its names, bindings and code
 * may change from release to release. Immutable. SPIR-V needs LWJGL's natives for shaderc, and GLSL does not.
 */
public final class Translation {
    private final String glsl;
    private final SpirvCompiler.Stage stage;

    Translation(PipelineKey key, boolean pixel) {
        glsl = pixel ? GlslSource.pixel(key) : GlslSource.vertex(key);
        stage = pixel ? SpirvCompiler.Stage.PIXEL : SpirvCompiler.Stage.VERTEX;
    }

    /** Returns the complete GLSL 4.50. */
    public String glsl() {
        return glsl;
    }

    /** Compiles the GLSL, and returns the module as a {@code .spv} file holds it. */
    public byte[] spirv() {
        return SpirvCompiler.compile(glsl, stage);
    }

    /** Compiles the GLSL, and returns the module as SPIR-V assembly. */
    public String spirvText() {
        return SpirvCompiler.compileToText(glsl, stage);
    }
}
