package dev.brume.textures;

import static dev.brume.D3D9.*;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What a loader was told. It is changed only between its copying and the making of the loader that holds it. */
final class Settings {
    private static final int NO_POOL = -1;

    int width = TextureLoader.SIZE_FROM_FILE;
    int height = TextureLoader.SIZE_FROM_FILE;
    int depth = TextureLoader.SIZE_FROM_FILE;
    int levels = TextureLoader.ALL_LEVELS;
    int usage;
    int colorKey;
    int pool = NO_POOL;
    TextureLoader.Filter filter = TextureLoader.Filter.TRIANGLE;

    @Nullable
    TexelFormat format;

    Settings copy() {
        Settings copy = new Settings();
        copy.width = width;
        copy.height = height;
        copy.depth = depth;
        copy.levels = levels;
        copy.usage = usage;
        copy.colorKey = colorKey;
        copy.pool = pool;
        copy.filter = filter;
        copy.format = format;
        return copy;
    }

    int chosenPool() {
        boolean needsDefault = (usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DYNAMIC)) != 0;
        return pool != NO_POOL ? pool : needsDefault ? D3DPOOL_DEFAULT : D3DPOOL_MANAGED;
    }

    /** Returns the size of a file's texture. As in D3DX, it is rounded up to whole blocks of a format that is asked for. */
    Extent sizeOf(TextureData file) throws IOException {
        Extent own = file.size();
        Extent size = Extent.checked(
                side(width, own.width(), format == null ? 1 : format.blockWidth()),
                side(height, own.height(), format == null ? 1 : format.blockHeight()),
                file.type() == D3DRTYPE_VOLUMETEXTURE ? side(depth, own.depth(), 1) : 1,
                file.faces().size());
        if (file.type() == D3DRTYPE_CUBETEXTURE && size.width() != size.height()) {
            throw new IOException("its cube faces are " + size.width() + " x " + size.height() + "; make them square");
        }
        return size;
    }

    int levelsOf(TextureData file, Extent size) {
        if ((usage & D3DUSAGE_AUTOGENMIPMAP) != 0) {
            return 1;
        }
        int asked = levels == TextureLoader.LEVELS_FROM_FILE ? file.levels() : levels;
        return asked == TextureLoader.ALL_LEVELS ? size.fullChain() : Math.min(asked, size.fullChain());
    }

    private static long side(int asked, int own, int block) {
        long side = asked > 0 ? asked : asked >= TextureLoader.POWER_OF_TWO ? Integer.highestOneBit(2 * own - 1) : own;
        return (side + block - 1) / block * block;
    }
}
