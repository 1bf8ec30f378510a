package dev.brume.internal.backend;

/** An image in GPU memory. */
public interface GpuImage extends GpuObject {
    /** Returns what it was created from. */
    ImageDesc desc();
}
