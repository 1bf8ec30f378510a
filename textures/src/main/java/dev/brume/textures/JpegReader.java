package dev.brume.textures;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads a JPEG file. Its color profile is hidden from ImageIO, which would apply it. An instance reads one file. */
final class JpegReader implements ImageFile {
    private static final int MARK = 0xFF;
    private static final int FIRST_FRAME = 0xC0;
    private static final int LAST_FRAME = 0xCF;
    private static final int HUFFMAN_TABLE = 0xC4;
    private static final int ARITHMETIC_TABLE = 0xCC;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int PROFILE = 0xE2;
    private static final int COMMENT = 0xFE;

    // Places from a frame's mark.
    private static final int HEIGHT = 5;
    private static final int WIDTH = 7;

    private final FileBytes file;
    private final Picture picture;

    JpegReader(FileBytes file) throws IOException {
        this.file = file;
        Extent size = null;
        int at = 0;
        for (int marker = markerAt(at); marker != START_OF_SCAN; marker = markerAt(at)) {
            if (marker < FIRST_FRAME || marker == MARK || (marker > LAST_FRAME && marker <= END_OF_IMAGE)) {
                at++; // Filling, or a marker without a segment.
                continue;
            }
            if (marker == PROFILE) {
                upTo(at + 1).put(at + 1, (byte) COMMENT);
            } else if (marker <= LAST_FRAME && marker != HUFFMAN_TABLE && marker != ARITHMETIC_TABLE) {
                size = Extent.checked(wordAt(at + WIDTH), wordAt(at + HEIGHT), 1, 1);
            }
            at += 2 + wordAt(at + 2);
        }
        if (size == null) {
            throw ImageFile.unusable("has no frame header");
        }
        picture = new Picture(size, false);
    }

    @Override
    public ImageInfo info() {
        return picture.info(ImageInfo.FileFormat.JPEG);
    }

    @Override
    public TextureData decode() throws IOException {
        BufferedImage image = ImageIoDecoder.decode(ImageInfo.FileFormat.JPEG, file, picture.size());
        return picture.paint(pixels -> Images.copy(image, pixels));
    }

    /** Returns the marker that starts at a place, or 0 if none does. */
    private int markerAt(int at) throws IOException {
        int word = wordAt(at);
        return word >> Byte.SIZE == MARK ? word & 0xFF : 0;
    }

    private int wordAt(int at) throws IOException {
        return Character.reverseBytes(upTo(at + 1).getChar(at));
    }

    private ByteBuffer upTo(int last) throws IOException {
        return file.require(last + 1L, "header");
    }
}
