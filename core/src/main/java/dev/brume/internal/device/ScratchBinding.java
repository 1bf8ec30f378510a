package dev.brume.internal.device;

import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Bindable;

/**
 * A texture of {@code D3DPOOL_SCRATCH} on a sampler. Windows lets a program bind one, but its size and format need not
 * suit the GPU, so to the rules it is no texture.
 */
record ScratchBinding(TextureResource texture) implements Bindable {
    @Override
    public void retain() {
        texture.retain();
    }

    @Override
    public void release() {
        texture.release();
    }
}
