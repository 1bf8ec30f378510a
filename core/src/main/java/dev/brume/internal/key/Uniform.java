package dev.brume.internal.key;

/**
 * The members of the uniform blocks. GLSL knows each as {@code u} and its name in camel case, such as
 * {@code uWorldView}. All are made of four-word vectors, so they lie one after another under any layout rule.
 */
public enum Uniform {
    /** The two values of the fog formula, and the last valid index of {@link #BLEND_MATRIX}. */
    OBJECT_VALUES(UniformBlock.OBJECT, Type.VEC4, 1),
    WORLD_VIEW(UniformBlock.OBJECT, Type.MAT4, 1),
    NORMAL_MATRIX(UniformBlock.OBJECT, Type.MAT4, 1),
    /** Diffuse, ambient, specular and emissive. */
    MATERIAL(UniformBlock.OBJECT, Type.VEC4, 4),
    /** The global ambient colour, and in w the material's power. */
    AMBIENT(UniformBlock.OBJECT, Type.VEC4, 1),

    PROJECTION(UniformBlock.VIEW, Type.MAT4, 1),
    /** Scale (xy) and offset (zw) from screen coordinates to Direct3D's normalised ones. */
    SCREEN_TO_CLIP(UniformBlock.VIEW, Type.VEC4, 1),
    /** The shift from Direct3D's pixel centres to Vulkan's (xy), and the tween factor (z). */
    PIXEL_SHIFT(UniformBlock.VIEW, Type.VEC4, 1),
    /** Window depth as x + y * z, bias included; and in z the bias that vertices get, in units of clip z. */
    DEPTH_RANGE(UniformBlock.VIEW, Type.VEC4, 1),
    /** Size, minimum, maximum and viewport height. */
    POINT_SIZE(UniformBlock.VIEW, Type.VEC4, 1),
    POINT_SCALE(UniformBlock.VIEW, Type.VEC4, 1),
    /** In eye space; under a vertex shader, in clip space. */
    CLIP_PLANE(UniformBlock.VIEW, Type.VEC4, PipelineKey.CLIP_PLANES),
    TEXTURE_MATRIX(UniformBlock.VIEW, Type.MAT4, PipelineKey.STAGES),

    /** In w, the cosine of half the inner cone. */
    LIGHT_DIFFUSE(UniformBlock.LIGHTING, Type.VEC4, PipelineKey.LIGHTS),
    /** In w, the cosine of half the outer cone. */
    LIGHT_SPECULAR(UniformBlock.LIGHTING, Type.VEC4, PipelineKey.LIGHTS),
    LIGHT_AMBIENT(UniformBlock.LIGHTING, Type.VEC4, PipelineKey.LIGHTS),
    /** In eye space; in w, the range. */
    LIGHT_POSITION(UniformBlock.LIGHTING, Type.VEC4, PipelineKey.LIGHTS),
    /** The unit vector against the light's direction, in eye space; in w, the falloff. */
    LIGHT_AXIS(UniformBlock.LIGHTING, Type.VEC4, PipelineKey.LIGHTS),
    LIGHT_ATTENUATION(UniformBlock.LIGHTING, Type.VEC4, PipelineKey.LIGHTS),

    /** Each world matrix, times the view. */
    BLEND_MATRIX(UniformBlock.BLEND, Type.MAT4, 256),

    /** In x, bit n is register {@code b}n; in y, how many float registers the block holds now; in z, where they begin in {@link UniformBlock#STORAGE_BINDING}. */
    VERTEX_BOOLS(UniformBlock.VERTEX_CONSTANTS, Type.IVEC4, 1),
    VERTEX_INTS(UniformBlock.VERTEX_CONSTANTS, Type.IVEC4, 16),
    VERTEX_FLOATS(UniformBlock.VERTEX_CONSTANTS, Type.VEC4, 256),

    /** The fog colour, and in w the alpha reference, 0 to 255. */
    FOG_COLOR(UniformBlock.PIXEL, Type.VEC4, 1),
    TEXTURE_FACTOR(UniformBlock.PIXEL, Type.VEC4, 1),
    /** In xy, the pixels by which the geometry is shifted so that one sample sees what the centre would. */
    SAMPLE_SHIFT(UniformBlock.PIXEL, Type.VEC4, 1),
    STAGE_CONSTANT(UniformBlock.PIXEL, Type.VEC4, PipelineKey.STAGES),
    /** {@code BUMPENVMAT00}, 01, 10 and 11. */
    BUMP_MATRIX(UniformBlock.PIXEL, Type.VEC4, PipelineKey.STAGES),
    /** {@code BUMPENVLSCALE} and {@code BUMPENVLOFFSET}. */
    BUMP_LUMINANCE(UniformBlock.PIXEL, Type.VEC4, PipelineKey.STAGES),
    BORDER_COLOR(UniformBlock.PIXEL, Type.VEC4, PipelineKey.SAMPLERS),
    /** The {@code D3DTADDRESS} of each axis, or 0 if the sampler does it; in w, bit 0 for linear magnification and bit 1 for minification. */
    EDGE_MODE(UniformBlock.PIXEL, Type.IVEC4, PipelineKey.SAMPLERS),

    /** In x, bit n is register {@code b}n; in y, how many float registers the block holds now. */
    PIXEL_BOOLS(UniformBlock.PIXEL_CONSTANTS, Type.IVEC4, 1),
    PIXEL_INTS(UniformBlock.PIXEL_CONSTANTS, Type.IVEC4, 16),
    PIXEL_FLOATS(UniformBlock.PIXEL_CONSTANTS, Type.VEC4, 224),

    /** A byte for each output of vs_3_0 that has no fixed varying: its texture coordinate, times 16, and its mask. */
    OUTPUT_ROUTES(UniformBlock.KEY, Type.IVEC4, 1),
    KEY_WORDS(UniformBlock.KEY, Type.IVEC4, (KeyField.WORDS + 3) / 4);

    /** A GLSL type. */
    public enum Type {
        VEC4(4),
        IVEC4(4),
        MAT4(16);

        private final int words;

        Type(int words) {
            this.words = words;
        }
    }

    private static final int[] OFFSETS = offsets();

    private final UniformBlock block;
    private final Type type;
    private final int count;

    Uniform(UniformBlock block, Type type, int count) {
        this.block = block;
        this.type = type;
        this.count = count;
    }

    private static int[] offsets() {
        int[] offsets = new int[values().length];
        int[] next = new int[UniformBlock.values().length];
        for (Uniform member : values()) {
            offsets[member.ordinal()] = next[member.block.ordinal()];
            next[member.block.ordinal()] += member.words();
        }
        return offsets;
    }

    /** Returns the block that holds this. */
    public UniformBlock block() {
        return block;
    }

    /** Returns the type of an element. */
    public Type type() {
        return type;
    }

    /** Returns the number of elements; more than 1 makes an array. */
    public int count() {
        return count;
    }

    /** Returns the word of its block at which an element begins. */
    public int offset(int index) {
        return OFFSETS[ordinal()] + index * type.words;
    }

    int words() {
        return count * type.words;
    }
}
