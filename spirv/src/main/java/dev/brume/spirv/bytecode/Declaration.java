package dev.brume.spirv.bytecode;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.PipelineKey;
import java.util.List;

/**
 * What a {@code dcl} says of its register: a semantic, or for a sampler the kind of texture.
 *
 * @param usage a {@code D3DDECLUSAGE}
 * @param usageIndex the semantic's number
 * @param textureType a {@code D3DSAMPLER_TEXTURE_TYPE}, shifted down
 */
public record Declaration(int usage, int usageIndex, int textureType) {
    /** The usages' names in assembly, by {@code D3DDECLUSAGE}. */
    public static final List<String> USAGES = List.of(
            "position",
            "blendweight",
            "blendindices",
            "normal",
            "psize",
            "texcoord",
            "tangent",
            "binormal",
            "tessfactor",
            "positiont",
            "color",
            "fog",
            "depth",
            "sample");

    /** The texture types' names in assembly, by code. Code 0 leaves the type to the bound texture. */
    public static final List<String> TEXTURE_TYPES = List.of("unknown", "1d", "2d", "cube", "volume");

    /** The highest number that a semantic can have. */
    public static final int MAX_USAGE_INDEX = 15;

    /** A plain {@code dcl}. */
    public static final Declaration PLAIN = new Declaration(0, 0, 0);

    static final int FIXED_COLORS = 2;

    private static final int USAGE_MASK = 0x1F;
    private static final int INDEX_SHIFT = 16;
    private static final int TYPE_SHIFT = 27;
    private static final int TYPE_MASK = 0xF;

    /** Reads a declaration token, leaving out the fields that mean nothing for the register. */
    static Declaration ofToken(int token, RegisterType declared) {
        return declared == RegisterType.SAMPLER
                ? new Declaration(0, 0, token >> TYPE_SHIFT & TYPE_MASK)
                : new Declaration(token & USAGE_MASK, token >> INDEX_SHIFT & MAX_USAGE_INDEX, 0);
    }

    /** Returns the declaration token. */
    public int token() {
        return Tokens.PARAMETER | usage | usageIndex << INDEX_SHIFT | textureType << TYPE_SHIFT;
    }

    /** Returns whether the fixed function has this semantic too: one of two colours or eight texture coordinates. */
    public boolean isFixed() {
        return usage == D3DDECLUSAGE_COLOR
                ? usageIndex < FIXED_COLORS
                : usage == D3DDECLUSAGE_TEXCOORD && usageIndex < PipelineKey.STAGES;
    }

    /** Returns the semantic as assembly writes it, such as {@code texcoord1}. */
    public String semantic() {
        return USAGES.get(usage) + (usageIndex == 0 ? "" : usageIndex);
    }
}
