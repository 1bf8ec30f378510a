package dev.brume.internal.resource;

import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.PixelCodec;
import dev.brume.internal.format.RowDecoder;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.TextureType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One level's pixels on their way to the program. What it needs for a copy, it keeps for the next. */
final class SurfaceCopy implements GpuCopy {
    /** The size of the copy, which is 0 while there is none. */
    int width;

    int height;
    boolean isDepth;

    private final Context context;
    private final Extent all = new Extent();
    private @Nullable GpuReadback memory;
    private long capacity;
    private @Nullable ImageRegion source;
    private @Nullable ImageRegion resolved;
    private @Nullable RowDecoder decoder;
    private byte[] onHeap = {};
    private boolean isOnGpu;
    private long mark;

    SurfaceCopy(Context context) {
        this.context = context;
    }

    /** Replaces the copy. If that fails, there is none. */
    void start(String call, Level level) {
        width = 0;
        height = 0;
        Image image = level.image;
        isDepth = image.format.isDepth();
        isOnGpu = image.spec.isTarget() || level.newerOnGpu;
        level.all(all);
        if (isOnGpu) {
            startOnGpu(call, level);
            decodeAs(image.format, image.desc.format(), level.width);
        } else {
            copyOnHeap(call, level);
        }
        width = level.width;
        height = level.height;
    }

    private void copyOnHeap(String call, Level level) {
        StorageFormat storage = StorageFormat.B8G8R8A8_UNORM;
        SurfaceFormat format = level.image.format;
        long size = storage.byteSize(level.width, level.height);
        if (onHeap.length < size) {
            onHeap = Bytes.allocate(call, size);
        }
        PixelCodec.toStorage(format, level.slice(all, 0), level.image.currentPalette(), storage, onHeap, 0);
        decodeAs(format == SurfaceFormat.X8R8G8B8 ? format : SurfaceFormat.A8R8G8B8, storage, level.width);
    }

    private void decodeAs(SurfaceFormat format, StorageFormat storage, int rowWidth) {
        if (decoder == null || !decoder.suits(format, storage, rowWidth)) {
            decoder = new RowDecoder(format, storage, rowWidth);
        }
    }

    private void startOnGpu(String call, Level level) {
        ImageDesc desc = level.image.desc;
        long size = desc.format().byteSize(level.width, level.height);
        Bytes.checkSize(call, size);
        Backend gpu = context.gpu();
        context.track(this);
        if (memory == null || capacity < size) {
            context.release(memory);
            memory = null;
            memory = gpu.createReadback((int) size);
            capacity = size;
        }
        GpuImage image = level.image.current();
        if (source == null
                || source.image() != image
                || source.layer() != level.layer
                || source.level() != level.number) {
            source = level.image.region(level, all);
        }
        gpu.download(desc.samples() == 1 ? source : resolve(gpu, source), memory);
        mark = gpu.mark();
        gpu.submit();
    }

    private ImageRegion resolve(Backend gpu, ImageRegion samples) {
        ImageDesc desc = samples.image().desc();
        if (resolved != null
                && (resolved.image().desc().format() != desc.format()
                        || resolved.image().desc().channels() != desc.channels()
                        || !resolved.box().equals(samples.box()))) {
            context.release(resolved.image());
            resolved = null;
        }
        if (resolved == null) {
            GpuImage image = gpu.createImage(new ImageDesc(
                    TextureType.FLAT,
                    desc.format(),
                    desc.channels(),
                    desc.width(),
                    desc.height(),
                    1,
                    1,
                    1,
                    false,
                    true));
            resolved = new ImageRegion(image, 0, 0, samples.box());
        }
        gpu.blit(samples, resolved, false);
        return resolved;
    }

    boolean isReady() {
        return width > 0 && (!isOnGpu || context.gpuOutOfOrder().isFinished(mark));
    }

    void await() {
        if (!isReady()) {
            context.gpuOutOfOrder().await(mark);
        }
    }

    /** Returns a row of a copy that is ready, as {@link RowDecoder#decode} does. */
    byte[] row(int y) {
        RowDecoder rows = Objects.requireNonNull(decoder);
        int size = rows.rowBytes();
        if (isOnGpu) {
            context.gpuOutOfOrder().read(Objects.requireNonNull(memory), y * size, rows.row(), size);
        } else {
            System.arraycopy(onHeap, y * size, rows.row(), 0, size);
        }
        return rows.decode();
    }

    @Override
    public void forget() {
        memory = null;
        source = null;
        resolved = null;
        width = 0;
        height = 0;
    }

    void release() {
        context.release(memory);
        context.release(resolved == null ? null : resolved.image());
        context.untrack(this);
        forget();
        onHeap = new byte[0];
    }
}
