package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Resource;
import dev.brume.internal.Turn;
import org.jspecify.annotations.Nullable;

/** What textures and surfaces share: an {@link Image}, and the questions of {@link Resource} about it. */
public abstract class ImageResource extends Child implements Resource {
    public final Image image;
    /** Holds a checked rectangle for the length of a call. */
    final Extent extent = new Extent();

    ImageResource(Context context, Image image) {
        super(context);
        this.image = image;
    }

    @Override
    public final int usage() {
        return image.spec.usage();
    }

    @Override
    public final int pool() {
        return image.spec.pool();
    }

    @Override
    public final int format() {
        return image.spec.format();
    }

    @Override
    public final void setName(String name) {
        try (Turn turn = context.turn()) {
            enter("setName");
            image.setName(name);
        }
    }

    @Override
    public final void preLoad() {
        try (Turn turn = context.turn()) {
            enter("preLoad");
            if (pool() <= D3DPOOL_MANAGED) {
                image.forSampling();
            }
        }
    }

    final LockedRect lockRect(int face, int number, @Nullable Rect rect, int flags, String call) {
        try (Turn turn = context.turn()) {
            enter(call);
            Level level = image.level(call, face, number);
            Extent part = level.lockExtent(call, rect, extent);
            if (rect != null
                    && (part.right != rect.right() || part.bottom != rect.bottom())
                    && context.warnings.isNew(call)) {
                context.warnings.once(
                        call,
                        call + ": " + rect + " is empty or not within " + level.width + " x " + level.height
                                + ", so the lock ends with the surface; give a part of that, or null for all");
            }
            return level.lock(call, part, flags);
        }
    }

    final void unlock(int face, int number, String call) {
        try (Turn turn = context.turn()) {
            enter(call);
            image.level(call, face, number).unlock();
        }
    }

    @Override
    protected final void dispose() {
        image.release();
    }
}
