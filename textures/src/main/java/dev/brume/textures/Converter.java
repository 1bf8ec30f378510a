package dev.brume.textures;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.LockedRect;
import dev.brume.Surface;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives decoded texels the color key, size, format and levels that they will have on a device. Where the settings leave
 * it open, a file's format and levels are kept wherever they can be. An instance serves one call of the loader.
 */
final class Converter {
    private final Device device;
    private final String call;
    private final Settings settings;

    Converter(Device device, String call, Settings settings) {
        this.device = device;
        this.call = call;
        this.settings = settings;
    }

    TextureData prepare(TextureData file) {
        if (settings.colorKey != 0 && !file.format().isColor()) {
            throw invalid("a color key cannot apply to " + file.format() + ", which holds no colors; use colorKey(0)");
        }
        Extent size;
        try {
            size = settings.sizeOf(file);
        } catch (IOException e) {
            throw invalid("cannot make a texture of the size that was set: " + e.getMessage());
        }
        int count = settings.levelsOf(file, size);
        TextureData usable = file.mapFaces(face -> usable(face, size, count));
        TexelFormat format = chooseFormat(usable, size, count);
        return usable.mapLevels(this::applyKey).mapFaces(face -> complete(face, size, count, format));
    }

    /** Returns the levels that can be taken from a face, or the one to scale if none has the size. */
    private List<Level> usable(List<Level> face, Extent size, int count) {
        int first = face.stream().map(Level::size).toList().indexOf(size);
        boolean found = first == 0 || (first > 0 && settings.filter != TextureLoader.Filter.NONE);
        return found ? face.subList(first, Math.min(first + count, face.size())) : face.subList(0, 1);
    }

    private TexelFormat chooseFormat(TextureData data, Extent size, int count) {
        boolean keyed = settings.colorKey != 0;
        // An opaque picture needs alpha for the transparent black round it.
        boolean padded = settings.filter == TextureLoader.Filter.NONE
                && data.format() == TexelFormat.X8R8G8B8
                && !data.size().covers(size);
        TexelFormat format =
                Objects.requireNonNullElse(settings.format, keyed || padded ? TexelFormat.A8R8G8B8 : data.format());
        boolean untouched = !keyed && format == data.format() && size.equals(data.size()) && count == data.levels();
        if (format.kind() == TexelFormat.Kind.PAIR && format != data.format()) {
            throw invalid("converting to " + format + " is not implemented; set a format such as D3DFMT_X8R8G8B8");
        }
        // Direct3D wants whole blocks in level 0.
        boolean possible = size.width() % format.blockWidth() == 0
                && size.height() % format.blockHeight() == 0
                && (format.kind() != TexelFormat.Kind.PAIR || untouched)
                && device.adapter().checkDeviceFormat(settings.usage, data.type(), format.code());
        return possible || !format.isColor() ? format : TexelFormat.A8R8G8B8;
    }

    private List<Level> complete(List<Level> given, Extent size, int count, TexelFormat format) {
        TexelFormat origin = given.get(0).format();
        Level last = given.get(given.size() - 1);
        List<Level> levels = new ArrayList<>();
        if (given.get(0).size().equals(size)) {
            given.forEach(level -> levels.add(convert(level, origin, format)));
        } else {
            last = Resampler.scale(filterable(last, format), size, settings.filter);
            levels.add(convert(last, origin, format));
        }
        // Each level is filtered from texels that were not compressed again, so that the errors do not add up.
        while (levels.size() < count) {
            last = Resampler.halve(filterable(last, format));
            levels.add(convert(last, origin, format));
        }
        return levels;
    }

    /** Returns a level uncompressed, in the finer of its own format and the texture's. */
    private Level filterable(Level level, TexelFormat format) {
        Level plain = level.format().isBlocks() ? toArgb(level) : level;
        TexelFormat finer = format.isBlocks() ? TexelFormat.A8R8G8B8 : format;
        boolean gains = finer.blockBytes() > plain.format().blockBytes()
                || (finer == TexelFormat.A8R8G8B8 && plain.format() == TexelFormat.X8R8G8B8);
        return gains ? convert(plain, plain.format(), finer) : plain;
    }

    private Level convert(Level level, TexelFormat origin, TexelFormat format) {
        if (level.format() == format) {
            return level;
        }
        if (format.kind() == TexelFormat.Kind.DXT) {
            boolean multiply = format.isPremultiplied() && !origin.isPremultiplied();
            return DxtEncoder.encode(convert(level, origin, TexelFormat.A8R8G8B8), format, multiply);
        }
        boolean decode = level.format().isBlocks() || (level.format().isColor() && format == TexelFormat.A8R8G8B8);
        return Recoder.convert(decode ? toArgb(level) : level, format);
    }

    private D3DException invalid(String reason) {
        return new D3DException(D3DERR_INVALIDCALL, call + ": " + reason);
    }

    private Level applyKey(Level level) {
        if (settings.colorKey == 0) {
            return level;
        }
        Level keyed = toArgb(level);
        ByteBuffer bytes = keyed.bytes();
        for (int at = 0; at < bytes.limit(); at += Integer.BYTES) {
            if (bytes.getInt(at) == settings.colorKey) {
                bytes.putInt(at, 0);
            }
        }
        return keyed;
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
