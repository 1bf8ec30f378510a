package dev.brume.internal.key;

import dev.brume.FogSource;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.TargetFormats;

/**
 * The fields of a {@link PipelineKey}. State that cannot change the picture is 0, and values never enter a key.
 *
 * <p>The fields are packed in the order of their declaration, and none crosses a word. That layout is private to a
 * release: stored keys name their fields, so a name and the meaning of its values must never change, and a new field
 * must mean the old behaviour when it is 0.
 */
public enum KeyField {
    /** A {@link Breadth#code} if the shaders read all {@link Role#SHADER} fields from a uniform. Never stored. */
    GENERIC(Role.SHAPE, 1, 3),
    /** Whether this is the compute shader of {@code ProcessVertices}. */
    CAPTURE(Role.SHAPE, 1, 1),
    /** A {@link VertexKind}. */
    VERTEX_KIND(Role.SHADER, 1, 3),
    /** Whether the attribute {@link Attribute#EXTRA_A} holds the fog values. */
    FOG_IN_VERTEX(Role.SHADER, 1, 1),
    /** The number of blended matrices, or 0. */
    BLEND_MATRICES(Role.SHADER, 1, 4),
    BLEND_INDEXED(Role.SHADER, 1, 1),
    TWEEN(Role.SHADER, 1, 1),
    NORMALIZE(Role.SHADER, 1, 1),
    LIGHTING(Role.SHADER, 1, 1),
    /** Whether lighting makes highlights. */
    HIGHLIGHTS(Role.SHADER, 1, 1),
    LOCAL_VIEWER(Role.SHADER, 1, 1),
    /** A {@code D3DMCS} for each of diffuse, ambient, specular and emissive. */
    MATERIAL_SOURCE(Role.SHADER, 4, 2),
    LIGHT_COUNT(Role.SHADER, 1, 8),
    LIGHT_TYPE(Role.SHADER, 8, 3),
    /** The number of clip planes; the enabled ones come first in the uniform. */
    CLIP_PLANES(Role.SHAPE, 1, 6),
    /** What keeps pre-transformed vertices from being clipped by depth: 1 sets it to 0, and 2 clamps it. */
    UNCLIPPED_DEPTH(Role.SHADER, 1, 2),
    /** Whether points are drawn, by the topology or the fill mode. */
    POINTS(Role.SHAPE, 1, 1),
    POINT_SCALE(Role.SHADER, 1, 1),
    POINT_SPRITE(Role.SHADER, 1, 1),
    /** Whether the vertex shader can index float constants from {@code c256} up. */
    SOFTWARE_CONSTANTS(Role.SHAPE, 1, 1),
    /** Whether the geometry is shifted by {@link Uniform#SAMPLE_SHIFT}, which the pixel stage undoes in its inputs. */
    SAMPLE_SHIFTED(Role.SHAPE, 1, 1),

