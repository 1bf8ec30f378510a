package dev.brume.internal.backend;

import dev.brume.internal.key.PipelineKey;
import org.jspecify.annotations.Nullable;

/** What each sampler reads, and how. The index is the binding: 16 of the pixel stage, then 4 of the vertex stage. */
public final class SamplerBindings {
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    /** Bit n is set if sampler n is in use; the entries of the others mean nothing. */
    public int mask;
    /** The images. */
    public final @Nullable GpuImage[] images = new GpuImage[PipelineKey.SAMPLERS];
    /** The states, as {@link SamplerField} packs them. */
    public final long[] states = new long[PipelineKey.SAMPLERS];

    /** Copies {@code other} into this. */
    public void set(SamplerBindings other) {
        for (int rest = mask | other.mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            images[sampler] = (other.mask >> sampler & 1) != 0 ? other.images[sampler] : null;
            states[sampler] = other.states[sampler];
        }
        mask = other.mask;
    }

    /** Returns whether {@code other} holds the same. */
    public boolean sameAs(SamplerBindings other) {
        if (mask != other.mask) {
            return false;
        }
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            if (images[sampler] != other.images[sampler] || states[sampler] != other.states[sampler]) {
                return false;
            }
        }
        return true;
    }

    /** Returns a number that bindings which are {@link #sameAs} each other share, with its best bits at the top. */
    public int hash() {
        int hash = mask;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            hash = (hash + System.identityHashCode(images[sampler])) * HASH_MULTIPLIER;
            hash = (hash + Long.hashCode(states[sampler])) * HASH_MULTIPLIER;
        }
        return hash;
    }
}
