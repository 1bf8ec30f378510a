package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.Box;
import dev.brume.LockedBox;
import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.SurfaceDesc;
import dev.brume.internal.Errors;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.format.PixelCodec;
import dev.brume.internal.format.PixelRows;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.format.VideoPlanes;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** One level of one face of an image: its pixels on the heap, in Direct3D's layout, and its lock. */
final class Level implements LockedRect, LockedBox {
    private static final int ROW_ALIGNMENT = 4;

    final Image image;
    final int layer;
    final int number;
    final int width;
    final int height;
    final int depth;
    /** What the GPU's copy lacks. */
    final Extent stale = new Extent();
    /** What {@code UpdateTexture} has yet to copy. */
    final Extent dirty = new Extent();
    /** Whether the GPU has written to a level that is not a target; a target is always newer on the GPU. */
    boolean newerOnGpu;
    /** The value that the whole stencil holds, or {@link SurfaceResource#MIXED_STENCIL}. */
    int stencil;

    private final SurfaceFormat format;
    private final Extent locked = new Extent();
    private byte @Nullable [] pixels;
    private @Nullable ByteBuffer whole;
    /** Holds a lock of a part, as a slice cannot be moved without allocating. */
    private ByteBuffer window = ByteBuffer.allocate(0);

    private ByteBuffer bits = window;
    private boolean windowed;

    /** Whether the window has yet to be copied back. That waits for the pixels' next use, as programs write after unlocking. */
    private boolean windowIsNewer;

    private @Nullable CRC32C checksum;
    private long sumAtLock;

    private int lockFlags;
    private boolean isLocked;

    Level(Image image, int layer, int number) {
        this.image = image;
        this.layer = layer;
        this.number = number;
        format = image.format;
        width = Math.max(image.desc.width() >> number, 1);
        height = Math.max(image.desc.height() >> number, 1);
        depth = Math.max(image.desc.depth() >> number, 1);
        all(dirty);
    }

    /** Returns whether the pixels on the heap may be out of date. */
    boolean isOnGpu() {
        return newerOnGpu || image.spec.isDrawnTo();
    }

    Extent all(Extent dest) {
        return dest.set(0, 0, 0, width, height, depth);
    }

    /** Reads a program's rectangle, where null means all. */
    Extent extent(String call, @Nullable Rect rect, Extent dest) {
        return rect == null
                ? all(dest)
                : checked(call, dest.set(rect.left(), rect.top(), 0, rect.right(), rect.bottom(), 1));
    }

    /**
     * Reads the rectangle of a lock. Windows XP did not check it, and games pass empty and oversized ones. Only the first
     * corner placed the memory there, so a right or bottom edge that makes no sense becomes the level's own.
     */
    Extent lockExtent(String call, @Nullable Rect rect, Extent dest) {
        if (rect == null || rect.left() < 0 || rect.top() < 0) {
            return extent(call, rect, dest);
        }
        if (rect.left() >= width || rect.top() >= height) {
            dest.clear();
            return dest;
        }
        int right = rect.right() > rect.left() ? Math.min(rect.right(), width) : width;
        int bottom = rect.bottom() > rect.top() ? Math.min(rect.bottom(), height) : height;
        return dest.set(rect.left(), rect.top(), 0, right, bottom, 1);
    }

    /** Reads a program's box, where null means all. */
    Extent extent(String call, @Nullable Box box, Extent dest) {
        return box == null
                ? all(dest)
                : checked(call, dest.set(box.left(), box.top(), box.front(), box.right(), box.bottom(), box.back()));
    }

    Extent checked(String call, Extent e) {
        if (e.isEmpty()
                || e.left < 0
                || e.top < 0
                || e.front < 0
                || e.right > width
                || e.bottom > height
                || e.back > depth) {
            throw Errors.invalid("%s: %s is empty or not within %s; give a part of that", call, e, all(new Extent()));
        }
        return e;
    }

    /** Grows an extent to whole blocks, and cuts it at the edges. */
    Extent align(Extent e) {
        int blockWidth = format.blockWidth();
        int blockHeight = format.blockHeight();
        return e.set(
                e.left / blockWidth * blockWidth,
                e.top / blockHeight * blockHeight,
                e.front,
                Math.min(width, columns(e.right) * blockWidth),
                Math.min(height, rows(e.bottom) * blockHeight),
                Math.min(depth, e.back));
    }

    private int columns(int pixelCount) {
        return (pixelCount + format.blockWidth() - 1) / format.blockWidth();
    }

    private int rows(int pixelCount) {
        return (pixelCount + format.blockHeight() - 1) / format.blockHeight();
    }

    private int pitchOf(int pixelCount) {
        return (columns(pixelCount) * format.blockBytes() + ROW_ALIGNMENT - 1) & -ROW_ALIGNMENT;
    }

    byte[] pixels() {
        if (pixels == null) {
            pixels = Bytes.allocate("storing a surface's pixels", (long) pitchOf(width) * rows(height) * depth);
        }
        if (windowIsNewer) {
            windowIsNewer = false;
            transferWindow(true);
        }
        return pixels;
    }

    private int offset(int x, int y, int z) {
        return (z * rows(height) + y / format.blockHeight()) * pitchOf(width)
                + x / format.blockWidth() * format.blockBytes();
    }

    /** Returns one slice of an aligned extent. */
    PixelRows slice(Extent e, int z) {
        return new PixelRows(pixels(), offset(e.left, e.top, z), pitchOf(width), e.width(), e.height());
    }

