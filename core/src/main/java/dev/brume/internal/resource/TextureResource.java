package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.Box;
import dev.brume.CubeTexture;
import dev.brume.LockedBox;
import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.state.Bindable;
import dev.brume.internal.state.Dirty;
import org.jspecify.annotations.Nullable;

/** A 2D, cube or volume texture. */
public abstract class TextureResource extends ImageResource implements BaseTexture {
    private final @Nullable SurfaceResource[] surfaces;
    private final TextureType shape;
    private int lod;

    private TextureResource(Context context, String call, ImageSpec spec) {
        super(context, Image.create(context, call, spec, isLockable(spec)));
        shape = image.desc.type();
        surfaces = new SurfaceResource[image.levelCount * image.desc.layers()];
    }

    private static boolean isLockable(ImageSpec spec) {
        SurfaceFormat format = SurfaceFormat.of(spec.format());
        return spec.pool() != D3DPOOL_DEFAULT
                || (spec.has(D3DUSAGE_DYNAMIC) && !spec.has(D3DUSAGE_DEPTHSTENCIL))
                || SurfaceResource.isLockableDepth(spec.format())
                // Direct3D leaves the locks of formats that it does not know to the driver.
                || format == SurfaceFormat.ATI1
                || format == SurfaceFormat.ATI2
                || (format != null && format.isPlanar());
    }

    /** Returns the value of {@link #setLOD}, for a caller that has the device's turn. */
    public final int lod() {
        return lod;
    }

    @Override
    public final TextureType shape() {
        return shape;
    }

    @Override
    public final boolean isLike(Bindable other) {
        return other instanceof TextureResource texture && texture.shape == shape;
    }

    @Override
    public final int getType() {
        return image.spec.resourceType();
    }

    @Override
    public final int getLevelCount() {
        return image.levelCount;
    }

    @Override
    public final SurfaceDesc getLevelDesc(int level) {
        return image.level("getLevelDesc", 0, level).describe();
    }

    @Override
    public final int setLOD(int level) {
        try (Turn turn = context.turn()) {
            enter("setLOD");
            int before = lod;
            if (pool() == D3DPOOL_MANAGED) {
                lod = (int) Math.min(Integer.toUnsignedLong(level), image.levelCount - 1L);
                context.state.markDirty(Dirty.SAMPLERS);
            }
            return before;
        }
    }

    @Override
    public final int getLOD() {
        try (Turn turn = context.turn()) {
            return lod;
        }
    }

    @Override
    public final void setAutoGenFilterType(int filter) {
        try (Turn turn = context.turn()) {
            enter("setAutoGenFilterType");
            Errors.inRange("setAutoGenFilterType", "filter", filter, D3DTEXF_POINT, D3DTEXF_ANISOTROPIC);
            image.mipFilter = filter;
            image.drawnTo();
        }
    }

    @Override
    public final int getAutoGenFilterType() {
        try (Turn turn = context.turn()) {
            return image.mipFilter;
        }
    }

    @Override
    public final void generateMipSubLevels() {
        try (Turn turn = context.turn()) {
            enter("generateMipSubLevels");
            if (image.spec.has(D3DUSAGE_AUTOGENMIPMAP)) {
                image.forSampling();
            }
        }
    }

    final Surface surface(String call, int face, int number) {
        try (Turn turn = context.turn()) {
            enter(call);
            Level level = image.level(call, face, number);
            int index = face * image.levelCount + number;
            SurfaceResource surface = surfaces[index];
            if (surface == null) {
                surface = new SurfaceResource(context, level, this, false);
                surfaces[index] = surface;
            }
            return surface;
        }
    }

    final void addDirty(int face, @Nullable Rect rect) {
        try (Turn turn = context.turn()) {
            enter("addDirtyRect");
            Level top = image.level("addDirtyRect", face, 0);
            image.addDirty(top, top.extent("addDirtyRect", rect, extent));
        }
    }

    /** A 2D texture. */
    public static final class Flat extends TextureResource implements Texture {
        public Flat(Context context, int width, int height, int levels, int usage, int format, int pool) {
            super(
                    context,
                    "createTexture",
                    new ImageSpec(D3DRTYPE_TEXTURE, width, height, 1, levels, usage, format, pool, 0));
        }

        @Override
        public Surface getSurfaceLevel(int level) {
            return surface("getSurfaceLevel", 0, level);
        }

        @Override
        public LockedRect lockRect(int level, @Nullable Rect rect, int flags) {
            return lockRect(0, level, rect, flags, "lockRect");
        }

        @Override
        public void unlockRect(int level) {
            unlock(0, level, "unlockRect");
        }

        @Override
        public void addDirtyRect(@Nullable Rect rect) {
            addDirty(0, rect);
        }
    }

    /** A cube texture. */
    public static final class Cube extends TextureResource implements CubeTexture {
        public Cube(Context context, int edge, int levels, int usage, int format, int pool) {
            super(
                    context,
                    "createCubeTexture",
                    new ImageSpec(D3DRTYPE_CUBETEXTURE, edge, edge, 1, levels, usage, format, pool, 0));
        }

        @Override
        public Surface getCubeMapSurface(int face, int level) {
            return surface("getCubeMapSurface", face, level);
        }

        @Override
        public LockedRect lockRect(int face, int level, @Nullable Rect rect, int flags) {
            return lockRect(face, level, rect, flags, "lockRect");
        }

        @Override
        public void unlockRect(int face, int level) {
            unlock(face, level, "unlockRect");
        }

        @Override
        public void addDirtyRect(int face, @Nullable Rect rect) {
            addDirty(face, rect);
        }
    }

    /** A volume texture. */
    public static final class Volume extends TextureResource implements VolumeTexture {
        public Volume(Context context, int width, int height, int depth, int levels, int usage, int format, int pool) {
            super(
                    context,
                    "createVolumeTexture",
                    new ImageSpec(D3DRTYPE_VOLUMETEXTURE, width, height, depth, levels, usage, format, pool, 0));
        }

        @Override
        public LockedBox lockBox(int number, @Nullable Box box, int flags) {
            try (Turn turn = context.turn()) {
                enter("lockBox");
                Level level = image.level("lockBox", 0, number);
                return level.lock("lockBox", level.extent("lockBox", box, extent), flags);
            }
        }

        @Override
        public void unlockBox(int level) {
            unlock(0, level, "unlockBox");
        }

        @Override
        public void addDirtyBox(@Nullable Box box) {
            try (Turn turn = context.turn()) {
                enter("addDirtyBox");
                Level top = image.level("addDirtyBox", 0, 0);
                image.addDirty(top, top.extent("addDirtyBox", box, extent));
            }
        }
    }
}
