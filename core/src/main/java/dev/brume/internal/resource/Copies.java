package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.Pixels;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.format.PixelCodec;
import dev.brume.internal.format.PixelRows;
import dev.brume.internal.format.SurfaceFormat;
import org.jspecify.annotations.Nullable;

/** The calls that copy, fill and read surfaces. Each checks everything before it changes anything. */
public final class Copies {
    private final Context context;

    // Streaming programs update textures in every frame, which allocates nothing.
    private final Extent readPart = new Extent();
    private final Extent writtenPart = new Extent();
    private final Extent aligned = new Extent();
    private final ImageRegion read = new ImageRegion();
    private final ImageRegion write = new ImageRegion();
    private final Targets filled = new Targets();

    public Copies(Context context) {
        this.context = context;
    }

    public void updateTexture(BaseTexture sourceTexture, BaseTexture destinationTexture) {
        String call = "updateTexture";
        Image source = Child.own(context, call, "source", sourceTexture, TextureResource.class).image;
        Image destination = Child.own(context, call, "destination", destinationTexture, TextureResource.class).image;
        checkUpdate(call, source, destination);
        // Windows does not compare the formats; programs mix those with and without alpha.
        if (!source.format.isConvertible() || !destination.format.isConvertible()) {
            checkSameFormat(call, source, destination);
        }
        Level top = destination.level(call, 0, 0);
        // The chains are matched from the bottom, so a larger source gives its smaller levels.
        int skipped = 0;
        while (skipped < source.levelCount && longestSide(source.level(call, 0, skipped)) > longestSide(top)) {
            skipped++;
        }
        if (source.desc.type() != destination.desc.type() || skipped == source.levelCount) {
            throw Errors.invalid(
                    "%s: the source has no level of the destination's kind that fits in %d x %d x %d; create them alike",
                    call, top.width, top.height, top.depth);
        }
        if (!sameSize(source.level(call, 0, skipped), top)) {
            context.warnings.once(
                    "unlike textures",
                    "updateTexture: the source has no level of the destination's size, so only their overlap is copied;"
                            + " create them alike");
        }
        for (int layer = 0; layer < source.desc.layers(); layer++) {
            for (int number = 0; number < source.levelCount; number++) {
                Level from = source.level(call, layer, number);
                if (number >= skipped && number - skipped < destination.levelCount) {
                    copyDirty(from, destination.level(call, layer, number - skipped));
                }
                from.dirty.clear();
            }
        }
    }

    private void copyDirty(Level source, Level destination) {
        Extent from = readPart.set(source.dirty).cut(destination.width, destination.height, destination.depth);
        if (!from.isEmpty()) {
            copyOnHeap(source, from, destination, destination.align(writtenPart.set(from)));
        }
    }

    public void updateSurface(Surface sourceSurface, @Nullable Rect rect, Surface destinationSurface, int x, int y) {
        String call = "updateSurface";
        Level source = unlocked(call, "source", sourceSurface);
        Level destination = unlocked(call, "destination", destinationSurface);
        checkUpdate(call, source.image, destination.image);
        checkSameFormat(call, source.image, destination.image);
        Extent from = source.extent(call, rect, readPart);
        Extent to = destination.checked(call, writtenPart.set(x, y, 0, x + from.width(), y + from.height(), 1));
        if (!isAligned(source, from) || !isAligned(destination, to)) {
            throw Errors.invalid(
                    "%s: %s or %s cuts through a block of %s; copy whole blocks", call, from, to, source.image.format);
        }
        copyOnHeap(source, from, destination, to);
    }

    private static void checkUpdate(String call, Image source, Image destination) {
        checkPool(call, "source", source, D3DPOOL_SYSTEMMEM);
        checkPool(call, "destination", destination, D3DPOOL_DEFAULT);
        if (destination.desc.samples() > 1 || destination.format.isDepth()) {
            throw Errors.invalid(
                    "%s: the destination is multisampled or a depth surface; use a plain colour one", call);
        }
    }

