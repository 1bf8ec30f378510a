package dev.brume.internal.backend;

/**
 * The parts of a sampler's state, packed into a long. The device has left out what the GPU or the format cannot do.
 * Border colours and mirror-once are done in the shader, over a clamping sampler.
 */
public enum SamplerField {
    /** {@code D3DTADDRESS_WRAP}, {@code _MIRROR} or {@code _CLAMP}. */
    ADDRESS_U(0, 2),
    ADDRESS_V(2, 2),
    ADDRESS_W(4, 2),
    MAG_LINEAR(6, 1),
    MIN_LINEAR(7, 1),
    /** {@code D3DTEXF_POINT} or {@code _LINEAR}; or {@code _NONE} to read only the base level. */
    MIP_FILTER(8, 2),
    /** 0 for none, else 2 to 16. */
    ANISOTROPY(10, 5),
    /** Whether depth is compared, passing where the reference is less than or equal to it. */
    COMPARE(15, 1),
    /** The LOD bias in steps of 1 / {@link #BIAS_STEPS}, plus {@link #BIAS_ZERO}. Clamp it to the GPU's limit. */
    LOD_BIAS(16, 10),
    /** Of the view: the level that it begins at. */
    BASE_LEVEL(32, 4),
    /** Of the view: whether it decodes sRGB. */
    SRGB(36, 1);

    /** The steps of {@link #LOD_BIAS} in one level. */
    public static final int BIAS_STEPS = 32;
    /** The {@link #LOD_BIAS} that means none. */
    public static final int BIAS_ZERO = 512;

    private final int shift;
    private final int bits;

    SamplerField(int shift, int bits) {
        this.shift = shift;
        this.bits = bits;
    }

    /** Reads this field. The low 32 bits of a state describe the sampler, and the high ones the view. */
    public int of(long state) {
        return (int) (state >>> shift) & ((1 << bits) - 1);
    }

    /** Returns a state that holds only this field. */
    public long with(int value) {
        return (long) value << shift;
    }
}
