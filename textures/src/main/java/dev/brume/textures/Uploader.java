package dev.brume.textures;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.CubeTexture;
import dev.brume.Device;
import dev.brume.LockedBox;
import dev.brume.LockedRect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import java.util.function.Consumer;

/** Creates a texture and fills it with finished data. Stateless. */
final class Uploader {
    private Uploader() {}

    static BaseTexture upload(Device device, TextureData data, int usage, int pool) {
        if (pool != D3DPOOL_DEFAULT) {
            return create(device, data, usage, pool, texture -> fill(texture, data));
        }
        // A static texture of the default pool cannot be locked.
        try (BaseTexture staging = upload(device, data, 0, D3DPOOL_SYSTEMMEM)) {
            return create(device, data, usage, pool, texture -> device.updateTexture(staging, texture));
        }
    }

    private static BaseTexture create(
            Device device, TextureData data, int usage, int pool, Consumer<BaseTexture> fill) {
        Extent size = data.size();
        int format = data.format().code();
        BaseTexture texture =
                switch (data.type()) {
                    case D3DRTYPE_CUBETEXTURE ->
                        device.createCubeTexture(size.width(), data.levels(), usage, format, pool);
                    case D3DRTYPE_VOLUMETEXTURE ->
                        device.createVolumeTexture(
                                size.width(), size.height(), size.depth(), data.levels(), usage, format, pool);
                    default -> device.createTexture(size.width(), size.height(), data.levels(), usage, format, pool);
                };
        try {
            fill.accept(texture);
            return texture;
        } catch (RuntimeException | OutOfMemoryError e) {
            texture.close();
            throw e;
        }
    }

    private static void fill(BaseTexture texture, TextureData data) {
        for (int face = 0; face < data.faces().size(); face++) {
            for (int index = 0; index < data.levels(); index++) {
                Level level = data.faces().get(face).get(index);
                if (texture instanceof VolumeTexture volume) {
                    fill(volume, index, level);
                } else if (texture instanceof CubeTexture cube) {
                    fill(cube.getCubeMapSurface(face, index), level);
                } else {
                    fill(((Texture) texture).getSurfaceLevel(index), level);
                }
            }
        }
    }

    private static void fill(Surface surface, Level level) {
        LockedRect locked = surface.lockRect(null, 0);
        level.copySlice(0, locked.bits(), 0, locked.pitch());
        surface.unlockRect();
    }

    private static void fill(VolumeTexture volume, int index, Level level) {
        LockedBox locked = volume.lockBox(index, null, 0);
        for (int slice = 0; slice < level.size().depth(); slice++) {
            level.copySlice(slice, locked.bits(), slice * locked.slicePitch(), locked.rowPitch());
        }
        volume.unlockBox(index);
    }
}
