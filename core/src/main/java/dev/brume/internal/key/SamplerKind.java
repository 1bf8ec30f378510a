package dev.brume.internal.key;

import org.jspecify.annotations.Nullable;

/**
 * What a shader must declare to read a texture. A wide generic shader declares a sampler several times over, each time at
 * another binding, and chooses among them as it runs.
 */
public enum SamplerKind {
    FLAT,
    CUBE,
    VOLUME,
    /** A flat depth texture that is compared. */
    DEPTH;

    private static final SamplerKind[] ALL = values();

    /** Returns the kind of a key's sampler, or null if it reads no texture. */
    public static @Nullable SamplerKind of(PipelineKey key, int sampler) {
        int type = key.get(KeyField.SAMPLER_TYPE, sampler);
        return type == 0 ? null : of(type, key.get(KeyField.SAMPLER_COMPARE, sampler) != 0);
    }

    /** Returns the kind for a {@link TextureType#code}. */
    public static SamplerKind of(int type, boolean compared) {
        return compared ? DEPTH : ALL[type - 1];
    }

    /** Returns the binding at which the shaders of a key read a sampler as this kind, or -1 if they cannot. */
    public int bindingIn(PipelineKey key, int sampler) {
        SamplerKind declared = of(key, sampler);
        if (this == declared) {
            return sampler;
        }
        if (declared != FLAT || !Breadth.isWide(key) || sampler >= PipelineKey.PIXEL_SAMPLERS) {
            return -1;
        }
        ShaderCode shader = key.pixelShader();
        // The texture stages and ps_1_x declare no types, and have at most half of the samplers.
        int binding = shader == null || shader.major() == 1
                ? stageBinding(sampler)
                : this == DEPTH ? PipelineKey.SAMPLERS + sampler : -1;
        return binding < Breadth.of(key).bindings() ? binding : -1;
    }

    private int stageBinding(int stage) {
        return switch (this) {
            case FLAT -> stage;
            case CUBE -> PipelineKey.STAGES + stage;
            case VOLUME -> PipelineKey.SAMPLERS + stage;
            case DEPTH -> PipelineKey.SAMPLERS + PipelineKey.STAGES + stage;
        };
    }
}
