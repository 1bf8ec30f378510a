package dev.brume;

import static dev.brume.D3D9.*;

/**
 * The back buffer of a device, after {@code D3DPRESENT_PARAMETERS}.
 *
 * @param width in pixels
 * @param height in pixels
 * @param format a {@code D3DFMT} colour format
 * @param multiSampleType a {@code D3DMULTISAMPLE} type
 * @param depthStencilFormat the format of the automatic depth surface, or {@code D3DFMT_UNKNOWN} for none
 * @param presentationInterval a {@code D3DPRESENT_INTERVAL}; only a window waits for the display
 */
public record PresentParameters(
        int width, int height, int format, int multiSampleType, int depthStencilFormat, int presentationInterval) {
    /** Returns {@code X8R8G8B8} with {@code D24S8}, no multisampling, and vsync. */
    public static PresentParameters of(int width, int height) {
        return new PresentParameters(
                width, height, D3DFMT_X8R8G8B8, D3DMULTISAMPLE_NONE, D3DFMT_D24S8, D3DPRESENT_INTERVAL_DEFAULT);
    }

    /** Returns a copy with another size. */
    public PresentParameters withSize(int newWidth, int newHeight) {
        return new PresentParameters(
                newWidth, newHeight, format, multiSampleType, depthStencilFormat, presentationInterval);
    }

    /** Returns a copy with another colour format. */
    public PresentParameters withFormat(int newFormat) {
        return new PresentParameters(
                width, height, newFormat, multiSampleType, depthStencilFormat, presentationInterval);
    }

    /** Returns a copy with another multisample type. */
    public PresentParameters withMultiSampleType(int newType) {
        return new PresentParameters(width, height, format, newType, depthStencilFormat, presentationInterval);
    }

    /** Returns a copy with another depth format, or with none for {@code D3DFMT_UNKNOWN}. */
    public PresentParameters withDepthStencilFormat(int newFormat) {
        return new PresentParameters(width, height, format, multiSampleType, newFormat, presentationInterval);
    }

    /** Returns a copy with another presentation interval; {@code D3DPRESENT_INTERVAL_IMMEDIATE} turns vsync off. */
    public PresentParameters withPresentationInterval(int newInterval) {
        return new PresentParameters(width, height, format, multiSampleType, depthStencilFormat, newInterval);
    }
}
