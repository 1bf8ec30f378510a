package dev.brume.textures;

import static dev.brume.D3D9.*;

import java.nio.IntBuffer;
import java.util.List;

/**
 * The shape of what all files but DDS hold: one level of 8 bits a channel.
 *
 * @param size its width and height
 * @param hasAlpha whether any pixel may be transparent
 */
record Picture(Extent size, boolean hasAlpha) {
    static final int OPAQUE = 0xFF000000;

    /** What is multiplied with a grey value to give its color. */
    static final int GREY = 0x010101;

    /** Writes the pixels as {@code D3DCOLOR}s, in rows from the top. */
    @FunctionalInterface
    interface Painter<E extends Exception> {
        void paint(IntBuffer pixels) throws E;
    }

    ImageInfo info(ImageInfo.FileFormat fileFormat) {
        return new ImageInfo(size.width(), size.height(), 1, 1, format().code(), D3DRTYPE_TEXTURE, fileFormat);
    }

    <E extends Exception> TextureData paint(Painter<E> painter) throws E {
        Level level = Level.allocate(format(), size);
        painter.paint(level.bytes().asIntBuffer());
        return new TextureData(D3DRTYPE_TEXTURE, List.of(List.of(level)));
    }

    private TexelFormat format() {
        return hasAlpha ? TexelFormat.A8R8G8B8 : TexelFormat.X8R8G8B8;
    }
}
