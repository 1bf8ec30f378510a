package dev.brume.vulkan.internal.pipeline;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.SamplerKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each binding of a generic pipeline holds, where that is not simply the sampler of its number. Libraries can only be
 * linked if they have one layout, so that layout has every binding that any of them uses. Immutable.
 *
 * @param sources for each binding of the layout, what the shaders read there
 */
public record SamplerPlan(List<Source> sources) {
    /** The sampler of a binding that no shader reads. No draw has it. */
    private static final int UNREAD = PipelineKey.SAMPLERS;

    /**
     * What a binding holds: a sampler's texture if that is of the kind, and otherwise a placeholder of the kind.
     *
     * @param sampler the sampler
     * @param kind what the shaders have declared
     */
    public record Source(int sampler, SamplerKind kind) {
        // A record's own two methods are slow to set up, and these are needed as a device opens.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Source source && sampler == source.sampler && kind == source.kind;
        }

        @Override
        public int hashCode() {
            return sampler * 31 + kind.ordinal();
        }
    }

    boolean readsNothing() {
        for (Source source : sources) {
            if (source.sampler != UNREAD) {
                return false;
            }
        }
        return true;
    }

    /** Returns the plan for the generic keys of two stages. */
    static SamplerPlan of(PipelineKey vertex, PipelineKey pixel) {
        Source[] sources = new Source[Breadth.of(pixel).bindings()];
        for (int binding = 0; binding < sources.length; binding++) {
            sources[binding] = new Source(UNREAD, SamplerKind.FLAT);
        }
        for (int sampler = 0; sampler < PipelineKey.SAMPLERS; sampler++) {
            for (SamplerKind kind : SamplerKind.values()) {
                int binding = kind.bindingIn(sampler < PipelineKey.PIXEL_SAMPLERS ? pixel : vertex, sampler);
                if (binding >= 0) {
                    sources[binding] = new Source(sampler, kind);
                }
            }
        }
        return new SamplerPlan(List.of(sources));
    }
}
