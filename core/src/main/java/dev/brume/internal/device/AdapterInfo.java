package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Adapter;
import dev.brume.Caps;
import dev.brume.internal.Names;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.resource.FormatRules;

/** The {@link Adapter}: answers from the same rules that creation follows. */
final class AdapterInfo implements Adapter {
    private final FormatRules formats;

    AdapterInfo(FormatRules formats) {
        this.formats = formats;
    }

    @Override
    public String description() {
        return formats.info().name();
    }

    @Override
    public String driver() {
        return formats.info().driver();
    }

    @Override
    public int vendorId() {
        return formats.info().vendorId();
    }

    @Override
    public int deviceId() {
        return formats.info().deviceId();
    }

    @Override
    public boolean isSoftware() {
        return formats.info().software();
    }

    @Override
    public Caps getDeviceCaps() {
        return CapsTable.of(formats.info());
    }

    @Override
    public boolean checkDeviceFormat(int usage, int resourceType, int format) {
        return formats.supports(usage, resourceType, format);
    }

    @Override
    public boolean checkDeviceType(int backBufferFormat) {
        return backBufferFormat != SurfaceFormat.NULL.code()
                && backBufferFormat != D3DFMT_L8
                && isTarget(backBufferFormat);
    }

    private boolean isTarget(int format) {
        return SurfaceFormat.of(format) != null && formats.supports(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, format);
    }

    @Override
    public int checkDeviceMultiSampleType(int format, int multiSampleType) {
        // Without multisampling Windows accepts any code. For a format that has a name, creation's answer is of more
        // use.
        boolean nameless =
                SurfaceFormat.of(format) == null && !Names.of("D3DFMT_", format).startsWith("D3DFMT_");
        return (nameless && multiSampleType == D3DMULTISAMPLE_NONE) || formats.samples(format, multiSampleType) > 0
                ? 1
                : 0;
    }

    @Override
    public boolean checkDepthStencilMatch(int renderTargetFormat, int depthStencilFormat) {
        // No Windows driver matches D32, so programs that try it first expect to move on.
        return depthStencilFormat != D3DFMT_D32
                && isTarget(renderTargetFormat)
                && formats.supports(D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, depthStencilFormat);
    }

    @Override
    public boolean checkDeviceFormatConversion(int sourceFormat, int targetFormat) {
        return formats.converts(sourceFormat, targetFormat);
    }
}
