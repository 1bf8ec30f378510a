package dev.brume.textures;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.CubeTexture;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Makes textures from PNG, BMP, TGA, JPEG and DDS files and from images, as {@code D3DXCreateTextureFromFileEx} and its
 * kin do. By default they are managed and have all levels. Pictures are never scaled.
 *
 * <p>A file is known by its content, not by its name. One that is damaged, of another kind or past the limits is an
 * {@link IOException} that says why; whatever the device refuses, and a lack of heap, is a {@link D3DException}. The limits
 * are 16,384 pixels a side, 8192 x 8192 pixels in all, and 512 MiB a file. The caller closes textures and streams.
 *
 * <p>A loader is immutable: each setting returns a new one. Any thread may use it, and decoding does not hold up the device.
 */
public final class TextureLoader {
    /** For {@link #levels}: all levels down to one pixel. */
    public static final int ALL_LEVELS = 0;

    /** For {@link #levels}: the levels that the file has, like {@code D3DX_FROM_FILE}. */
    public static final int LEVELS_FROM_FILE = -3;

    private static final int ANY_TYPE = 0;

    private final Device device;
    private final int levels;
    private final int colorKey;
    private final int pool;

    private TextureLoader(Device device, int levels, int colorKey, int pool) {
        this.device = device;
        this.levels = levels;
        this.colorKey = colorKey;
        this.pool = pool;
    }

    /** Returns a loader for a device, with the default settings. */
    public static TextureLoader of(Device device) {
        return new TextureLoader(present("TextureLoader.of", "device", device), ALL_LEVELS, 0, D3DPOOL_MANAGED);
    }

    /**
     * Sets the most levels that a texture gets: a count, {@link #ALL_LEVELS} or {@link #LEVELS_FROM_FILE}. Those that the
     * file lacks are made with a box filter.
     */
    public TextureLoader levels(int count) {
        if (count < 0 && count != LEVELS_FROM_FILE) {
            throw invalid("levels: count is " + count + "; use a positive count, ALL_LEVELS or LEVELS_FROM_FILE");
        }
        return new TextureLoader(device, count, colorKey, pool);
    }

    /**
     * Makes the pixels of this {@code D3DCOLOR} transparent black, in a texture of {@code D3DFMT_A8R8G8B8}; 0 turns that
     * off. Alpha is compared too, so opaque magenta is {@code 0xFFFF00FF}.
     */
    public TextureLoader colorKey(int argb) {
        return new TextureLoader(device, levels, argb, pool);
    }

    /** Sets the {@code D3DPOOL}. */
    public TextureLoader pool(int pool) {
        if (pool < D3DPOOL_DEFAULT || pool > D3DPOOL_SCRATCH) {
            throw invalid("pool: " + pool + " is no D3DPOOL; use one such as D3DPOOL_MANAGED");
        }
        return new TextureLoader(device, levels, colorKey, pool);
    }

