package dev.brume.tools.replay;

import dev.brume.Surface;

/** A swap chain of the recording: the device's own, or an additional one, for which a render target stands in. */
@FunctionalInterface
interface SwapChain {
    /** Returns its back buffer of the moment. */
    Surface backBuffer();
}
