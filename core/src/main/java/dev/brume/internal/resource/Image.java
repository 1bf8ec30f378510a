package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.PixelCodec;
import dev.brume.internal.format.PixelRows;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Slots;
import dev.brume.internal.stream.CommandStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The storage of a texture or of a lone surface: its levels on the heap, and the GPU's image, kept in step. */
public final class Image implements GpuCopy {
    public final SurfaceFormat format;
    public final ImageDesc desc;
    /** Whether a sampler may filter it linearly. */
    public final boolean filters;
    /** Whether it has an sRGB view. */
    public final boolean hasSrgb;
    /** Whether it can be blended into. */
    public final boolean blends;

    final ImageSpec spec;
    /** The levels that a program sees; generated ones are hidden. */
    final int levelCount;

    int mipFilter = D3DTEXF_LINEAR;

    private final Context context;
    private final Level[] levels;
    private final boolean lockable;
    private final Extent work = new Extent();
    private final ImageRegion read = new ImageRegion();
    private final ImageRegion written = new ImageRegion();
    private @Nullable GpuImage gpuImage;
    private @Nullable GpuImage snapshot;
    private @Nullable String name;
    private int @Nullable [] palette;
    private boolean adopted;
    private boolean anyStale;
    private boolean mipsStale;

    /** The number of submissions when the GPU's image was last handed out, or -1 if it never was. */
    private long usedAt = -1;

    private Image(Context context, ImageSpec spec, ImageDesc desc, boolean lockable) {
        this.context = context;
        this.spec = spec;
        this.desc = desc;
        this.lockable = lockable;
        format = Objects.requireNonNull(SurfaceFormat.of(spec.format()));
        GpuInfo info = context.formats.info();
        filters = info.can(desc.format(), GpuInfo.FILTER);
        hasSrgb = info.can(desc.format(), GpuInfo.SRGB);
        blends = info.can(desc.format(), GpuInfo.BLEND);
        levelCount = spec.has(D3DUSAGE_AUTOGENMIPMAP) ? 1 : desc.levels();
        levels = new Level[levelCount * desc.layers()];
        Arrays.setAll(levels, i -> new Level(this, i / levelCount, i % levelCount));
    }

    /** Creates an image.
     * One in the default pool gets its GPU memory now, so that its creation is what can fail. One of the format NULL gets
     * none unless it is sampled. */
    static Image create(Context context, String call, ImageSpec spec, boolean lockable) {
        Image image = new Image(context, spec, spec.check(call, context.formats), lockable);
        if (spec.levels() > image.levelCount) {
            context.warnings.once(
                    "levels",
                    call + ": levels is " + spec.levels() + ", but there is room for " + image.levelCount
                            + "; use 0 for all");
        }
        if (spec.pool() == D3DPOOL_DEFAULT && image.format != SurfaceFormat.NULL) {
            image.allocated();
        }
        return image;
    }

    /** Wraps a target that a host engine owns. */
    static Image adopt(Context context, GpuImage host, int format) {
        ImageDesc desc = host.desc();
        int usage = desc.format().isDepth() ? D3DUSAGE_DEPTHSTENCIL : D3DUSAGE_RENDERTARGET;
        int multiSampleType = desc.samples() == 1 ? D3DMULTISAMPLE_NONE : desc.samples();
        Image image = new Image(
                context,
                ImageSpec.surface(desc.width(), desc.height(), usage, format, D3DPOOL_DEFAULT, multiSampleType),
                desc,
                false);
        image.gpuImage = host;
        image.adopted = true;
        context.track(image);
        return image;
    }

    Level level(String call, int layer, int number) {
        Errors.inRange(call, "face", layer, 0, desc.layers() - 1);
        Errors.inRange(call, "level", number, 0, levelCount - 1);
        return levels[layer * levelCount + number];
    }

    boolean isAdopted() {
        return adopted;
    }

    void checkLockable(String call) {
        if (!lockable || desc.samples() > 1) {
            throw Errors.invalid(
                    "%s: this %s of the default pool cannot be locked; %s",
                    call,
                    Names.of("D3DFMT_", spec.format()),
                    spec.isTarget()
                            ? "read it with getRenderTargetData, or create it lockable and without multisampling"
                            : "create it with D3DUSAGE_DYNAMIC or in D3DPOOL_MANAGED, or fill it with updateTexture");
        }
    }