    /** Makes a 2D texture of a copy of an image. Grey values are taken as they are stored. */
    public Texture load(BufferedImage image) {
        present("load", "image", image);
        try {
            Extent.checked(image.getWidth(), image.getHeight(), 1, 1);
            return (Texture) create("load", Images.toTexture(image));
        } catch (IOException e) {
            throw new D3DException(D3DERR_INVALIDCALL, "load: cannot use the image: " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw outOfMemory("load", "the image", e);
        }
    }

    /** Loads a 2D texture. */
    public Texture load(Path file) throws IOException {
        return (Texture) fromFile("load", file, D3DRTYPE_TEXTURE);
    }

    /** Loads a 2D texture. The stream may be read past the picture's end. */
    public Texture load(InputStream in) throws IOException {
        return (Texture) fromStream("load", "the stream", in, D3DRTYPE_TEXTURE);
    }

    /** Loads a cube texture from a DDS file. */
    public CubeTexture loadCube(Path file) throws IOException {
        return (CubeTexture) fromFile("loadCube", file, D3DRTYPE_CUBETEXTURE);
    }

    /** Loads a cube texture from the bytes of a DDS file. */
    public CubeTexture loadCube(InputStream in) throws IOException {
        return (CubeTexture) fromStream("loadCube", "the stream", in, D3DRTYPE_CUBETEXTURE);
    }

    /** Loads a volume texture. A 2D picture gives one slice. */
    public VolumeTexture loadVolume(Path file) throws IOException {
        return (VolumeTexture) fromFile("loadVolume", file, D3DRTYPE_VOLUMETEXTURE);
    }

    /** Loads a volume texture. A 2D picture gives one slice. */
    public VolumeTexture loadVolume(InputStream in) throws IOException {
        return (VolumeTexture) fromStream("loadVolume", "the stream", in, D3DRTYPE_VOLUMETEXTURE);
    }

    /** Loads whichever of a 2D, cube or volume texture the file holds. */
    public BaseTexture loadAny(Path file) throws IOException {
        return fromFile("loadAny", file, ANY_TYPE);
    }

    /** Loads whichever of a 2D, cube or volume texture the stream holds. */
    public BaseTexture loadAny(InputStream in) throws IOException {
        return fromStream("loadAny", "the stream", in, ANY_TYPE);
    }

    private BaseTexture fromFile(String call, Path file, int type) throws IOException {
        try (InputStream in = Files.newInputStream(present(call, "file", file))) {
            if (Files.size(file) > LimitedStream.MAX_BYTES) {
                throw unreadable(call, file.toString(), LimitedStream.tooLarge());
            }
            BaseTexture texture = fromStream(call, file.toString(), in, type);
            texture.setName(String.valueOf(file.getFileName()));
            return texture;
        }
    }

    private BaseTexture fromStream(String call, String name, InputStream in, int type) throws IOException {
        try {
            return create(call, asType(ImageFiles.read(present(call, "in", in)), type));
        } catch (IOException e) {
            throw unreadable(call, name, e);
        } catch (OutOfMemoryError e) {
            // A few bytes of header can ask for more than the heap has, and only this call's arrays are lost.
            throw outOfMemory(call, name, e);
        }
    }

    private static TextureData asType(TextureData data, int type) throws IOException {
        if (type == ANY_TYPE || type == data.type()) {
            return data;
        }
        if (type != D3DRTYPE_CUBETEXTURE
                && data.faces().size() == 1
                && data.size().depth() == 1) {
            return new TextureData(type, data.faces());
        }
        throw new IOException(
                switch (data.type()) {
                    case D3DRTYPE_CUBETEXTURE -> "it holds a cube texture; use loadCube";
                    case D3DRTYPE_VOLUMETEXTURE -> "it holds a volume texture; use loadVolume";
                    default -> "it holds a 2D texture; use load";
                });
    }

    private BaseTexture create(String call, TextureData data) {
        int count =
                switch (levels) {
                    case ALL_LEVELS -> data.size().fullChain();
                    case LEVELS_FROM_FILE -> data.levels();
                    default -> Math.min(levels, data.size().fullChain());
                };
        return Uploader.upload(device, new Converter(device, call).prepare(data, count, colorKey), pool);
    }

    private static IOException unreadable(String call, String name, IOException reason) {
        return new IOException(call + ": cannot load " + name + ": " + reason.getMessage(), reason);
    }

    private static D3DException outOfMemory(String call, String name, OutOfMemoryError error) {
        return new D3DException(
                E_OUTOFMEMORY,
                call + ": the Java heap is too small for " + name + "; raise -Xmx or scale it down",
                error);
    }

    private static <T> T present(String call, String name, @Nullable T value) {
        if (value == null) {
            throw invalid(call + ": " + name + " is null; pass one");
        }
        return value;
    }

    private static D3DException invalid(String message) {
        return new D3DException(D3DERR_INVALIDCALL, message);
    }
}
