package dev.brume.textures;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.LockedRect;
import dev.brume.Surface;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives decoded texels the format, color key and levels that they will have on a device. A file's format is kept
 * wherever it can be. An instance serves one call of the loader.
 */
final class Converter {
    private final Device device;
    private final String call;

    Converter(Device device, String call) {
        this.device = device;
        this.call = call;
    }

    /** Returns the data with exactly this many levels, which must be no more than its size allows. */
    TextureData prepare(TextureData file, int levels, int colorKey) {
        TextureData data = file.mapFaces(face -> face.subList(0, Math.min(levels, face.size())));
        TexelFormat format = data.format();
        if (colorKey != 0 && !format.isColor()) {
            throw new D3DException(
                    D3DERR_INVALIDCALL,
                    call + ": a color key cannot apply to " + format + ", which holds no colors; use colorKey(0)");
        }
        if (colorKey != 0) {
            data = data.mapLevels(level -> applyKey(toArgb(level), colorKey));
        } else if (format.isColor() && !canKeepFormat(data, levels)) {
            data = data.mapLevels(this::toArgb);
        }
        return data.mapFaces(face -> complete(face, levels));
    }

    private boolean canKeepFormat(TextureData data, int levels) {
        TexelFormat format = data.format();
        // Direct3D wants whole blocks in level 0.
        return data.size().width() % format.blockWidth() == 0
                && data.size().height() % format.blockHeight() == 0
                && (format.kind() != TexelFormat.Kind.PAIR || levels == data.levels())
                && device.adapter().checkDeviceFormat(0, data.type(), format.code());
    }

    private List<Level> complete(List<Level> given, int count) {
        if (given.size() == count) {
            return given;
        }
        List<Level> levels = new ArrayList<>(given);
        Level last = given.get(given.size() - 1);
        TexelFormat format = last.format();
        boolean compressed = format.kind() == TexelFormat.Kind.DXT;
        // Each level is filtered from uncompressed texels, so that the errors of compression do not add up.
        Level plain = compressed ? toArgb(last) : last;
        while (levels.size() < count) {
            plain = BoxFilter.halve(plain);
            levels.add(compressed ? DxtEncoder.encode(plain, format) : plain);
        }
        return levels;
    }

    private static Level applyKey(Level level, int colorKey) {
        ByteBuffer bytes = level.bytes();
        for (int at = 0; at < bytes.limit(); at += Integer.BYTES) {
            if (bytes.getInt(at) == colorKey) {
                bytes.putInt(at, 0);
            }
        }
        return level;
    }

    /** Decodes through a scratch surface, so that the colors are those that the device would have sampled. */
    private Level toArgb(Level level) {
        TexelFormat format = level.format();
        if (format == TexelFormat.A8R8G8B8) {
            return level;
        }
        Extent size = level.size();
        Level result = Level.allocate(TexelFormat.A8R8G8B8, size);
        IntBuffer texels = result.bytes().asIntBuffer();
        int width = level.rowBytes() / format.blockBytes() * format.blockWidth();
        int height = level.rows() * format.blockHeight();
        try (Surface scratch = device.createOffscreenPlainSurface(width, height, format.code(), D3DPOOL_SCRATCH)) {
            for (int slice = 0; slice < size.depth(); slice++) {
                LockedRect locked = scratch.lockRect(null, 0);
                level.copySlice(slice, locked.bits(), 0, locked.pitch());
                scratch.unlockRect();
                int[] argb = device.readPixels(scratch).toArray();
                for (int y = 0; y < size.height(); y++) {
                    texels.put(argb, y * width, size.width());
                }
            }
        }
        return result;
    }
}