    /** Notes a change of the pixels on the heap. */
    void written(Level level, Extent extent) {
        markStale(level, extent);
        if (level.number == 0) {
            for (int number = 1; number < levelCount; number++) {
                Level lower = levels[level.layer * levelCount + number];
                lower.dirty.add(lower.align(work.setShrunk(extent, number)));
            }
        }
        // Two stale parts would be joined into one box, whose other pixels are out of date on the heap.
        if (level.isOnGpu()) {
            current();
        }
    }

    /** Marks a part of level 0, and what lies under it in the other levels, for upload and for {@code UpdateTexture}. */
    void addDirty(Level top, Extent extent) {
        for (int number = 0; number < levelCount && spec.pool() != D3DPOOL_DEFAULT; number++) {
            Level level = levels[top.layer * levelCount + number];
            markStale(level, level.align(work.setShrunk(extent, number)));
        }
    }

    private void markStale(Level level, Extent extent) {
        level.stale.add(extent);
        level.dirty.add(extent);
        anyStale = true;
        context.state.markDirty(Dirty.SAMPLERS);
    }

    private GpuImage allocated() {
        if (gpuImage == null) {
            if (adopted) {
                throw Errors.invalid("a host's image was wrapped before the device was lost; wrap it again");
            }
            gpuImage = context.create(backend -> backend.createImage(desc));
            usedAt = -1;
            context.track(this);
            if (!spec.isTarget()) {
                markAllStale();
            }
            context.name(gpuImage, name);
        }
        return gpuImage;
    }

    private void markAllStale() {
        for (Level level : levels) {
            level.all(level.stale);
            level.newerOnGpu = false;
        }
        anyStale = true;
    }

    /** Returns the GPU's image, with everything that the program wrote. */
    GpuImage current() {
        GpuImage image = allocated();
        if (format.isPalette()) {
            int[] now = currentPalette();
            if (now != palette) {
                palette = now;
                markAllStale();
            }
        }
        if (anyStale) {
            if (wantsNewStorage()) {
                image = takeNewStorage(image);
            }
            for (Level level : levels) {
                upload(image, level);
            }
            anyStale = false;
        }
        usedAt = context.stream.submissions();
        return image;
    }

    /**
     * Returns whether all pixels are replaced while draws of this frame may still read the old ones. In the default pool
     * that is taken for granted, as a texture that stays bound is drawn with and not asked for.
     */
    private boolean wantsNewStorage() {
        Level level = levels[0];
        boolean mayBeRead = spec.pool() == D3DPOOL_DEFAULT ? usedAt >= 0 : usedAt == context.stream.submissions();
        return mayBeRead && !spec.isTarget() && desc.levels() * desc.layers() == 1 && level.isWhole(level.stale);
    }

    private GpuImage takeNewStorage(GpuImage old) {
        GpuImage next = (GpuImage) context.storage.take(desc);
        if (next == null) {
            next = context.create(backend -> backend.createImage(desc));
        }
        gpuImage = next;
        context.storage.leave(desc, old, desc.format().byteSize(desc.width(), desc.height()) * desc.depth());
        context.state.markDirty(Dirty.SAMPLERS);
        context.name(next, name);
        return next;
    }

    int @Nullable [] currentPalette() {
        return context.palettes.find(context.state.get(Slots.PALETTE));
    }

    /** Logs a tolerated mistake once. */
    void warn(String topic, String message) {
        context.warnings.once(topic, message);
    }

    private void upload(GpuImage image, Level level) {
        Extent part = level.stale;
        if (part.isEmpty()) {
            return;
        }
        CommandStream gpu = context.gpu();
        gpu.upload(part.toRegion(image, level, written), stored(level, part));
        part.clear();
        mipsStale = true;
    }

    /** Returns a part of a level in the GPU's format, in rows without padding. */
    private byte[] stored(Level level, Extent part) {
        long sliceSize = desc.format().byteSize(part.width(), part.height());
        if (format.isCopyOf(desc.format())
                && level.pixels().length == sliceSize * part.depth()
                && level.isWhole(part)) {
            return level.pixels();
        }
        byte[] data = context.scratch(sliceSize * part.depth());
        for (int z = 0; z < part.depth(); z++) {
            PixelCodec.toStorage(
                    format, level.slice(part, part.front + z), palette, desc.format(), data, (int) (z * sliceSize));
        }
        return data;
    }