    private static void copyOnHeap(Level source, Extent from, Level destination, Extent to) {
        destination.copyFrom(source, from, to);
        destination.image.written(destination, to);
    }

    public void stretchRect(
            Surface sourceSurface,
            @Nullable Rect sourceRect,
            Surface destinationSurface,
            @Nullable Rect destinationRect,
            int filter) {
        String call = "stretchRect";
        Level source = unlocked(call, "source", sourceSurface);
        Level destination = unlocked(call, "destination", destinationSurface);
        checkPool(call, "source", source.image, D3DPOOL_DEFAULT);
        checkPool(call, "destination", destination.image, D3DPOOL_DEFAULT);
        Errors.inRange(call, "filter", filter, D3DTEXF_NONE, D3DTEXF_LINEAR);
        if (isEmpty(sourceRect) && isEmpty(destinationRect)) {
            context.warnings.once(
                    "empty stretch",
                    "stretchRect: both rectangles are empty, so nothing is copied; pass null for a whole surface");
            return;
        }
        Extent from = source.extent(call, sourceRect, readPart);
        Extent to = destination.extent(call, destinationRect, writtenPart);
        if (source.image.format == SurfaceFormat.NULL || destination.image.format == SurfaceFormat.NULL) {
            context.warnings.once(
                    "null stretch",
                    "stretchRect: a surface of the format NULL has no pixels, so nothing is copied; use another format");
            return;
        }
        boolean plain = source.image.format == destination.image.format
                && from.width() == to.width()
                && from.height() == to.height();
        boolean onHeap = !source.isOnGpu() && destination.image.desc.samples() == 1;
        if (source.image.format.isDepth() || destination.image.format.isDepth()) {
            checkDepthCopy(call, source, destination, source.isWhole(from) && destination.isWhole(to));
        } else if (plain && onHeap && source != destination && isAligned(source, from) && isAligned(destination, to)) {
            copyOnHeap(source, from, destination, to);
            return;
        } else {
            checkBlit(call, source.image, destination.image, plain);
        }
        source.image.region(source, from, read);
        destination.image.region(destination, to, write);
        context.gpu()
                .blit(read, write, filter == D3DTEXF_LINEAR && source.image.filters && !source.image.format.isDepth());
        destination.newerOnGpu = true;
        destination.stencil = SurfaceResource.MIXED_STENCIL;
        destination.image.drawnTo();
    }

    /** Returns whether a rectangle has no area. One that is turned over is a request to mirror, which is refused. */
    private static boolean isEmpty(@Nullable Rect rect) {
        return rect != null && (rect.left() == rect.right() || rect.top() == rect.bottom());
    }

    private static void checkDepthCopy(String call, Level source, Level destination, boolean whole) {
        if (!whole
                || !sameSize(source, destination)
                || source == destination
                || !source.image.spec.isTarget()
                || source.image.desc.format() != destination.image.desc.format()) {
            throw Errors.invalid(
                    "%s: depth cannot be scaled, converted or copied in part; copy between two whole, like depth surfaces",
                    call);
        }
        int from = source.image.desc.samples();
        int to = destination.image.desc.samples();
        if (from != to && (to > 1 || !destination.image.desc.target())) {
            throw Errors.unavailable(
                    "%s: copying depth from %d to %d samples is not implemented; use equal sample counts, or a "
                            + "single-sampled depth surface as the destination",
                    call, from, to);
        }
    }

    private void checkBlit(String call, Image source, Image destination, boolean plain) {
        GpuInfo info = context.formats.info();
        boolean copies = plain && source.desc.format() == destination.desc.format();
        boolean blits =
                info.can(source.desc.format(), GpuInfo.BLIT) && info.can(destination.desc.format(), GpuInfo.BLIT);
        if (destination.format.isCompressed() || destination.format.isPalette() || !(copies || blits)) {
            throw Errors.unavailable(
                    "%s: %s cannot be scaled or converted to %s; choose formats that checkDeviceFormatConversion accepts",
                    call, source.format, destination.format);
        }
    }

