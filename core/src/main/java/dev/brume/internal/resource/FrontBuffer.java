package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.internal.backend.ImageRegion;
import org.jspecify.annotations.Nullable;

/**
 * A copy of what a window shows. A window system forgets each frame, so a chain that presents in parts puts the whole
 * together here. Other chains go without, and save a copy.
 */
final class FrontBuffer {
    private final Context context;
    private final ImageRegion from = new ImageRegion();
    private final ImageRegion to = new ImageRegion();
    private final Span across = new Span();
    private final Span down = new Span();
    private @Nullable SurfaceResource surface;

    FrontBuffer(Context context) {
        this.context = context;
    }

    /** Returns null until something has been presented through this. */
    @Nullable
    SurfaceResource surface() {
        return surface;
    }

    /** Takes the window's size, stretching what it holds, and then a part of a back buffer. A null rectangle means all. */
    SurfaceResource update(
            SurfaceResource back, @Nullable Rect source, @Nullable Rect destination, int width, int height) {
        SurfaceResource front = sized(back.format(), width, height);
        across.read(source == null ? 0 : source.left(), source == null ? back.width() : source.right(), back.width());
        down.read(source == null ? 0 : source.top(), source == null ? back.height() : source.bottom(), back.height());
        if (across.write(
                        destination == null ? 0 : destination.left(),
                        destination == null ? width : destination.right(),
                        width)
                && down.write(
                        destination == null ? 0 : destination.top(),
                        destination == null ? height : destination.bottom(),
                        height)) {
            whole(from, back).setBox(across.readStart, down.readStart, across.readEnd, down.readEnd, 0, 1);
            whole(to, front).setBox(across.writeStart, down.writeStart, across.writeEnd, down.writeEnd, 0, 1);
            context.gpu().blit(from, to, back.image.filters);
        }
        return front;
    }

    private SurfaceResource sized(int format, int width, int height) {
        SurfaceResource old = surface;
        if (old != null && old.width() == width && old.height() == height) {
            return old;
        }
        SurfaceResource next = BackBuffers.surface(
                context, "present", PresentParameters.of(width, height), D3DUSAGE_RENDERTARGET, format);
        surface = next;
        if (old != null) {
            try {
                context.gpu().blit(whole(from, old), whole(to, next), old.image.filters);
            } finally {
                old.release();
            }
        }
        return next;
    }

    private static ImageRegion whole(ImageRegion region, SurfaceResource of) {
        return region.setLevel(of.gpuImage(), 0, 0);
    }

    void release() {
        if (surface != null) {
            surface.release();
            surface = null;
        }
    }

    /** One axis of a stretch, clipped on both sides. */
    private static final class Span {
        int readStart;
        int readEnd;
        int writeStart;
        int writeEnd;

        void read(int start, int end, int size) {
            readStart = Math.max(start, 0);
            readEnd = Math.min(end, size);
        }

        /** Gives up the part of the source that would land outside, and returns whether anything is left. */
        boolean write(int start, int end, int size) {
            writeStart = Math.max(start, 0);
            writeEnd = Math.min(end, size);
            if (readStart >= readEnd || writeStart >= writeEnd) {
                return false;
            }
            long length = (long) readEnd - readStart;
            long stretched = (long) end - start;
            readStart += (int) (((long) writeStart - start) * length / stretched);
            readEnd -= (int) (((long) end - writeEnd) * length / stretched);
            return true;
        }
    }
}
