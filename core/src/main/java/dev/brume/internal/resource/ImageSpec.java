package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.TextureType;

/**
 * What a program asked for when it created a texture or a surface.
 *
 * @param resourceType a {@code D3DRTYPE}
 * @param width of level 0
 * @param height of level 0
 * @param depth of level 0
 * @param levels as asked: 0, or too many, for all
 * @param usage {@code D3DUSAGE} bits
 * @param format a {@code D3DFMT}
 * @param pool a {@code D3DPOOL}
 * @param multiSampleType a {@code D3DMULTISAMPLE} type
 */
public record ImageSpec(
        int resourceType,
        int width,
        int height,
        int depth,
        int levels,
        int usage,
        int format,
        int pool,
        int multiSampleType) {
    /** Describes a surface that is no part of a texture. */
    public static ImageSpec surface(int width, int height, int usage, int format, int pool, int multiSampleType) {
        return new ImageSpec(D3DRTYPE_SURFACE, width, height, 1, 1, usage, format, pool, multiSampleType);
    }

    TextureType shape() {
        return switch (resourceType) {
            case D3DRTYPE_CUBETEXTURE -> TextureType.CUBE;
            case D3DRTYPE_VOLUMETEXTURE -> TextureType.VOLUME;
            default -> TextureType.FLAT;
        };
    }

    boolean has(int usages) {
        return (usage & usages) != 0;
    }

    boolean isTarget() {
        return has(D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL);
    }

    /** Returns whether draws write to it, so that the GPU has the only true copy. */
    boolean isDrawnTo() {
        return isTarget() && format != SurfaceFormat.NULL.code();
    }

    /** Returns the number of levels down to one pixel. */
    int fullChain() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(Math.max(width, height), depth));
    }

    /** Refuses what Direct3D or this GPU does not allow, and describes the GPU's image. */
    ImageDesc check(String call, FormatRules rules) {
        GpuInfo.Limits limits = rules.info().limits();
        int longest = shape() == TextureType.VOLUME ? limits.volumeSize() : limits.imageSize();
        Errors.inRange(call, "width", width, 1, longest);
        Errors.inRange(call, "height", height, 1, longest);
        Errors.inRange(call, "depth", depth, 1, longest);
        Errors.inRange(call, "levels", levels, 0, has(D3DUSAGE_AUTOGENMIPMAP) ? 1 : Integer.MAX_VALUE);
        checkPool(call);
        SurfaceFormat surfaceFormat = SurfaceFormat.of(format);
        StorageFormat storage = surfaceFormat == null ? null : rules.storage(surfaceFormat, usage, resourceType);
        if (surfaceFormat == null || storage == null || has(D3DUSAGE_DMAP)) {
            throw Errors.unavailable(
                    "%s: %s is not available with usage 0x%X; choose one that checkDeviceFormat accepts",
                    call, Names.of("D3DFMT_", format), usage);
        }
        int samples = multiSampleType == D3DMULTISAMPLE_NONE ? 1 : rules.samples(format, multiSampleType);
        if (samples == 0) {
            throw Errors.unavailable(
                    "%s: multisample type %d is not available for %s; choose one that checkDeviceMultiSampleType accepts",
                    call, multiSampleType, Names.of("D3DFMT_", format));
        }
        Bytes.checkSize(call, Math.max(storage.byteSize(width, height) * samples, (long) width * height) * depth);
        // Where levels cannot be generated Direct3D still creates the texture, with one level.
        boolean generates = has(D3DUSAGE_AUTOGENMIPMAP) && rules.supports(usage, resourceType, format);
        boolean all = generates || levels > fullChain() || (levels == 0 && !has(D3DUSAGE_AUTOGENMIPMAP));
        int gpuLevels = all ? fullChain() : Math.max(levels, 1);
        int channels = storage == StorageFormat.R8_UNORM ? 1 : surfaceFormat.channels();
        // A copy that must fill in missing channels samples its source.
        boolean sampled = resourceType != D3DRTYPE_SURFACE
                || !isTarget()
                || (channels < 4
                        && !surfaceFormat.isDepth()
                        && samples == 1
                        && rules.info().can(storage, GpuInfo.SAMPLE));
        return new ImageDesc(shape(), storage, channels, width, height, depth, gpuLevels, samples, sampled, isTarget());
    }

    private void checkPool(String call) {
        Errors.inRange(call, "pool", pool, D3DPOOL_DEFAULT, D3DPOOL_SCRATCH);
        String fault = null;
        if (isTarget() && pool != D3DPOOL_DEFAULT) {
            fault = "a render target or depth surface needs D3DPOOL_DEFAULT";
        } else if (has(D3DUSAGE_DYNAMIC) && pool == D3DPOOL_MANAGED) {
            fault = "a dynamic texture needs D3DPOOL_DEFAULT";
        } else if (has(D3DUSAGE_AUTOGENMIPMAP) && (pool >= D3DPOOL_SYSTEMMEM || shape() == TextureType.VOLUME)) {
            fault = "levels are generated only for 2D and cube textures in D3DPOOL_DEFAULT or D3DPOOL_MANAGED";
        } else if (resourceType == D3DRTYPE_SURFACE && pool == D3DPOOL_MANAGED) {
            fault = "a surface needs another pool";
        }
        if (fault != null) {
            throw Errors.invalid(
                    "%s: usage 0x%X does not go with %s; %s", call, usage, Names.of("D3DPOOL_", pool), fault);
        }
    }
}
