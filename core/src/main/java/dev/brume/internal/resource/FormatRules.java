package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which formats this GPU can use for what, and how each is stored. Creation and the format checks both ask here. */
public final class FormatRules {
    private static final int TARGET_USAGES = D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL;
    private static final int MAX_SAMPLES = 16;
    private static final int USUAL_SAMPLES = 4;

    private final GpuInfo info;

    public FormatRules(GpuInfo info) {
        this.info = info;
    }

    public GpuInfo info() {
        return info;
    }

    /** Returns how a {@code D3DRTYPE} of this format and usage is stored, or null if it cannot exist. */
    public @Nullable StorageFormat storage(SurfaceFormat format, int usage, int resourceType) {
        boolean target = (usage & TARGET_USAGES) != 0 || format.isDepth();
        boolean volume = resourceType == D3DRTYPE_VOLUMETEXTURE || resourceType == D3DRTYPE_VOLUME;
        if ((usage & (format.isDepth() ? D3DUSAGE_RENDERTARGET : D3DUSAGE_DEPTHSTENCIL)) != 0
                || ((target || format.isPlanar()) && volume)
                || (format == SurfaceFormat.NULL && !target)
                || (format.isDepth() && resourceType == D3DRTYPE_CUBETEXTURE)) {
            return null;
        }
        int needed = (target ? GpuInfo.TARGET : 0) | (target && resourceType == D3DRTYPE_SURFACE ? 0 : GpuInfo.SAMPLE);
        // Blocks cannot be blitted to, and Vulkan does not promise them in volumes.
        boolean blocksAllowed = !volume && resourceType != D3DRTYPE_SURFACE && (usage & D3DUSAGE_AUTOGENMIPMAP) == 0;
        for (StorageFormat candidate : target ? format.targetStorage() : format.textureStorage()) {
            if (info.can(candidate, needed) && (blocksAllowed || candidate.blockSide() == 1)) {
                return candidate;
            }
        }
        return null;
    }

    /** Answers {@code CheckDeviceFormat}. */
    public boolean supports(int usage, int resourceType, int d3dFormat) {
        if (resourceType == D3DRTYPE_VERTEXBUFFER || resourceType == D3DRTYPE_INDEXBUFFER) {
            return resourceType == D3DRTYPE_VERTEXBUFFER
                    ? d3dFormat == D3DFMT_VERTEXDATA
                    : d3dFormat == D3DFMT_INDEX16 || d3dFormat == D3DFMT_INDEX32;
        }
        SurfaceFormat format = SurfaceFormat.of(d3dFormat);
        if (format == null) {
            return resourceType == D3DRTYPE_SURFACE && (usage & D3DUSAGE_DEPTHSTENCIL) == 0 && announces(d3dFormat);
        }
        // A texture may be asked about without its usage, but such a surface is an off-screen plain one.
        boolean plain = resourceType == D3DRTYPE_SURFACE && (usage & D3DUSAGE_RENDERTARGET) == 0;
        if ((plain && (usage & D3DUSAGE_QUERY_SRGBWRITE) != 0)
                || resourceType < D3DRTYPE_SURFACE
                || resourceType > D3DRTYPE_CUBETEXTURE
                || (usage & D3DUSAGE_DMAP) != 0) {
            return false;
        }
        boolean written = (usage & (D3DUSAGE_QUERY_SRGBWRITE | D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING)) != 0;
        StorageFormat storage = storage(format, written ? usage | D3DUSAGE_RENDERTARGET : usage, resourceType);
        boolean generates = (usage & D3DUSAGE_AUTOGENMIPMAP) != 0;
        return storage != null
                && info.can(storage, abilitiesFor(usage))
                && ((usage & D3DUSAGE_QUERY_LEGACYBUMPMAP) == 0 || format.isBump())
                && (!generates
                        || (!format.isDepth()
                                && (resourceType == D3DRTYPE_TEXTURE || resourceType == D3DRTYPE_CUBETEXTURE)));
    }

    /** Returns whether a code that is no format names a driver's switch that works here. */
    private boolean announces(int code) {
        return code == MAKEFOURCC('R', 'E', 'S', 'Z')
                || code == MAKEFOURCC('A', 'T', 'O', 'C')
                || code == MAKEFOURCC('A', '2', 'M', '1')
                || code == MAKEFOURCC('I', 'N', 'S', 'T')
                || (code == MAKEFOURCC('N', 'V', 'D', 'B') && info.has(GpuInfo.Feature.DEPTH_BOUNDS));
    }

    private static int abilitiesFor(int usage) {
        return ((usage & D3DUSAGE_QUERY_FILTER) != 0 ? GpuInfo.FILTER : 0)
                | ((usage & (D3DUSAGE_QUERY_SRGBREAD | D3DUSAGE_QUERY_SRGBWRITE)) != 0 ? GpuInfo.SRGB : 0)
                | ((usage & D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING) != 0 ? GpuInfo.BLEND : 0)
                | ((usage & D3DUSAGE_AUTOGENMIPMAP) != 0 ? GpuInfo.BLIT : 0);
    }

    /** Returns how a colour or depth target is stored, or null if this format cannot be one. */
    public @Nullable StorageFormat targetStorage(int d3dFormat) {
        SurfaceFormat format = SurfaceFormat.of(d3dFormat);
        return format == null
                ? null
                : storage(format, format.isDepth() ? D3DUSAGE_DEPTHSTENCIL : D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE);
    }

    /** Returns the samples of a multisample type in a target of this format, or 0 if it is not available. */
    public int samples(int d3dFormat, int multiSampleType) {
        StorageFormat storage = targetStorage(d3dFormat);
        // Non-maskable has one quality level, at the one count that Vulkan promises for colour and depth alike.
        int samples = multiSampleType == D3DMULTISAMPLE_NONMASKABLE ? USUAL_SAMPLES : Math.max(multiSampleType, 1);
        boolean valid =
                storage != null && multiSampleType >= 0 && samples <= MAX_SAMPLES && Integer.bitCount(samples) == 1;
        return valid && (samples == 1 || (info.sampleCounts(Objects.requireNonNull(storage)) & samples) != 0)
                ? samples
                : 0;
    }

    /** Answers {@code CheckDeviceFormatConversion}. Direct3D converts only to formats with red, green and blue. */
    public boolean converts(int sourceFormat, int targetFormat) {
        if (sourceFormat == targetFormat) {
            return true;
        }
        SurfaceFormat source = SurfaceFormat.of(sourceFormat);
        StorageFormat from = source == null || source.isDepth() ? null : storage(source, 0, D3DRTYPE_SURFACE);
        SurfaceFormat target = SurfaceFormat.of(targetFormat);
        StorageFormat to = target != null && target.hasColors() ? targetStorage(targetFormat) : null;
        return from != null && to != null && info.can(from, GpuInfo.BLIT) && info.can(to, GpuInfo.BLIT);
    }
}
