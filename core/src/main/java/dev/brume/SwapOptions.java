package dev.brume;

import static dev.brume.D3D9.*;

/**
 * The members of {@code D3DPRESENT_PARAMETERS} that say what presenting does to the buffers.
 *
 * @param backBufferCount 1 to 3; 0 means 1
 * @param swapEffect {@code D3DSWAPEFFECT_DISCARD} rotates the back buffers, so that a lone one keeps its contents.
 *     {@code FLIP} rotates them through a front buffer. {@code COPY} has one back buffer, and copies it to a front buffer.
 * @param flags {@code D3DPRESENTFLAG} bits. {@code DISCARD_DEPTHSTENCIL} lets the automatic depth surface lose its contents
 *     when the device presents or binds another, which saves storing them. The rest change nothing: a back buffer
 *     without multisampling can always be locked.
 */
public record SwapOptions(int backBufferCount, int swapEffect, int flags) {
    /** One back buffer, {@code D3DSWAPEFFECT_DISCARD} and no flags. */
    public static final SwapOptions DEFAULT = new SwapOptions(1, D3DSWAPEFFECT_DISCARD, 0);

    /** Returns a copy with another number of back buffers. */
    public SwapOptions withBackBufferCount(int newCount) {
        return new SwapOptions(newCount, swapEffect, flags);
    }

    /** Returns a copy with another swap effect. */
    public SwapOptions withSwapEffect(int newEffect) {
        return new SwapOptions(backBufferCount, newEffect, flags);
    }

    /** Returns a copy with other flags. */
    public SwapOptions withFlags(int newFlags) {
        return new SwapOptions(backBufferCount, swapEffect, newFlags);
    }
}