    /** Brings a level's pixels on the heap up to date, waiting for the GPU if that has written to it. */
    void download(Level level) {
        if (level.isOnGpu()) {
            downloadInto(level, level);
            level.newerOnGpu = false;
        }
    }

    /** Reads a level from the GPU into one of the same size, resolving its samples if it has several. */
    void downloadInto(Level level, Level dest) {
        ImageRegion region = region(level, level.all(new Extent()), new ImageRegion());
        PixelRows rows = dest.slice(dest.all(new Extent()), 0);
        byte[] data = context.scratch(desc.format().byteSize(level.width, level.height));
        CommandStream gpu = context.gpu();
        if (desc.samples() == 1) {
            download(region, data);
        } else {
            ImageDesc single = desc.resolved();
            GpuImage resolved = context.create(backend -> backend.createImage(single));
            try {
                ImageRegion all = new ImageRegion().setLevel(resolved, 0, 0);
                gpu.blit(region, all, false);
                download(all, data);
            } finally {
                context.stream.release(resolved);
            }
        }
        PixelCodec.fromStorage(desc.format(), data, dest.image.format, rows);
    }

    private void download(ImageRegion region, byte[] data) {
        context.stream.inOrder(context.call(), backend -> {
            backend.download(region, data);
            return data;
        });
    }

    /** Fills {@code dest} with a part of the GPU's image, which is brought up to date. */
    ImageRegion region(Level level, Extent extent, ImageRegion dest) {
        return extent.toRegion(current(), level, dest);
    }

    /** As {@link #region}, for a whole level. The result is valid until the next call on this image. */
    ImageRegion wholeRegion(Level level) {
        return read.setLevel(current(), level.layer, level.number);
    }

    /** Tells the backend that nothing should read the pixels as they are. */
    void discard() {
        if (gpuImage != null) {
            context.stream.discard(gpuImage);
        }
    }

    /** Notes that the GPU writes to this image. */
    public void drawnTo() {
        mipsStale = true;
        context.state.markDirty(Dirty.SAMPLERS);
    }

    /** Returns the GPU's image, with its generated levels up to date. */
    public GpuImage forSampling() {
        GpuImage image = current();
        if (mipsStale && desc.levels() > levelCount) {
            context.gpu().generateMips(image, filters && mipFilter != D3DTEXF_POINT);
            mipsStale = false;
            // If this is a target now, the next draw must mark the levels stale again.
            context.state.markDirty(Dirty.TARGETS);
        }
        return image;
    }

    /** Returns a copy of the GPU's image, for a draw that both samples this and draws to it. */
    public GpuImage snapshot() {
        GpuImage image = forSampling();
        if (snapshot == null) {
            snapshot = context.create(backend -> backend.createImage(desc));
        }
        for (int layer = 0; layer < desc.layers(); layer++) {
            for (int number = 0; number < desc.levels(); number++) {
                context.gpu()
                        .blit(read.setLevel(image, layer, number), written.setLevel(snapshot, layer, number), false);
            }
        }
        return snapshot;
    }

    void setName(String newName) {
        name = Errors.present("setName", "name", newName);
        context.name(gpuImage, newName);
    }

    @Override
    public void forget() {
        gpuImage = null;
        snapshot = null;
        for (Level level : levels) {
            level.newerOnGpu = false;
            level.stencil = 0;
        }
    }

    @Override
    public void uploadAgain() {
        mipsStale = true;
        for (Level level : levels) {
            if (!level.isOnGpu()) {
                level.all(level.stale);
                anyStale = true;
            }
        }
    }

    @Override
    public void evictIfManaged() {
        if (spec.pool() == D3DPOOL_MANAGED) {
            release();
        }
    }

    void release() {
        context.stream.release(gpuImage);
        context.stream.release(snapshot);
        context.untrack(this);
        forget();
    }

    /** Exchanges GPU images with a target of the same description. Both have one. */
    void trade(Image other) {
        GpuImage mine = gpuImage;
        gpuImage = other.gpuImage;
        other.gpuImage = mine;
        context.state.markDirty(Dirty.TARGETS);
    }
}
