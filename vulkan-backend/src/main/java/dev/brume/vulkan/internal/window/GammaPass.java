package dev.brume.vulkan.internal.window;

import dev.brume.GammaRamp;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.Parts;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Applies a gamma ramp to a copy of a frame. It holds no image while the ramp is the identity. Owned by {@link WindowPresenter}. */
final class GammaPass {
    private static final StorageFormat TABLE_FORMAT = StorageFormat.R32G32B32A32_SFLOAT;

    private final Parts parts;
    private final StorageFormat format;
    private final ImageRegion source = new ImageRegion();
    private final Kept table = new Kept();
    private final Kept readable = new Kept();
    private final Kept corrected = new Kept();
    private @Nullable GammaRamp loaded;

    /** An image that lasts for as long as the same kind is asked for. */
    private final class Kept {
        private final ImageRegion whole = new ImageRegion();
        private @Nullable VulkanImage image;

        ImageRegion as(StorageFormat wanted, int width, int height, boolean sampled, boolean target) {
            if (image == null
                    || image.desc().format() != wanted
                    || whole.width() != width
                    || whole.height() != height) {
                release();
                image = parts.allocator.image(
                        new ImageDesc(TextureType.FLAT, wanted, 4, width, height, 1, 1, 1, sampled, target));
                whole.setLevel(image, 0, 0);
            }
            return whole;
        }

        void release() {
            if (image != null) {
                parts.allocator.release(image);
                image = null;
            }
        }
    }

    GammaPass(Parts parts, StorageFormat windowFormat) {
        this.parts = parts;
        format = parts.context.info().can(windowFormat, GpuInfo.TARGET) ? windowFormat : StorageFormat.R8G8B8A8_UNORM;
    }

    /** Returns the whole of the image to show: the picture itself, if the ramp changes nothing. */
    ImageRegion apply(GpuImage picture, GammaRamp ramp) {
        ImageRegion read = source.setLevel(picture, 0, 0);
        if (ramp.isIdentity()) {
            release();
            return read;
        }
        ImageRegion row = table.as(TABLE_FORMAT, GammaRamp.LEVELS, 1, true, false);
        if (!ramp.equals(loaded)) {
            parts.transfers.upload(row, texels(ramp), 0);
            loaded = ramp;
        }
        ImageDesc desc = picture.desc();
        if (!desc.sampled() || desc.samples() > 1) {
            read = readable.as(desc.format(), desc.width(), desc.height(), true, true);
            parts.blits.blit(source, read, false);
        }
        ImageRegion written = corrected.as(format, desc.width(), desc.height(), false, true);
        parts.spreader.lookUp(read, row.image(), written);
        return written;
    }

    private static byte[] texels(GammaRamp ramp) {
        int[][] channels = {ramp.red(), ramp.green(), ramp.blue()};
        ByteBuffer bytes = ByteBuffer.allocate((int) TABLE_FORMAT.byteSize(GammaRamp.LEVELS, 1))
                .order(ByteOrder.nativeOrder());
        for (int level = 0; level < GammaRamp.LEVELS; level++) {
            for (int[] channel : channels) {
                bytes.putFloat(channel[level] / (float) GammaRamp.MAX);
            }
            bytes.putFloat(1);
        }
        return bytes.array();
    }

    void release() {
        table.release();
        readable.release();
        corrected.release();
        loaded = null;
    }
}
