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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes textures from PNG, BMP, TGA, JPEG and DDS files and from images, as {@code D3DXCreateTextureFromFileEx} and its
 * kin do. By default they are managed, have all levels, and keep the size and format of the file.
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

    /** For {@link #size}: the file's own, like {@code D3DX_FROM_FILE} and {@code D3DX_DEFAULT_NONPOW2}. */
    public static final int SIZE_FROM_FILE = -3;

    /** For {@link #size}: the file's own, rounded up to a power of two, like {@code D3DX_DEFAULT} and 0. */
    public static final int POWER_OF_TWO = -1;

    /** How a picture gets another size, as with the {@code D3DX_FILTER} of the same name. */
    public enum Filter {
        /** It is not scaled, but cut off or filled up with transparent black, on the right and below. */
        NONE,
        /** Each pixel is the nearest one of the file. */
        POINT,
        /** Each pixel is blended from the four nearest. */
        LINEAR,
        /** As {@link #LINEAR}, but when the picture shrinks, every pixel of the file counts. */
        TRIANGLE,
        /** Each pixel is the mean of the area that it covers. */
        BOX
    }

    private static final int ANY_TYPE = 0;
    private static final int D3DFMT_FROM_FILE = -3;
    private static final int USAGES = D3DUSAGE_RENDERTARGET | D3DUSAGE_DYNAMIC | D3DUSAGE_AUTOGENMIPMAP;

    private final Device device;
    private final Settings settings;

    private TextureLoader(Device device, Settings settings) {
        this.device = device;
        this.settings = settings;
    }

    /** Returns a loader for a device, with the default settings. */
    public static TextureLoader of(Device device) {
        return new TextureLoader(present("TextureLoader.of", "device", device), new Settings());
    }

    /**
     * Says what a file holds, as {@code D3DXGetImageInfoFromFile} does. It needs no device and decodes no pixels, so a
     * file that is damaged past its header may pass.
     */
    public static ImageInfo describe(Path file) throws IOException {
        return open("describe", file, ImageFile::info);
    }

    /** Says what a stream holds. Some of it is used up. */
    public static ImageInfo describe(InputStream in) throws IOException {
        return open("describe", "the stream", in, ImageFile::info);
    }

    /**
     * Sets the width and height: each a count of pixels, {@link #SIZE_FROM_FILE} or {@link #POWER_OF_TWO}. The picture is
     * scaled to it with the {@link #filter}, unless a level of the file has just that size.
     */
    public TextureLoader size(int width, int height) {
        return size(width, height, SIZE_FROM_FILE);
    }

    /** Sets the size, with a depth that only volume textures heed. */
    public TextureLoader size(int width, int height, int depth) {
        if (IntStream.of(width, height, depth).anyMatch(side -> side < SIZE_FROM_FILE || side > Extent.MAX_SIDE)) {
            throw invalid("size: %d x %d x %d is no size; use 1 to %d, SIZE_FROM_FILE or POWER_OF_TWO for each side"
                    .formatted(width, height, depth, Extent.MAX_SIDE));
        }
        return with(copy -> {
            copy.width = width;
            copy.height = height;
            copy.depth = depth;
        });
    }

    /** Sets how a picture gets its {@link #size}. The default is {@link Filter#TRIANGLE}. */
    public TextureLoader filter(Filter filter) {
        return with(copy -> copy.filter = present("filter", "filter", filter));
    }

    /**
     * Sets the {@code D3DFMT} that the pixels are converted to, or {@code D3DFMT_UNKNOWN} for the file's. As in D3DX, a
     * compressed format rounds the size up to whole blocks, and a color format that the device lacks for this usage is
     * replaced, by {@code D3DFMT_A8R8G8B8}.
     */
    public TextureLoader format(int format) {
        TexelFormat known = TexelFormat.of(format);
        if (known == null && format != D3DFMT_UNKNOWN && format != D3DFMT_FROM_FILE) {
            throw invalid(
                    "format: " + format + " is no D3DFMT that pixels can be converted to, as those of palettes and"
                            + " depth are not; use one such as D3DFMT_A8R8G8B8");
        }
        return with(copy -> copy.format = known);
    }

    /**
     * Sets the usage: 0, or any of {@code D3DUSAGE_RENDERTARGET}, {@code D3DUSAGE_DYNAMIC} and
     * {@code D3DUSAGE_AUTOGENMIPMAP}. With the last, the device makes the levels, and {@link #levels} has no effect.
     */
    public TextureLoader usage(int usage) {
        if ((usage & ~USAGES) != 0) {
            throw invalid(
                    "usage: 0x%X is not for a picture; use 0, D3DUSAGE_RENDERTARGET, D3DUSAGE_DYNAMIC or D3DUSAGE_AUTOGENMIPMAP"
                            .formatted(usage));
        }
        return with(copy -> copy.usage = usage);
    }

    /**
     * Sets the most levels that a texture gets: a count, {@link #ALL_LEVELS} or {@link #LEVELS_FROM_FILE}. Those that the
     * file lacks are made with a box filter.
     */
    public TextureLoader levels(int count) {
        if (count < 0 && count != LEVELS_FROM_FILE) {
            throw invalid("levels: count is " + count + "; use a positive count, ALL_LEVELS or LEVELS_FROM_FILE");
        }
        return with(copy -> copy.levels = count);
    }

    /**
     * Makes the pixels of this {@code D3DCOLOR} transparent black; 0 turns that off. Alpha is compared too, so opaque
     * magenta is {@code 0xFFFF00FF}. Unless a format is set, the texture gets {@code D3DFMT_A8R8G8B8}.
     */
    public TextureLoader colorKey(int argb) {
        return with(copy -> copy.colorKey = argb);
    }

    /** Sets the {@code D3DPOOL}. Without it a texture is managed, or in the default pool if its usage needs that. */
    public TextureLoader pool(int pool) {
        if (pool < D3DPOOL_DEFAULT || pool > D3DPOOL_SCRATCH) {
            throw invalid("pool: " + pool + " is no D3DPOOL; use one such as D3DPOOL_MANAGED");
        }
        return with(copy -> copy.pool = pool);
    }

    /** Makes a 2D texture of a copy of an image. Values are taken as they are stored, whatever its color space. */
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
        return (Texture) fromStream("load", in, D3DRTYPE_TEXTURE);
    }

    /** Loads a cube texture from a DDS file. */
    public CubeTexture loadCube(Path file) throws IOException {
        return (CubeTexture) fromFile("loadCube", file, D3DRTYPE_CUBETEXTURE);
    }

    /** Loads a cube texture from the bytes of a DDS file. */
    public CubeTexture loadCube(InputStream in) throws IOException {
        return (CubeTexture) fromStream("loadCube", in, D3DRTYPE_CUBETEXTURE);
    }

    /** Loads a volume texture. A 2D picture gives one slice. */
    public VolumeTexture loadVolume(Path file) throws IOException {
        return (VolumeTexture) fromFile("loadVolume", file, D3DRTYPE_VOLUMETEXTURE);
    }

    /** Loads a volume texture. A 2D picture gives one slice. */
    public VolumeTexture loadVolume(InputStream in) throws IOException {
        return (VolumeTexture) fromStream("loadVolume", in, D3DRTYPE_VOLUMETEXTURE);
    }

    /** Loads whichever of a 2D, cube or volume texture the file holds. */
    public BaseTexture loadAny(Path file) throws IOException {
        return fromFile("loadAny", file, ANY_TYPE);
    }

    /** Loads whichever of a 2D, cube or volume texture the stream holds. */
    public BaseTexture loadAny(InputStream in) throws IOException {
        return fromStream("loadAny", in, ANY_TYPE);
    }

    private TextureLoader with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new TextureLoader(device, copy);
    }

    private BaseTexture fromFile(String call, Path file, int type) throws IOException {
        BaseTexture texture = open(call, file, image -> create(call, asType(image.decode(), type)));
        texture.setName(String.valueOf(file.getFileName()));
        return texture;
    }

    private BaseTexture fromStream(String call, InputStream in, int type) throws IOException {
        return open(call, "the stream", in, image -> create(call, asType(image.decode(), type)));
    }

    @FunctionalInterface
    private interface Use<T> {
        T apply(ImageFile image) throws IOException;
    }

    private static <T> T open(String call, Path file, Use<T> use) throws IOException {
        try (InputStream in = Files.newInputStream(present(call, "file", file))) {
            if (Files.size(file) > FileBytes.MAX_BYTES) {
                throw unreadable(call, file.toString(), FileBytes.tooLarge());
            }
            return open(call, file.toString(), in, use);
        }
    }

    private static <T> T open(String call, String name, InputStream in, Use<T> use) throws IOException {
        try {
            return use.apply(ImageFile.open(present(call, "in", in)));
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
        TextureData prepared = new Converter(device, call, settings).prepare(data);
        return Uploader.upload(device, prepared, settings.usage, settings.chosenPool());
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
