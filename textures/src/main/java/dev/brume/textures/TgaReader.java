package dev.brume.textures;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads a TGA file. Many writers leave the count of alpha bits at 0, or deny the alpha in the footer's extension, so a
 * whole byte of alpha counts whatever they say. An instance reads one file.
 */
final class TgaReader implements ImageFile {
    private static final int HEADER_BYTES = 18;
    private static final int ID_LENGTH = 0;
    private static final int MAP_TYPE = 1;
    private static final int IMAGE_TYPE = 2;
    private static final int MAP_FIRST = 3;
    private static final int MAP_LENGTH = 5;
    private static final int MAP_BITS = 7;
    private static final int WIDTH = 12;
    private static final int HEIGHT = 14;
    private static final int PIXEL_BITS = 16;
    private static final int DESCRIPTOR = 17;

    private static final int INDEXED = 1;
    private static final int GREY = 3;
    private static final int RUN_LENGTH = 8;
    private static final List<Integer> DEPTHS = List.of(8, 15, 16, 24, 32);

    private static final int ALPHA_BITS = 0xF;
    private static final int FROM_RIGHT = 0x10;
    private static final int FROM_TOP = 0x20;
    private static final int INTERLEAVE_SHIFT = 6;
    private static final int LONGEST_PACKET = 128;

    private final FileBytes file;
    private final ByteBuffer header;
    private final int kind;
    private final int pixelBytes;
    private final int colorBits;
    private final Picture picture;

    TgaReader(FileBytes file) throws IOException {
        this.file = file;
        header = file.require(HEADER_BYTES, "header");
        kind = field(IMAGE_TYPE) & ~RUN_LENGTH;
        pixelBytes = bytesOf(field(PIXEL_BITS));
        colorBits = field(kind == INDEXED ? MAP_BITS : PIXEL_BITS);
        if (kind == INDEXED && (field(MAP_TYPE) == 0 || pixelBytes > Short.BYTES || !DEPTHS.contains(colorBits))) {
            throw ImageFile.unusable("has pixels that need a palette, and no palette that fits them");
        }
        boolean alpha = colorBits == Integer.SIZE
                || (colorBits == Short.SIZE && (kind == GREY || (field(DESCRIPTOR) & ALPHA_BITS) != 0));
        picture = new Picture(Extent.checked(header.getChar(WIDTH), header.getChar(HEIGHT), 1, 1), alpha);
    }

    /** A TGA file has no magic number, only a header with few valid values. */
    static boolean recognises(ByteBuffer header) {
        int kind = header.get(IMAGE_TYPE) & ~RUN_LENGTH;
        return (header.get(MAP_TYPE) & ~1) == 0
                && kind >= INDEXED
                && kind <= GREY
                && DEPTHS.contains((int) header.get(PIXEL_BITS));
    }

    @Override
    public ImageInfo info() {
        return picture.info(ImageInfo.FileFormat.TGA);
    }

    @Override
    public TextureData decode() throws IOException {
        int mapStart = HEADER_BYTES + field(ID_LENGTH);
        int start = mapStart + field(MAP_TYPE) * header.getChar(MAP_LENGTH) * bytesOf(field(MAP_BITS));
        boolean packed = (field(IMAGE_TYPE) & RUN_LENGTH) != 0;
        long texels = picture.size().texels();
        long least = packed ? texels / LONGEST_PACKET * (pixelBytes + 1) : texels * pixelBytes;
        file.require(start + least, "pixels");
        ByteBuffer bytes =
                file.upTo(start + texels * (pixelBytes + (packed ? 1 : 0))).position(start);
        IntUnaryOperator toArgb = kind == INDEXED ? palette(bytes, mapStart) : colors();
        return picture.paint(pixels -> readPixels(bytes, packed, toArgb, pixels));
    }

    private void readPixels(ByteBuffer bytes, boolean packed, IntUnaryOperator toArgb, IntBuffer pixels)
            throws IOException {
        int width = picture.size().width();
        boolean fromRight = (field(DESCRIPTOR) & FROM_RIGHT) != 0;
        int left = packed ? 0 : Integer.MAX_VALUE;
        boolean repeats = false;
        int color = 0;
        for (int y : rowsAsStored()) {
            // A packet may go on into the next row.
            for (int x = 0; x < width; x++, left--) {
                boolean starts = left == 0;
                if (starts) {
                    int packet = take(bytes, 1);
                    repeats = packet >= LONGEST_PACKET;
                    left = packet % LONGEST_PACKET + 1;
                }
                color = starts || !repeats ? toArgb.applyAsInt(take(bytes, pixelBytes)) : color;
                pixels.put(y * width + (fromRight ? width - 1 - x : x), color);
            }
        }
    }

    private int[] rowsAsStored() {
        int height = picture.size().height();
        // The first version of the format can store every second or fourth row first.
        int step = 1 << (field(DESCRIPTOR) >> INTERLEAVE_SHIFT) % 3;
        return IntStream.range(0, step)
                .flatMap(first -> IntStream.iterate(first, row -> row < height, row -> row + step))
                .map(row -> (field(DESCRIPTOR) & FROM_TOP) != 0 ? row : height - 1 - row)
                .toArray();
    }

    private IntUnaryOperator palette(ByteBuffer bytes, int start) {
        int size = bytesOf(colorBits);
        int[] palette = IntStream.range(0, header.getChar(MAP_LENGTH))
                .map(entry -> (int) Channels.word(bytes, start + entry * size, size))
                .map(colors())
                .toArray();
        int first = header.getChar(MAP_FIRST);
        return index -> index >= first && index - first < palette.length ? palette[index - first] : Picture.OPAQUE;
    }

    private IntUnaryOperator colors() {
        int opaque = picture.hasAlpha() ? 0 : Picture.OPAQUE;
        if (colorBits > Short.SIZE) {
            return pixel -> pixel | opaque;
        }
        if (colorBits == Byte.SIZE || kind == GREY) {
            return pixel -> pixel >> Byte.SIZE << 24 | (pixel & 0xFF) * Picture.GREY | opaque;
        }
        return ColorMasks.X1R5G5B5.withAlpha(picture.hasAlpha() ? 0x8000 : 0)::toArgb;
    }

    private static int take(ByteBuffer bytes, int size) throws IOException {
        if (bytes.remaining() < size) {
            throw FileBytes.endsInside("pixels");
        }
        int at = bytes.position();
        return (int) Channels.word(bytes.position(at + size), at, size);
    }

    private int field(int at) {
        return Byte.toUnsignedInt(header.get(at));
    }

    private static int bytesOf(int bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }
}
