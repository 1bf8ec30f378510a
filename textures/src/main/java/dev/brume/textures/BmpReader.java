package dev.brume.textures;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Reads a BMP or DIB file. Writers get the sizes of the file and of its pixels wrong, so those are never looked at, and
 * neither is a color profile. An instance reads one file.
 */
final class BmpReader implements ImageFile {
    private static final int FILE_HEADER_BYTES = 14;
    private static final int PIXELS_OFFSET = 10;

    // The sizes of OS/2's first header, of Windows's, and of the first with an alpha mask.
    private static final int CORE_HEADER = 12;
    private static final int INFO_HEADER = 40;
    private static final int ALPHA_HEADER = 56;
    private static final List<Integer> HEADERS = List.of(CORE_HEADER, 16, INFO_HEADER, 52, ALPHA_HEADER, 64, 108, 124);

    // Places in Windows's header.
    private static final int WIDTH = 4;
    private static final int HEIGHT = 8;
    private static final int BIT_COUNT = 14;
    private static final int COMPRESSION = 16;
    private static final int COLORS_USED = 32;
    private static final int MASKS = 40;

    private static final int BI_RGB = 0;
    private static final int BI_RLE8 = 1;
    private static final int BI_RLE4 = 2;
    private static final int BI_BITFIELDS = 3;
    private static final int BI_JPEG = 4;
    private static final int BI_PNG = 5;
    private static final int BI_ALPHABITFIELDS = 6;

    private final FileBytes file;
    private final int headerStart;
    private final int headerBytes;
    private final ByteBuffer header = ByteBuffer.allocate(ALPHA_HEADER).order(ByteOrder.LITTLE_ENDIAN);
    private final int paletteStart;
    private final int bits;
    private final int compression;
    private final Extent size;

    private BmpReader(FileBytes file, int headerStart) throws IOException {
        this.file = file;
        this.headerStart = headerStart;
        headerBytes = file.require(headerStart + Integer.BYTES, "header").getInt(headerStart);
        if (!HEADERS.contains(headerBytes)) {
            throw ImageFile.unusable(
                    "has a header of " + Integer.toUnsignedString(headerBytes) + " bytes, as no BMP does");
        }
        copyHeader(headerBytes);
        if (headerBytes == CORE_HEADER) {
            // Its width, height, planes and bit count have 16 bits each.
            header.putChar(BIT_COUNT, header.getChar(10))
                    .putInt(HEIGHT, header.getChar(6))
                    .putChar(6, '\0');
        }
        bits = header.getChar(BIT_COUNT);
        compression = header.getInt(COMPRESSION);
        // The masks that a short header has no room for follow it.
        int masks = compression == BI_BITFIELDS ? 3 : compression == BI_ALPHABITFIELDS ? 4 : 0;
        int withMasks = masks == 0 ? headerBytes : Math.max(headerBytes, MASKS + masks * Integer.BYTES);
        if (withMasks > headerBytes) {
            copyHeader(withMasks);
        }
        paletteStart = headerStart + withMasks;
        size = Extent.checked(header.getInt(WIDTH), Math.abs((long) header.getInt(HEIGHT)), 1, 1);
        boolean known =
                switch (compression) {
                    case BI_RGB -> List.of(1, 2, 4, 8, 16, 24, 32).contains(bits);
                    case BI_RLE8 -> bits == 8;
                    case BI_RLE4 -> bits == 4;
                    case BI_BITFIELDS, BI_ALPHABITFIELDS ->
                        List.of(16, 24, 32).contains(bits) && masks().fit(bits / Byte.SIZE);
                    default -> compression == BI_JPEG || compression == BI_PNG;
                };
        if (!known) {
            throw ImageFile.unusable("has %d bits a pixel under compression %s, or masks that do not fit them"
                    .formatted(bits, Integer.toUnsignedString(compression)));
        }
    }

    static boolean recognisesDib(ByteBuffer start) {
        return HEADERS.contains(start.getInt(0)) && start.getChar(start.getInt(0) == CORE_HEADER ? 8 : 12) == 1;
    }

    static ImageFile openBmp(FileBytes file) throws IOException {
        return new BmpReader(file, FILE_HEADER_BYTES).orEmbedded();
    }

    static ImageFile openDib(FileBytes file) throws IOException {
        return new BmpReader(file, 0).orEmbedded();
    }

    private ImageFile orEmbedded() throws IOException {
        if (compression != BI_JPEG && compression != BI_PNG) {
            return this;
        }
        FileBytes inner = new FileBytes(file.part(pixelsStart(), Long.MAX_VALUE));
        return compression == BI_PNG ? new PngReader(inner) : new JpegReader(inner);
    }

    private void copyHeader(int length) throws IOException {
        header.put(0, file.require(headerStart + length, "header"), headerStart, Math.min(length, header.capacity()));
    }

    @Override
    public ImageInfo info() throws IOException {
        return new Picture(size, hasAlpha())
                .info(headerStart == 0 ? ImageInfo.FileFormat.DIB : ImageInfo.FileFormat.BMP);
    }

