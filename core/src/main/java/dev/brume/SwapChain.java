package dev.brume;

import org.jspecify.annotations.Nullable;

/**
 * Back buffers, and the window that shows them if there is one. A device has one chain of its own, and creates more on
 * request. Unlike on Windows, all of them outlive a {@link Device#reset}.
 */
public interface SwapChain extends DeviceChild {
    /** Ends the frame, shows back buffer 0 stretched over the window, and does what the {@link SwapOptions} say. */
    void present();

    /**
     * As {@link #present()}, but stretches a part of the back buffer over a part of the window. Null means all, and both
     * are clipped. Without a window, the destination lies in a front buffer of the back buffer's size.
     *
     * <p>The rest of the window stays as it was. Under another swap effect than {@code D3DSWAPEFFECT_COPY}, it is black
     * after the first such call.
     */
    void present(@Nullable Rect sourceRect, @Nullable Rect destinationRect);

    /** Returns a back buffer, which this chain owns. Presenting moves the contents, and each surface keeps its index. */
    Surface getBackBuffer(int index);

    /**
     * Waits for the GPU, and copies the last presented frame, opaque and without the gamma ramp, to the top left of an
     * {@code A8R8G8B8} surface in system memory.
     *
     * <p>{@code D3DSWAPEFFECT_DISCARD} keeps no front buffer. There this reads the last back buffer, which holds that
     * frame until it is drawn to.
     */
    void getFrontBufferData(Surface destination);

    /** Changes how the window shows the frames that are presented from now on. No surface changes. */
    void setGammaRamp(GammaRamp ramp);

    /** Returns the last ramp that was set; at first {@link GammaRamp#IDENTITY}. */
    GammaRamp getGammaRamp();

    /** Returns the size and formats of the buffers. */
    PresentParameters getPresentParameters();

    /** Returns the number of back buffers, the swap effect and the flags. */
    SwapOptions getSwapOptions();

    /**
     * Gives up an additional chain. Its window may be destroyed, or given to a new chain, as soon as this returns. A back
     * buffer lives on while it is bound. Closing the device's own chain does nothing.
     */
    @Override
    void close();
}
