package dev.brume;

/** A GPU and the questions of {@code IDirect3D9} about it. Immutable, and holds nothing that needs closing. */
public interface Adapter {
    /** Returns the GPU's name. */
    String description();

    /** Returns the driver's name and version. */
    String driver();

    /** Returns the PCI vendor number. */
    int vendorId();

    /** Returns the PCI device number. */
    int deviceId();

    /** Returns whether the CPU does the drawing, as with lavapipe. */
    boolean isSoftware();

    /** Returns a new copy of the caps. */
    Caps getDeviceCaps();

    /**
     * Returns whether a {@code D3DRTYPE} can have this format and usage, {@code D3DUSAGE_QUERY} flags included. With
     * {@code D3DUSAGE_AUTOGENMIPMAP}, true means that levels are generated. As on Windows, a surface's format may also be
     * the code of a driver's switch, such as {@code RESZ}, {@code ATOC} or {@code NVDB}.
     */
    boolean checkDeviceFormat(int usage, int resourceType, int format);

    /** Returns whether a back buffer can have this format. */
    boolean checkDeviceType(int backBufferFormat);

    /** Returns the number of quality levels of this multisample type for this format, or 0 if it is not available. */
    int checkDeviceMultiSampleType(int format, int multiSampleType);

    /** Returns whether the two formats can be drawn to together. As on Windows, {@code D3DFMT_D32} matches none. */
    boolean checkDepthStencilMatch(int renderTargetFormat, int depthStencilFormat);

    /**
     * Returns whether the formats are the same, or {@link DeviceResources#stretchRect} converts from the first to the
     * second and that has red, green and blue.
     */
    boolean checkDeviceFormatConversion(int sourceFormat, int targetFormat);
}
