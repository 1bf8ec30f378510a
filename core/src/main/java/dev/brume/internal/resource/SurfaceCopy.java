package dev.brume.internal.resource;

import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.format.PixelCodec;
import dev.brume.internal.format.RowDecoder;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.stream.CommandStream;
import dev.brume.internal.stream.Ticket;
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
    private final ImageRegion source = new ImageRegion();
    private final ImageRegion single = new ImageRegion();
    private final Ticket ticket = new Ticket();
    private @Nullable GpuReadback memory;
    private long capacity;
    private @Nullable GpuImage resolved;
    private @Nullable RowDecoder decoder;
    private byte[] onHeap = {};
    private boolean isOnGpu;

    SurfaceCopy(Context context) {
        this.context = context;
    }

    /** Replaces the copy. If that fails, there is none. */
    void start(String call, Level level) {
        width = 0;
        height = 0;
        Image image = level.image;
        isDepth = image.format.isDepth();
        isOnGpu = level.isOnGpu();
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
        CommandStream gpu = context.gpu();
        context.track(this);
        if (memory == null || capacity < size) {
            context.stream.release(memory);
            memory = null;
            memory = context.create(backend -> backend.createReadback((int) size));
            capacity = size;
        }
        level.image.region(level, all, source);
        gpu.download(desc.samples() == 1 ? source : resolve(gpu), memory);
        gpu.issue(ticket);
        gpu.submit();
    }

    private ImageRegion resolve(CommandStream gpu) {
        ImageDesc desc = source.image().desc();
        ImageDesc kept = resolved == null ? null : resolved.desc();
        if (kept != null
                && (kept.format() != desc.format()
                        || kept.channels() != desc.channels()
                        || kept.width() != desc.width()
                        || kept.height() != desc.height())) {
            gpu.release(resolved);
            resolved = null;
        }
        if (resolved == null) {
            resolved = context.create(backend -> backend.createImage(desc.resolved()));
        }
        gpu.blit(source, single.setLevel(resolved, 0, 0), false);
        return single;
    }

    boolean isReady() {
        return width > 0 && (!isOnGpu || context.gpu().isFinished(ticket, true));
    }

    void await() {
        if (!isReady()) {
            context.gpu().await(context.call(), ticket, 0);
        }
        if (isOnGpu) {
            // The ticket is passed even by a copy that failed.
            context.gpu();
        }
    }

    /** Returns a row of a copy that is ready, as {@link RowDecoder#decode} does. */
    byte[] row(int y) {
        RowDecoder rows = Objects.requireNonNull(decoder);
        int size = rows.rowBytes();
        if (isOnGpu) {
            context.stream.concurrent().read(Objects.requireNonNull(memory), y * size, rows.row(), size);
        } else {
            System.arraycopy(onHeap, y * size, rows.row(), 0, size);
        }
        return rows.decode();
    }

    @Override
    public void forget() {
        memory = null;
        resolved = null;
        width = 0;
        height = 0;
    }

    void release() {
        context.stream.release(memory);
        context.stream.release(resolved);
        context.untrack(this);
        forget();
        onHeap = new byte[0];
    }
}
