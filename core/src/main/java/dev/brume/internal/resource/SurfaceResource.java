package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.format.SurfaceFormat;
import org.jspecify.annotations.Nullable;

/** A surface: either alone, with an image of its own, or a level of a texture, whose life it shares. */
public final class SurfaceResource extends ImageResource implements Surface {
    /** The stencil may hold anything. */
    public static final int MIXED_STENCIL = -1;

    final Level level;

    private final @Nullable TextureResource container;
    private final boolean ownedByDevice;
    private @Nullable Attachment attachment;
    private boolean discardable;

    SurfaceResource(Context context, Level level, @Nullable TextureResource container, boolean ownedByDevice) {
        super(context, level.image);
        this.level = level;
        this.container = container;
        this.ownedByDevice = ownedByDevice;
    }

    /** Creates a lone surface. One that the device owns is freed by {@link #release}, not by the program's close. */
    public static SurfaceResource create(
            Context context, String call, ImageSpec spec, boolean lockable, boolean ownedByDevice) {
        if (ownedByDevice && (spec.format() == SurfaceFormat.NULL.code() || spec.format() == D3DFMT_L8)) {
            throw Errors.unavailable(
                    "%s: a back buffer cannot be %s; choose a format that checkDeviceType accepts",
                    call, SurfaceFormat.of(spec.format()));
        }
        return new SurfaceResource(
                context, Image.create(context, call, spec, lockable).level(call, 0, 0), null, ownedByDevice);
    }

    /** Wraps a target that a host engine owns. */
    public static SurfaceResource adopt(Context context, GpuImage host, int format) {
        return new SurfaceResource(context, Image.adopt(context, host, format).level("adopt", 0, 0), null, false);
    }

    /** Returns whether a depth surface of this format can be locked. */
    public static boolean isLockableDepth(int format) {
        return format == D3DFMT_D16_LOCKABLE || format == D3DFMT_D32F_LOCKABLE || format == D3DFMT_D32_LOCKABLE;
    }

    public int width() {
        return level.width;
    }

    public int height() {
        return level.height;
    }

    /** Returns this as something to draw to, and notes that it is drawn to. */
    public Attachment attachment() {
        GpuImage current = image.current();
        if (attachment == null || attachment.image() != current) {
            attachment = new Attachment(current, level.layer, level.number);
        }
        image.drawnTo();
        return attachment;
    }

    /** Returns the value that the whole stencil holds, or {@link #MIXED_STENCIL}. A host may write to its own at any time. */
    public int stencil() {
        return image.isAdopted() ? MIXED_STENCIL : level.stencil;
    }

    public void noteStencil(int value) {
        level.stencil = value;
    }

    /** Returns the GPU's image, to be read. */
    public GpuImage gpuImage() {
        return image.current();
    }

    @Override
    public int getType() {
        return D3DRTYPE_SURFACE;
    }

    @Override
    public SurfaceDesc getDesc() {
        return level.describe();
    }

    @Override
    public @Nullable BaseTexture getContainer() {
        return container;
    }

    @Override
    public LockedRect lockRect(@Nullable Rect rect, int flags) {
        return lockRect(level.layer, level.number, rect, flags, "lockRect");
    }

    @Override
    public void unlockRect() {
        unlock(level.layer, level.number, "unlockRect");
    }

    @Override
    boolean isAlive() {
        return container == null ? super.isAlive() : container.isAlive();
    }

    @Override
    boolean isOwned() {
        return container != null || ownedByDevice;
    }

    @Override
    public void retain() {
        if (container == null) {
            super.retain();
        } else {
            container.retain();
        }
    }

    @Override
    public void release() {
        if (container == null) {
            super.release();
        } else {
            container.release();
        }
    }

    /** Lets the contents of a depth surface end with each frame, and whenever another takes its place. */
    public void allowDiscard() {
        discardable = true;
    }

    /** Notes that one of those moments has come. */
    public void discardIfAllowed() {
        if (discardable) {
            image.discard();
        }
    }

    /** Exchanges contents with a back buffer of the same chain, without copying. */
    void trade(SurfaceResource other) {
        Attachment mine = attachment();
        attachment = other.attachment();
        other.attachment = mine;
        image.trade(other.image);
    }
}