    @Override
    public TextureData decode() throws IOException {
        Picture picture = new Picture(size, hasAlpha());
        int start = pixelsStart();
        if (compression == BI_RLE8 || compression == BI_RLE4) {
            int[] palette = palette(start);
            ByteBuffer runs = file.upTo(Long.MAX_VALUE).position(start);
            byte[] indexes = BmpRuns.expand(runs, size, bits);
            return picture.paint(pixels ->
                    readRows(ByteBuffer.wrap(indexes), size.width(), Byte.SIZE, index -> palette[index], pixels));
        }
        int pitch = pitch(start);
        ByteBuffer rows = file.upTo(start + (long) pitch * size.height())
                .position(start)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
        IntUnaryOperator toArgb;
        if (bits <= Byte.SIZE) {
            int[] palette = palette(start);
            toArgb = index -> palette[index];
        } else {
            toArgb = (picture.hasAlpha() && masks().alpha() == 0 ? masks().withAlpha(Picture.OPAQUE) : masks())::toArgb;
        }
        return picture.paint(pixels -> readRows(rows, pitch, bits, toArgb, pixels));
    }

    private void readRows(ByteBuffer rows, int pitch, int depth, IntUnaryOperator toArgb, IntBuffer pixels) {
        for (int y = 0; y < size.height(); y++) {
            int row = (header.getInt(HEIGHT) < 0 ? y : size.height() - 1 - y) * pitch;
            for (int x = 0; x < size.width(); x++) {
                int at = row + x * depth / Byte.SIZE;
                int pixel = depth < Byte.SIZE
                        ? rows.get(at) >> Byte.SIZE - depth - x * depth % Byte.SIZE & (1 << depth) - 1
                        : (int) Channels.word(rows, at, depth / Byte.SIZE);
                pixels.put(toArgb.applyAsInt(pixel));
            }
        }
    }

    /** Rows are padded to four bytes. Some writers leave out the last row's padding, and some all of it. */
    private int pitch(int start) throws IOException {
        int tight = (size.width() * bits + Byte.SIZE - 1) / Byte.SIZE;
        int padded = tight + Integer.BYTES - 1 & -Integer.BYTES;
        int present = file.upTo(start + (long) padded * size.height()).limit() - start;
        if (present >= padded * (size.height() - 1) + tight) {
            return padded;
        } else if (present == tight * size.height()) {
            return tight;
        }
        throw FileBytes.endsInside("pixels");
    }

    /** Returns the offset that the file states, or the end of its palette if that offset cannot be right. */
    private int pixelsStart() throws IOException {
        long stated = headerStart == 0
                ? 0
                : Integer.toUnsignedLong(file.upTo(headerStart).getInt(PIXELS_OFFSET));
        boolean indexed = bits > 0 && bits <= Byte.SIZE;
        if (stated >= paletteStart + (indexed ? entryBytes() : 0)
                && file.upTo(stated + 1).limit() > stated) {
            return (int) stated;
        }
        long used = Integer.toUnsignedLong(header.getInt(COLORS_USED));
        long entries = indexed && (used == 0 || used > 1 << bits) ? 1 << bits : used;
        return file.require(paletteStart + entries * entryBytes(), "palette").limit();
    }

    /** The count of colors is often wrong, so the palette is all that lies before the pixels. The rest is black. */
    private int[] palette(int end) throws IOException {
        ByteBuffer bytes = file.upTo(end);
        int[] palette = new int[1 << bits];
        int entries = (end - paletteStart) / entryBytes();
        Arrays.setAll(
                palette,
                i -> Picture.OPAQUE
                        | (i < entries ? (int) Channels.word(bytes, paletteStart + i * entryBytes(), 3) : 0));
        return palette;
    }

    private int entryBytes() {
        return headerBytes == CORE_HEADER ? 3 : Integer.BYTES;
    }

    private boolean hasMasks() {
        return compression == BI_BITFIELDS || compression == BI_ALPHABITFIELDS;
    }

    private ColorMasks masks() {
        if (!hasMasks()) {
            return bits == Short.SIZE ? ColorMasks.X1R5G5B5 : ColorMasks.X8R8G8B8;
        }
        IntBuffer masks = header.asIntBuffer().position(MASKS / Integer.BYTES);
        return new ColorMasks(masks.get(), masks.get(), masks.get(), masks.get());
    }

    /** Without an alpha mask in the header, D3DX takes a 32-bit pixel's spare byte, unless it is 0 throughout. */
    private boolean hasAlpha() throws IOException {
        if (hasMasks() && paletteStart - headerStart >= ALPHA_HEADER) {
            return masks().alpha() != 0;
        }
        if (bits != Integer.SIZE || (masks().color() & Picture.OPAQUE) != 0) {
            return false;
        }
        int start = pixelsStart();
        ByteBuffer bytes = file.upTo(start + (long) size.texels() * Integer.BYTES);
        for (int at = start + Integer.BYTES - 1; at < bytes.limit(); at += Integer.BYTES) {
            if (bytes.get(at) != 0) {
                return true;
            }
        }
        return false;
    }
}
