package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.Image;
import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;

/** Readies the textures that a draw reads, and reduces each sampler's states to what its texture and the GPU can do. */
final class SamplerRules {
    private static final SamplerField[] AXES = {SamplerField.ADDRESS_U, SamplerField.ADDRESS_V, SamplerField.ADDRESS_W};

    private final StateStore state;
    private final RenderTargets targets;
    private final int maxAnisotropy;
    private final boolean biases;

    SamplerRules(Context context, RenderTargets targets) {
        state = context.state;
        this.targets = targets;
        maxAnisotropy = context.formats.info().limits().anisotropy();
        biases = context.formats.info().has(GpuInfo.Feature.LOD_BIAS);
    }

    /** Returns whether a texture is also a target. The draw then reads a copy, which the next draw must make anew. */
    boolean write(KeyBuilder key, SamplerBindings out, int readMask) {
        key.clear(KeyField.SAMPLER_TYPE, KeyField.SAMPLER_EDGE);
        out.mask = 0;
        boolean feedback = false;
        for (int rest = readMask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            if (state.bound(Slots.TEXTURES + sampler) instanceof TextureResource texture) {
                Image image = texture.image;
                boolean isTarget = image.desc.target() && targets.contains(image);
                feedback |= isTarget;
                out.images[sampler] = isTarget ? image.snapshot() : image.forSampling();
                out.states[sampler] = addressing(key, sampler, image.desc.type()) | filtering(sampler, texture);
                out.mask |= 1 << sampler;
                key.set(KeyField.SAMPLER_TYPE, sampler, image.desc.type().code());
                if (image.format.isDepth() && image.format != SurfaceFormat.INTZ) {
                    out.states[sampler] |= SamplerField.COMPARE.with(1);
                    key.set(KeyField.SAMPLER_COMPARE, sampler, true);
                }
            }
        }
        return feedback;
    }

    private long addressing(KeyBuilder key, int sampler, TextureType type) {
        long bits = 0;
        for (int axis = 0; axis < AXES.length; axis++) {
            int mode = address(state, sampler, type, axis);
            if (mode > D3DTADDRESS_CLAMP) {
                key.set(KeyField.SAMPLER_EDGE, sampler, true);
            }
            bits |= AXES[axis].with(Math.min(mode, D3DTADDRESS_CLAMP));
        }
        return bits;
    }

    /** Returns the address mode of an axis. A cube always clamps, and so does an axis that a texture lacks. */
    static int address(StateStore state, int sampler, TextureType type, int axis) {
        boolean applies = type == TextureType.VOLUME || (type == TextureType.FLAT && axis < 2);
        return applies ? state.sampler(sampler, D3DSAMP_ADDRESSU + axis) : D3DTADDRESS_CLAMP;
    }

    private long filtering(int sampler, TextureResource texture) {
        Image image = texture.image;
        int best = image.filters ? D3DTEXF_ANISOTROPIC : D3DTEXF_POINT;
        int mag = Math.min(state.sampler(sampler, D3DSAMP_MAGFILTER), best);
        int min = Math.min(state.sampler(sampler, D3DSAMP_MINFILTER), best);
        int mip = Math.min(Math.min(state.sampler(sampler, D3DSAMP_MIPFILTER), best), D3DTEXF_LINEAR);
        int lastLevel = image.desc.levels() - 1;
        // Without a mip filter MAXMIPLEVEL is ignored, but the texture's own LOD still counts.
        int limit = mip == D3DTEXF_NONE ? 0 : unsignedMin(state.sampler(sampler, D3DSAMP_MAXMIPLEVEL), lastLevel);
        int base = Math.max(limit, texture.lod());
        int anisotropy = min == D3DTEXF_ANISOTROPIC
                ? unsignedMin(state.sampler(sampler, D3DSAMP_MAXANISOTROPY), maxAnisotropy)
                : 0;
        return SamplerField.MAG_LINEAR.with(mag >= D3DTEXF_LINEAR ? 1 : 0)
                | SamplerField.MIN_LINEAR.with(min >= D3DTEXF_LINEAR ? 1 : 0)
                | SamplerField.MIP_FILTER.with(base == lastLevel ? D3DTEXF_NONE : mip)
                | SamplerField.ANISOTROPY.with(anisotropy > 1 ? anisotropy : 0)
                | SamplerField.LOD_BIAS.with(bias(sampler))
                | SamplerField.BASE_LEVEL.with(base)
                | SamplerField.SRGB.with(image.hasSrgb ? state.sampler(sampler, D3DSAMP_SRGBTEXTURE) & 1 : 0);
    }

    private int bias(int sampler) {
        int bits = state.sampler(sampler, D3DSAMP_MIPMAPLODBIAS);
        if (bits == 0 || !biases) {
            return SamplerField.BIAS_ZERO;
        }
        int steps = Math.round(Float.intBitsToFloat(bits) * SamplerField.BIAS_STEPS);
        return Math.max(-SamplerField.BIAS_ZERO, Math.min(steps, SamplerField.BIAS_ZERO - 1)) + SamplerField.BIAS_ZERO;
    }

    private static int unsignedMin(int dword, int limit) {
        return dword < 0 ? limit : Math.min(dword, limit);
    }
}
