package dev.brume.vulkan.internal.share;

import dev.brume.Surface;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.util.function.LongConsumer;

/** An image that {@link Sharing} fills, and that another API reads. Its first row is the top one. */
public final class SharedImage {
    /** The formats that are shared, each as Vulkan lays it out. */
    public enum Format {
        R8G8B8A8_UNORM,
        B8G8R8A8_UNORM,
        D16_UNORM,
        D24_UNORM_S8_UINT,
        D32_SFLOAT,
        D32_SFLOAT_S8_UINT
    }

    final ExternalImage external;
    final VulkanImage image;
    final Surface surface;

    SharedImage(ExternalImage external, VulkanImage image, Surface surface) {
        this.external = external;
        this.image = image;
        this.surface = surface;
    }

    public Format format() {
        return Format.valueOf(image.desc().format().name());
    }

    /** Returns whether the fourth channel of a colour means anything. */
    public boolean hasAlpha() {
        return image.desc().channels() == 4;
    }

    /** Returns the bytes of its dedicated allocation. */
    public long size() {
        return external.size();
    }

    /** Passes a new {@link MemoryHandle} of the memory to {@code importer}. */
    public void export(LongConsumer importer) {
        external.export(importer);
    }
}