    /** The texture coordinates that the pixel stage reads, as a mask. */
    TEXCOORDS(Role.SHAPE, 1, 0xFF),
    /** Set 0 to 7, or 7 plus the number of a {@code D3DTSS_TCI} generator. */
    TEXCOORD_SOURCE(Role.SHADER, 8, 11),
    /** The components of the source; a transform finds 1 in the next. */
    TEXCOORD_INPUTS(Role.SHADER, 8, 4),
    TEXCOORD_TRANSFORM(Role.SHADER, 8, 1),
    /** The components that reach the pixel stage; the rest are 0. */
    TEXCOORD_OUTPUTS(Role.SHADER, 8, 4),
    /** Whether the last of them is also passed in w, to divide by. */
    TEXCOORD_DIVISOR(Role.SHADER, 8, 1),
    FLAT_SHADING(Role.SHADER, 1, 1),
    /** Whether the pixel stage reads the specular colour. */
    SPECULAR_READ(Role.SHADER, 1, 1),
    SPECULAR_ADD(Role.SHADER, 1, 1),
    /** A {@link FogSource}. */
    FOG_SOURCE(Role.SHADER, 1, 5),
    FOG_FORMULA(Role.SHADER, 1, 3),
    /** A {@code D3DCMP}, or 0 for no alpha test. */
    ALPHA_FUNC(Role.SHADER, 1, 7),
    STAGE_COUNT(Role.SHAPE, 1, 8),
    /** A {@code D3DTOP}, or 0 to leave the colour as it is. */
    COLOR_OP(Role.SHADER, 8, 26),
    /** {@code D3DTA} arguments with their modifiers. */
    COLOR_ARG0(Role.SHADER, 8, 0x3F),
    COLOR_ARG1(Role.SHADER, 8, 0x3F),
    COLOR_ARG2(Role.SHADER, 8, 0x3F),
    ALPHA_OP(Role.SHADER, 8, 26),
    ALPHA_ARG0(Role.SHADER, 8, 0x3F),
    ALPHA_ARG1(Role.SHADER, 8, 0x3F),
    ALPHA_ARG2(Role.SHADER, 8, 0x3F),
    RESULT_IN_TEMP(Role.SHADER, 8, 1),
    /** Whether a stage, or a sampler of ps_1_1 to ps_1_3, divides its coordinates by w. */
    PROJECTED(Role.SHADER, 8, 1),
    /** A {@link TextureType#code}, or 0 if the sampler has no texture or is not read. */
    SAMPLER_TYPE(Role.SHAPE, 20, 3),
    /** Whether the texture is a depth texture that is compared with the third coordinate. */
    SAMPLER_COMPARE(Role.SHAPE, 20, 1),
    /** Whether an axis has a border colour or mirrors once. */
    SAMPLER_EDGE(Role.SHAPE, 20, 1),
    /** A {@link SamplerRead}. In a wide generic key, any but the first stands for all. */
    SAMPLER_READ(Role.SHAPE, 20, 3),
    /** For each location, the {@code D3DDECLTYPE} plus 1, or 0 if the vertex lacks it. */
    ATTRIBUTE_TYPE(Role.INPUT, 16, 17),
    /** Its binding, below {@link #STREAM_COUNT}. */
    ATTRIBUTE_STREAM(Role.INPUT, 16, 15),
    /** Its offset, a multiple of 4. It may reach past the stride. */
    ATTRIBUTE_OFFSET(Role.INPUT, 16, 2044),
    STREAM_COUNT(Role.INPUT, 1, 16),
    /** A multiple of 4. */
    STREAM_STRIDE(Role.INPUT, 16, 2048),
    /** Whether the binding advances with each instance. */
    STREAM_INSTANCED(Role.INPUT, 16, 1),
    /** A {@code D3DPT} other than the fan. */
    TOPOLOGY(Role.OUTPUT, 1, 5),
    /** {@code D3DFILL_POINT} or {@code D3DFILL_WIREFRAME}, or 0 for solid. */
    FILL_MODE(Role.OUTPUT, 1, 2),
    /** The {@code D3DBLENDOP} of colour and of alpha, or 0 for no blending. */
    BLEND_OP(Role.BLEND, 2, 5),
    /** The {@code D3DBLEND} of colour and of alpha, never one of the two {@code BOTH} factors. */
    BLEND_SOURCE(Role.BLEND, 2, 15),
    BLEND_DESTINATION(Role.BLEND, 2, 15),
    /** The targets that are blended, as a mask. */
    BLEND_TARGETS(Role.BLEND, 1, 0xF),
    /** {@code D3DCOLORWRITEENABLE} bits. */
    WRITE_MASK(Role.BLEND, 4, 0xF),
    /** The ordinal of a {@link StorageFormat} plus 1, or 0 for no target. */
    TARGET_FORMAT(Role.OUTPUT, 4, 63),
    TARGET_SRGB(Role.OUTPUT, 1, 0xF),
    DEPTH_FORMAT(Role.OUTPUT, 1, 63),
    /** The binary logarithm of the sample count. */
    SAMPLES(Role.OUTPUT, 1, 4),
    /** The samples that are not written, as a mask. */
    MASKED_SAMPLES(Role.OUTPUT, 1, 0xFFFF),
    /** Whether the alpha of target 0 chooses how many samples are written. */
    ALPHA_TO_COVERAGE(Role.OUTPUT, 1, 1),

    /** The {@link TargetFormats#code} of a target. A stored key has this in place of {@link #TARGET_FORMAT}. */
    TARGET_SURFACE(Role.SURFACE, 4, TargetFormats.LARGEST_CODE),
    /** The same of the depth surface, in place of {@link #DEPTH_FORMAT}. */
    DEPTH_SURFACE(Role.SURFACE, 1, TargetFormats.LARGEST_CODE);

    /** Who reads a field. */
    public enum Role {
        /** The shaders, as a constant in a variant and from a uniform in the generic ones. */
        SHADER,
        /** The shaders' declarations, so that generic ones differ by it too. */
        SHAPE,
        /** The pipeline's vertex input state; the shaders ask which attributes are there. */
        INPUT,
        /** The pipeline's blend state. */
        BLEND,
        /** The rest of the pipeline's state. */
        OUTPUT,
        /** Only the key list, as a pipeline depends on what the GPU has made of it. */
        SURFACE
    }

    /** The number of words in a key. */
    public static final int WORDS = layOut();

    private final Role role;
    private final int count;
    private final int max;
    private final int bits;

    /** Is set once, when all constants exist. */
    @SuppressWarnings("ImmutableEnumChecker")
    private int firstBit;

    KeyField(Role role, int count, int max) {
        this.role = role;
        this.count = count;
        this.max = max;
        int needed = Integer.SIZE - Integer.numberOfLeadingZeros(max);
        this.bits = Integer.highestOneBit(needed * 2 - 1);
    }

    /** Returns who reads this field. */
    public Role role() {
        return role;
    }

    /** Returns how many values it has: 1, or one for each stage, light, sampler or the like. */
    public int count() {
        return count;
    }

    /** Returns the largest value. */
    public int max() {
        return max;
    }

    /** Returns the width of a value, which is a power of two. */
    public int bits() {
        return bits;
    }

    /** Returns the first bit of value 0, counted through all words; the other values follow without gaps. */
    public int firstBit() {
        return firstBit;
    }

    int bitOf(int index) {
        return firstBit() + index * bits;
    }

    int read(int[] words, int index) {
        int bit = bitOf(index);
        return words[bit >> 5] >>> bit & ((1 << bits) - 1);
    }

    /** Gives each field its place, and returns the number of words. */
    private static int layOut() {
        int next = 0;
        for (KeyField field : values()) {
            field.firstBit = (next + field.bits - 1) / field.bits * field.bits;
            next = field.firstBit + field.bits * field.count;
        }
        return (next + Integer.SIZE - 1) / Integer.SIZE;
    }
}
