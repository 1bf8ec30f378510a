package dev.brume.internal.backend;

import dev.brume.GammaRamp;

/**
 * A window that a backend can show frames in. Its methods count as the backend's, and are called on the program's thread.
 * Closing the backend closes it too.
 */
public interface GpuWindow {
    /** Returns the width in pixels now; 0 while there is nothing to see. */
    int width();

    /** Returns the height in pixels now; 0 while there is nothing to see. */
    int height();

    /** As {@link Backend#present}, and shows an image, scaled to fit, with this {@code D3DPRESENT_INTERVAL}. */
    void present(GpuImage picture, int interval, GammaRamp ramp);

    /** Lets go of the window before it returns, even if it throws that the device is lost. A second call does nothing. */
    void close();
}
