package dev.brume.vulkan.internal.frame;

import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;

/** A buffer or an image that exists only in a plan. Not a record, as two of one description are still two. */
final class Paper implements GpuImage, GpuBuffer, Planned {
    static final int SIDE = 16;

    private final ImageDesc desc;
    private final History history;

    private Paper(ImageDesc desc, History history) {
        this.desc = desc;
        this.history = history;
    }

    static Paper image(ImageDesc desc) {
        return new Paper(desc, History.ofNewImage(desc));
    }

    static Paper texture(int levels) {
        return image(describe(StorageFormat.B8G8R8A8_UNORM, 4, levels, 1, false));
    }

    /** Returns a target that has been drawn to before. */
    static Paper target(StorageFormat format) {
        return new Paper(describe(format, 4, 1, 1, true), History.ofUnknownContents());
    }

    static Paper buffer() {
        return target(StorageFormat.B8G8R8A8_UNORM);
    }

    static ImageDesc describe(StorageFormat format, int channels, int levels, int samples, boolean target) {
        return new ImageDesc(TextureType.FLAT, format, channels, SIDE, SIDE, 1, levels, samples, samples == 1, target);
    }

    ImageRegion level(int level) {
        return new ImageRegion().setLevel(this, 0, level);
    }

    @Override
    public ImageDesc desc() {
        return desc;
    }

    @Override
    public History history() {
        return history;
    }
}
