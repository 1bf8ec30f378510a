package dev.brume.textures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Reads a PNG file. ImageIO is shown only the chunks that make pixels, so no profile, gamma or damaged note has a say.
 * An instance reads one file.
 */
final class PngReader implements ImageFile {
    private static final int WIDTH = 16;
    private static final int HEIGHT = 20;
    private static final int BIT_DEPTH = 24;
    private static final int COLOR_TYPE = 25;
    private static final int HEADER_END = 33;

    private static final int GREY = 0;
    private static final int INDEXED = 3;
    private static final int HAS_ALPHA = 4;

    private static final int NAME = 4;
    private static final int DATA = 8;
    private static final int CHUNK_OVERHEAD = 12;
    private static final byte[] UNKNOWN_CHUNK = "skIp".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] END_CHUNK = HexFormat.of().parseHex("0000000049454E44AE426082");
    private static final int NO_COLOR = 0;

    private final FileBytes file;
    private final Picture picture;
    private final int pixelsStart;

    /** The opaque color that stands for transparency. ImageIO compares a grey of under 8 bits at the wrong scale. */
    private int transparent = NO_COLOR;

    PngReader(FileBytes file) throws IOException {
        this.file = file;
        ByteBuffer header = upTo(HEADER_END);
        if (!nameOf(header, DATA).equals("IHDR")) {
            throw ImageFile.unusable("does not start with the chunk IHDR");
        }
        Extent size = Extent.checked(header.getInt(WIDTH), header.getInt(HEIGHT), 1, 1);
        int depth = header.get(BIT_DEPTH);
        int type = header.get(COLOR_TYPE);
        boolean alpha = (type & HAS_ALPHA) != 0;
        int at = HEADER_END;
        while (!nameOf(upTo(at + DATA), at).equals("IDAT")) {
            long length = Integer.toUnsignedLong(upTo(at + DATA).getInt(at));
            ByteBuffer bytes = upTo(at + length + CHUNK_OVERHEAD);
            String name = nameOf(bytes, at);
            boolean keep = name.equals("PLTE") && type == INDEXED;
            if (name.equals("tRNS") && (type & HAS_ALPHA) == 0) {
                alpha = true;
                keep = type != GREY || depth >= Byte.SIZE || depth < 1 || length != Short.BYTES;
                if (!keep) {
                    int most = (1 << depth) - 1;
                    transparent = Picture.OPAQUE | (bytes.getChar(at + DATA) & most) * 0xFF / most * Picture.GREY;
                }
            }
            if (!keep) {
                bytes.put(at + NAME, UNKNOWN_CHUNK);
            }
            at = bytes.limit();
        }
        pixelsStart = at;
        picture = new Picture(size, alpha);
    }

    @Override
    public ImageInfo info() {
        return picture.info(ImageInfo.FileFormat.PNG);
    }

    @Override
    public TextureData decode() throws IOException {
        BufferedImage image = ImageIoDecoder.decode(ImageInfo.FileFormat.PNG, endedAfterPixels(), picture.size());
        return picture.paint(pixels -> {
            Images.copy(image, pixels);
            clearTransparent(pixels);
        });
    }

    /** In a file with a palette, ImageIO would read all the notes that follow the pixels, and insist on the end mark. */
    private FileBytes endedAfterPixels() throws IOException {
        long end = pixelsStart;
        while (file.upTo(end + DATA).limit() == end + DATA
                && nameOf(upTo(end + DATA), (int) end).equals("IDAT")) {
            end += Integer.toUnsignedLong(upTo(end + DATA).getInt((int) end)) + CHUNK_OVERHEAD;
        }
        file.require(end, "pixels");
        return new FileBytes(new SequenceInputStream(file.part(0, end), new ByteArrayInputStream(END_CHUNK)));
    }

    private void clearTransparent(IntBuffer pixels) {
        for (int i = 0; transparent != NO_COLOR && i < pixels.limit(); i++) {
            if (pixels.get(i) == transparent) {
                pixels.put(i, transparent & ~Picture.OPAQUE);
            }
        }
    }

    private ByteBuffer upTo(long end) throws IOException {
        return file.require(end, "header").order(ByteOrder.BIG_ENDIAN);
    }

    private static String nameOf(ByteBuffer bytes, int chunk) {
        return StandardCharsets.ISO_8859_1
                .decode(bytes.slice(chunk + NAME, Integer.BYTES))
                .toString();
    }
}
