package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.SamplerRead;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.resource.Image;
import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.state.VendorCodes;

/** Readies the textures that a draw reads, and reduces each sampler's states to what its texture and the GPU can do. */
final class SamplerRules {
    private static final SamplerField[] AXES = {SamplerField.ADDRESS_U, SamplerField.ADDRESS_V, SamplerField.ADDRESS_W};
    private static final int COMPARES = 4;
    private static final int HAS_EDGE = 8;
    private static final int READ_SHIFT = 4;

    final SamplerBindings bindings = new SamplerBindings();

    /** The samplers that have a border colour or mirror once. */
    int edgeMask;

    private final StateStore state;
    private final RenderTargets targets;
    private final int maxAnisotropy;
    private final boolean biases;
    private final boolean separatesFaces;

    /** What the key says of each sampler: its {@link KeyField#SAMPLER_TYPE}, {@link #COMPARES}, {@link #HAS_EDGE} and {@link SamplerRead}. */
    private final int[] traits = new int[PipelineKey.SAMPLERS];

    private int readBefore;

    SamplerRules(StateStore state, GpuInfo info, RenderTargets targets) {
        this.state = state;
        this.targets = targets;
        maxAnisotropy = info.limits().anisotropy();
        biases = info.has(GpuInfo.Feature.LOD_BIAS);
        separatesFaces = info.has(GpuInfo.Feature.SEPARATE_CUBE_FACES);
    }

    /**
     * Brings the stale samplers up to date, and marks what follows from them. One whose texture is also bound as a
     * target stays stale: each draw that writes to it must read a new copy.
     */
    void write(KeyBuilder key, int readMask, RasterState raster) {
        int stale = state.staleSamplers() & (readMask | readBefore);
        int feedback = 0;
        readBefore |= readMask;
        for (int rest = stale; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            int bit = 1 << sampler;
            if ((readMask & bit) != 0 && state.bound(Slots.TEXTURES + sampler) instanceof TextureResource texture) {
                Image image = texture.image;
                boolean isTarget = image.desc.target() && targets.contains(image);
                feedback |= isTarget ? bit : 0;
                bindings.images[sampler] =
                        isTarget && targets.writes(image, raster) ? image.snapshot() : image.forSampling();
                bindings.mask |= bit;
                describe(key, sampler, texture);
            } else {
                bindings.mask &= ~bit;
                setTraits(key, sampler, 0);
            }
        }
        readBefore = readMask;
        state.markClean(Dirty.SAMPLERS);
        if (feedback != 0) {
            state.markSamplers(feedback);
        }
    }

    private void describe(KeyBuilder key, int sampler, TextureResource texture) {
        SurfaceFormat format = texture.image.format;
        boolean compares = format.isCompared();
        long bits = filtering(sampler, texture) | SamplerField.COMPARE.with(compares ? 1 : 0);
        int found = texture.shape().code() | (compares ? COMPARES : 0);
        for (int axis = 0; axis < AXES.length; axis++) {
            int mode = address(state, sampler, texture.shape(), axis);
            found |= mode > D3DTADDRESS_CLAMP ? HAS_EDGE : 0;
            bits |= AXES[axis].with(Math.min(mode, D3DTADDRESS_CLAMP));
        }
        bindings.states[sampler] = bits;
        setTraits(key, sampler, found | read(sampler, texture, bits).ordinal() << READ_SHIFT);
    }

    private SamplerRead read(int sampler, TextureResource texture, long filters) {
        if (texture.shape() == TextureType.CUBE) {
            boolean blends = SamplerField.MAG_LINEAR.of(filters) != 0 || SamplerField.MIN_LINEAR.of(filters) != 0;
            return blends && !separatesFaces ? SamplerRead.ONE_FACE : SamplerRead.PLAIN;
        }
        SurfaceFormat format = texture.image.format;
        if (state.sampler(sampler, D3DSAMP_MIPMAPLODBIAS) != VendorCodes.FETCH_4
                || texture.shape() != TextureType.FLAT
                || !format.canFetch4()) {
            return SamplerRead.PLAIN;
        }
        if (format == SurfaceFormat.ATI1) {
            return SamplerRead.PLAIN; // AMD's hardware gathers nothing from a compressed block.
        }
        return format == SurfaceFormat.A8 ? SamplerRead.FOUR_ALPHAS : SamplerRead.FOUR_REDS;
    }

    private void setTraits(KeyBuilder key, int sampler, int found) {
        if (((found | traits[sampler]) & HAS_EDGE) != 0) {
            edgeMask = (found & HAS_EDGE) != 0 ? edgeMask | 1 << sampler : edgeMask & ~(1 << sampler);
            state.markDirty(Dirty.PIXEL_VALUES);
        }
        if (found != traits[sampler]) {
            traits[sampler] = found;
            key.set(KeyField.SAMPLER_TYPE, sampler, found & (COMPARES - 1))
                    .set(KeyField.SAMPLER_COMPARE, sampler, (found & COMPARES) != 0)
                    .set(KeyField.SAMPLER_EDGE, sampler, (found & HAS_EDGE) != 0)
                    .set(KeyField.SAMPLER_READ, sampler, found >> READ_SHIFT);
            state.markDirty(Dirty.KEY);
        }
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