    public void colorFill(Surface surface, @Nullable Rect rect, int color) {
        String call = "colorFill";
        SurfaceResource target = Child.own(context, call, "surface", surface, SurfaceResource.class);
        Level level = unlocked(call, "surface", surface);
        Image image = level.image;
        checkPool(call, "surface", image, D3DPOOL_DEFAULT);
        Extent part = level.extent(call, rect, writtenPart);
        if (image.format.isDepth()) {
            throw Errors.invalid("%s: %s is a depth format; use clear", call, image.format);
        }
        if (!isAligned(level, part)) {
            throw Errors.invalid("%s: %s cuts through a block of %s; fill whole blocks", call, part, image.format);
        }
        if (image.spec.isDrawnTo()) {
            filled.colors[0] = target.attachment();
            filled.width = level.width;
            filled.height = level.height;
            context.gpu().clear(filled, part.left, part.top, part.right, part.bottom, D3DCLEAR_TARGET, color, 0, 0);
        } else if (image.format != SurfaceFormat.NULL) {
            PixelCodec.fill(image.format, level.slice(part, 0), color);
            image.written(level, part);
        }
    }

    public void getRenderTargetData(Surface renderTarget, Surface destinationSurface) {
        String call = "getRenderTargetData";
        Level source = unlocked(call, "renderTarget", renderTarget);
        Level destination = unlocked(call, "destination", destinationSurface);
        checkPool(call, "renderTarget", source.image, D3DPOOL_DEFAULT);
        checkSameFormat(call, source.image, destination.image);
        if (source.image.format.isDepth() || !sameSize(source, destination)) {
            throw Errors.invalid(
                    "%s: the source is no colour surface of the destination's size, %d x %d; pass one",
                    call, destination.width, destination.height);
        }
        if (destination.image.desc.samples() > 1) {
            throw Errors.invalid("%s: the destination is multisampled; create it in D3DPOOL_SYSTEMMEM", call);
        }
        Extent all = destination.all(new Extent());
        if (source.isOnGpu()) {
            source.image.downloadInto(source, destination);
        } else {
            destination.copyFrom(source, all, all);
        }
        destination.image.written(destination, all);
    }

    public Pixels readPixels(Surface surface) {
        Level level = unlocked("readPixels", "surface", surface);
        Image image = level.image;
        if (image.format.isDepth()) {
            throw Errors.invalid(
                    "readPixels: %s is a depth format; pass a colour surface, or lock a lockable depth surface",
                    image.format);
        }
        image.download(level);
        PixelRows rows = level.slice(level.all(new Extent()), 0);
        return Pixels.of(level.width, level.height, PixelCodec.toArgb(image.format, rows, image.currentPalette()));
    }

    private Level unlocked(String call, String name, Surface surface) {
        Level level = Child.own(context, call, name, surface, SurfaceResource.class).level;
        if (level.isLocked()) {
            throw Errors.invalid("%s: %s is locked; unlock it first", call, name);
        }
        return level;
    }

    private static void checkPool(String call, String name, Image image, int pool) {
        if (image.spec.pool() != pool) {
            throw Errors.invalid(
                    "%s: %s is in %s; create it in %s",
                    call, name, Names.of("D3DPOOL_", image.spec.pool()), Names.of("D3DPOOL_", pool));
        }
    }

    private static void checkSameFormat(String call, Image source, Image destination) {
        if (source.format != destination.format) {
            throw Errors.invalid(
                    "%s: the source is %s and the destination %s; give them one format",
                    call, source.format, destination.format);
        }
    }

    private static int longestSide(Level level) {
        return Math.max(Math.max(level.width, level.height), level.depth);
    }

    private static boolean sameSize(Level a, Level b) {
        return a.width == b.width && a.height == b.height && a.depth == b.depth;
    }

    private boolean isAligned(Level level, Extent extent) {
        return level.align(aligned.set(extent)).sameAs(extent);
    }
}
