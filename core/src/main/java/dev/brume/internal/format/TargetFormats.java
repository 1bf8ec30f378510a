package dev.brume.internal.format;

import java.util.List;

/** Names the formats of targets and depth surfaces in Direct3D's terms, with one name for all that GPUs store alike. */
public final class TargetFormats {
    /** No {@link #code} is larger. */
    public static final int LARGEST_CODE = 127;

    /** One format for each way of storing. */
    public static final List<SurfaceFormat> DISTINCT = List.of(
            SurfaceFormat.A8R8G8B8,
            SurfaceFormat.A8B8G8R8,
            SurfaceFormat.R5G6B5,
            SurfaceFormat.A1R5G5B5,
            SurfaceFormat.A2B10G10R10,
            SurfaceFormat.A2R10G10B10,
            SurfaceFormat.G16R16,
            SurfaceFormat.A16B16G16R16,
            SurfaceFormat.R16F,
            SurfaceFormat.G16R16F,
            SurfaceFormat.A16B16G16R16F,
            SurfaceFormat.R32F,
            SurfaceFormat.G32R32F,
            SurfaceFormat.A32B32G32R32F,
            SurfaceFormat.L8,
            SurfaceFormat.D16,
            SurfaceFormat.D24S8,
            SurfaceFormat.D24X8,
            SurfaceFormat.D24FS8,
            SurfaceFormat.D32);

    private static final int[] CODES = new int[SurfaceFormat.values().length];

    static {
        for (SurfaceFormat format : SurfaceFormat.values()) {
            for (SurfaceFormat distinct : DISTINCT) {
                if (distinct.targetStorage().equals(format.targetStorage())) {
                    CODES[format.ordinal()] = distinct.code();
                }
            }
        }
    }

    private TargetFormats() {}

    /** Returns the {@code D3DFMT} of the one of {@link #DISTINCT} that is stored like a format, or 0 if it is no target. */
    public static int code(SurfaceFormat format) {
        return CODES[format.ordinal()];
    }
}
