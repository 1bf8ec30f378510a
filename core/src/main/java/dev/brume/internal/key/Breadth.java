package dev.brume.internal.key;

/** How many states one generic shader serves. A generic key holds the ordinal plus 1 in {@link KeyField#GENERIC}. */
public enum Breadth {
    /**
     * It has only the stages, textures and clip planes of one key. This suits a software driver, which runs both sides of every branch
     * and compiles again for each set of textures anyway.
     */
    NARROW(PipelineKey.SAMPLERS),
    /** It has all stages, clip planes, points, borders and cube textures, within the 16 samplers that Vulkan promises a stage. */
    WIDE(PipelineKey.SAMPLERS),
    /** It also has volume and depth textures, and needs 32 samplers in the pixel stage. */
    WIDEST(PipelineKey.SAMPLERS + PipelineKey.PIXEL_SAMPLERS);

    private static final Breadth[] ALL = values();

    private final int bindings;

    Breadth(int bindings) {
        this.bindings = bindings;
    }

    /** Returns whether a key is generic, and wider than {@link #NARROW}. */
    public static boolean isWide(PipelineKey key) {
        return key.get(KeyField.GENERIC) > NARROW.code();
    }

    /** Returns the breadth of a generic key. */
    public static Breadth of(PipelineKey generic) {
        return ALL[generic.get(KeyField.GENERIC) - 1];
    }

    /** Returns the value of {@link KeyField#GENERIC}. */
    public int code() {
        return ordinal() + 1;
    }

    /** Returns how many sampler bindings such shaders can use. Those past the vertex stage's are the pixel stage's again. */
    public int bindings() {
        return bindings;
    }
}
