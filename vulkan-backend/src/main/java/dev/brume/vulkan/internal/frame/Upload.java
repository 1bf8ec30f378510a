package dev.brume.vulkan.internal.frame;

import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.ImageRegion;
import org.jspecify.annotations.Nullable;

/** A write to a buffer or to one level of an image, before a pass. The {@link Planner} owns and reuses it. */
public final class Upload {
    /** The buffer that is written, or null if it is {@link #region}. */
    public @Nullable GpuBuffer buffer;

    /** The part of the buffer. */
    public int offset;

    public int size;

    public final ImageRegion region = new ImageRegion();

    /** Where the bytes are, or null for zeros. */
    public @Nullable GpuBuffer source;

    public int sourceOffset;

    /** Whether it is the first to write to its buffer or image before this pass. */
    public boolean isFirst;

    /** Whether an earlier one before this pass may write to the same bytes, so that a barrier must part the two. */
    public boolean overwrites;

    Upload() {}
}