    /** Copies an aligned extent of another level to where {@code to} begins, converting if the formats differ. */
    void copyFrom(Level source, Extent from, Extent to) {
        for (int z = 0; z < from.depth(); z++) {
            if (source.format != format) {
                PixelCodec.convert(source.format, source.slice(from, from.front + z), format, slice(to, to.front + z));
                continue;
            }
            copyRows(
                    from,
                    source.pixels(),
                    source.offset(from.left, from.top, from.front + z),
                    source.pitchOf(source.width),
                    pixels(),
                    offset(to.left, to.top, to.front + z),
                    pitchOf(width));
        }
    }

    private void copyRows(Extent size, byte[] source, int from, int sourcePitch, byte[] dest, int to, int destPitch) {
        int length = columns(size.width()) * format.blockBytes();
        for (int row = 0; row < rows(size.height()); row++) {
            System.arraycopy(source, from + row * sourcePitch, dest, to + row * destPitch, length);
        }
    }

    boolean isLocked() {
        return isLocked;
    }

    /** Locks a checked extent. */
    Level lock(String call, Extent extent, int flags) {
        if (isLocked) {
            throw Errors.invalid("%s: level %d is locked already; unlock it first", call, number);
        }
        image.checkLockable(call);
        // Direct3D ignores a discard of what is not dynamic.
        if ((flags & (D3DLOCK_DISCARD | D3DLOCK_READONLY)) != D3DLOCK_DISCARD || !image.spec.has(D3DUSAGE_DYNAMIC)) {
            image.download(this);
        }
        open(call, extent);
        lockFlags = flags;
        isLocked = true;
        if (isWatched()) {
            sumAtLock = sum();
        } else if (!isOnGpu()) {
            // A draw may come before the unlock, or without one.
            noteWrite();
        }
        return this;
    }

    private void open(String call, Extent extent) {
        // This also copies the last window back, while its extent is known.
        byte[] memory = pixels();
        // Programs find the chroma below the whole of the luma, whatever part they lock.
        locked.set(format.isPlanar() ? all(locked) : align(extent));
        int size = slicePitch() * locked.depth();
        windowed = size != memory.length || locked.width() != width || format.isPlanar();
        if (!windowed) {
            whole = whole == null ? ByteBuffer.wrap(memory) : whole;
            bits = whole;
        } else {
            window = window.capacity() < size ? ByteBuffer.wrap(Bytes.allocate(call, size)) : window;
            bits = window;
            transferWindow(false);
        }
        Bytes.rewind(bits, size);
        int corner = extent.isEmpty() ? size : extent.top * pitch() + extent.left;
        if (format.isPlanar() && corner != 0) {
            bits = Bytes.rewind(bits.slice(corner, size - corner), size - corner);
        }
    }

    /** Ends the lock. Direct3D tolerates an unlock too many. */
    void unlock() {
        if (!isLocked) {
            return;
        }
        isLocked = false;
        if (!isWatched()) {
            noteWrite();
        } else if (sum() != sumAtLock) {
            image.warn(
                    "read-only surface",
                    "unlockRect: pixels were written under D3DLOCK_READONLY, and are kept; lock without that flag");
            noteWrite();
        }
    }

    /** Returns whether the lock is a read-only one of the GPU's own memory, where a write takes effect all the same. */
    private boolean isWatched() {
        return (lockFlags & D3DLOCK_READONLY) != 0 && image.spec.pool() == D3DPOOL_DEFAULT;
    }

    private long sum() {
        checksum = checksum == null ? new CRC32C() : checksum;
        checksum.reset();
        checksum.update(windowed ? window.array() : pixels(), 0, slicePitch() * locked.depth());
        return checksum.getValue();
    }

    /** A write always stays. Outside the default pool the GPU has a copy, which the lock's flags may leave as it is. */
    private void noteWrite() {
        windowIsNewer = windowed;
        if (image.spec.pool() == D3DPOOL_DEFAULT || (lockFlags & (D3DLOCK_READONLY | D3DLOCK_NO_DIRTY_UPDATE)) == 0) {
            image.written(this, locked);
        }
    }

    private void transferWindow(boolean back) {
        if (format.isPlanar()) {
            VideoPlanes.transfer(format, window.array(), pitch(), slice(locked, 0), back);
            return;
        }
        for (int z = 0; z < locked.depth(); z++) {
            int at = offset(locked.left, locked.top, locked.front + z);
            if (back) {
                copyRows(locked, window.array(), z * slicePitch(), pitch(), pixels(), at, pitchOf(width));
            } else {
                copyRows(locked, pixels(), at, pitchOf(width), window.array(), z * slicePitch(), pitch());
            }
        }
    }

    SurfaceDesc describe() {
        ImageSpec spec = image.spec;
        return new SurfaceDesc(width, height, depth, spec.format(), spec.usage(), spec.pool(), spec.multiSampleType());
    }

    @Override
    public ByteBuffer bits() {
        return bits;
    }

    @Override
    public int pitch() {
        return format.isPlanar() ? (width + ROW_ALIGNMENT - 1) & -ROW_ALIGNMENT : pitchOf(locked.width());
    }

    @Override
    public int rowPitch() {
        return pitch();
    }

    @Override
    public int slicePitch() {
        return format.isPlanar() ? VideoPlanes.size(pitch(), height) : pitch() * rows(locked.height());
    }

    boolean isWhole(Extent e) {
        return e.width() == width && e.height() == height && e.depth() == depth;
    }
}
