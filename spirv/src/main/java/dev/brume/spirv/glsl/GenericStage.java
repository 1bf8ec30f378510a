package dev.brume.spirv.glsl;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.SamplerKind;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.Uniform;
import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.RegisterUse;
import dev.brume.spirv.translate.Routes;
import org.jspecify.annotations.Nullable;

/**
 * The generic form of one stage: of a shader, or of the fixed function. It reads the key from a uniform and knows nothing of
 * the other stage, so it can be compiled before any draw, and any vertex stage fits any pixel stage. Immutable.
 */
public final class GenericStage {
    private final boolean pixel;
    private final PipelineKey key;
    private final Routes routes;

    private GenericStage(boolean pixel, PipelineKey key, Routes routes) {
        this.pixel = pixel;
        this.key = key;
        this.routes = routes;
    }

    /** Returns the pixel stage or the vertex stage of the fixed function, at a wide breadth. */
    public static GenericStage fixedFunction(boolean pixel, Breadth breadth) {
        // The shader asks only whether there is a target, not for its format.
        PipelineKey anyTarget = new KeyBuilder().set(KeyField.TARGET_FORMAT, 1).build();
        return new GenericStage(pixel, anyTarget.generic(breadth), Routes.of(null));
    }

    /** Returns the stage of a shader, or null if it has more varyings than a generic stage carries. */
    public static @Nullable GenericStage of(ShaderCode shader, Breadth breadth) {
        boolean pixel = shader.isPixelShader();
        boolean wide = breadth != Breadth.NARROW;
        boolean allTexcoords = !pixel && (wide || shader.major() == 3);
        KeyBuilder key = new KeyBuilder()
                .shaders(pixel ? null : shader, pixel ? shader : null)
                .set(KeyField.GENERIC, breadth.code())
                .set(KeyField.CLIP_PLANES, wide ? PipelineKey.CLIP_PLANES : 0)
                .set(KeyField.POINTS, wide)
                .set(KeyField.SOFTWARE_CONSTANTS, wide)
                .set(KeyField.SAMPLE_SHIFTED, wide)
                .set(
                        KeyField.TEXCOORDS,
                        allTexcoords ? KeyField.TEXCOORDS.max() : shader.usage().texcoordMask());
        declareTextures(Program.read(shader.tokens()), key);
        for (int sampler = 0; sampler < PipelineKey.SAMPLERS; sampler++) {
            key.set(KeyField.SAMPLER_EDGE, sampler, wide).set(KeyField.SAMPLER_READ, sampler, wide);
        }
        Routes routes = Routes.of(shader);
        return routes.fit() ? new GenericStage(pixel, key.build(), routes) : null;
    }

    /** Gives each sampler that a shader reads the type that it declares, or else a flat texture. */
    public static void declareTextures(Program program, KeyBuilder key) {
        int first = program.profile().pixel() ? 0 : PipelineKey.PIXEL_SAMPLERS;
        new RegisterUse(program)
                .indexes(RegisterType.SAMPLER)
                .forEach(sampler -> key.set(KeyField.SAMPLER_TYPE, first + sampler, TextureType.FLAT.code()));
        for (Instruction dcl : program.declarations(RegisterType.SAMPLER)) {
            TextureType type =
                    switch (Declaration.TEXTURE_TYPES.get(dcl.declaration().textureType())) {
                        case "cube" -> TextureType.CUBE;
                        case "volume" -> TextureType.VOLUME;
                        default -> TextureType.FLAT;
                    };
            key.set(KeyField.SAMPLER_TYPE, first + dcl.target().index(), type.code());
        }
    }

    /** Returns whether this is a pixel stage. */
    public boolean isPixel() {
        return pixel;
    }

    /** Returns the stage as the compiler names it. */
    public SpirvCompiler.Stage kind() {
        return pixel ? SpirvCompiler.Stage.PIXEL : SpirvCompiler.Stage.VERTEX;
    }

    /** Returns its source, for a GPU with or without clip distances. */
    public String glsl(boolean clipDistances) {
        return pixel ? GlslSource.pixel(key) : GlslSource.vertex(key, clipDistances);
    }

    /** Returns the generic key from which {@link GlslSource} makes this stage. */
    public PipelineKey key() {
        return key;
    }

    /** Returns whether this vertex stage and a pixel stage together draw a key, which has their shaders, as its variant does. */
    public boolean drawsWith(GenericStage next, PipelineKey drawn) {
        int read = drawn.get(KeyField.TEXCOORDS) | next.routes.placeMask();
        return reads(drawn)
                && next.reads(drawn)
                && (read & ~key.get(KeyField.TEXCOORDS)) == 0
                && (Breadth.isWide(key)
                        || !(drawn.has(KeyField.POINTS)
                                || drawn.has(KeyField.CLIP_PLANES)
                                || drawn.has(KeyField.SOFTWARE_CONSTANTS)
                                || drawn.has(KeyField.SAMPLE_SHIFTED)))
                && routes.serve(next.routes, drawn.has(KeyField.FLAT_SHADING));
    }

    /** Returns whether this stage can read the textures of a key. */
    public boolean reads(PipelineKey drawn) {
        for (int sampler = firstSampler(); sampler < endOfSamplers(); sampler++) {
            SamplerKind kind = SamplerKind.of(drawn, sampler);
            boolean readable = kind == null
                    ? Breadth.isWide(key) || SamplerKind.of(key, sampler) == null
                    : kind.bindingIn(key, sampler) >= 0
                            && drawn.get(KeyField.SAMPLER_EDGE, sampler) <= key.get(KeyField.SAMPLER_EDGE, sampler)
                            && (Breadth.isWide(key) || drawn.get(KeyField.SAMPLER_READ, sampler) == 0);
            if (!readable) {
                return false;
            }
        }
        return true;
    }

    private int firstSampler() {
        return pixel ? 0 : PipelineKey.PIXEL_SAMPLERS;
    }

    private int endOfSamplers() {
        return pixel ? PipelineKey.PIXEL_SAMPLERS : PipelineKey.SAMPLERS;
    }

    /** Returns the value of {@link Uniform#OUTPUT_ROUTES} for this vertex stage before a pixel stage. */
    public int[] routesTo(GenericStage next) {
        return routes.to(next.routes);
    }
}
