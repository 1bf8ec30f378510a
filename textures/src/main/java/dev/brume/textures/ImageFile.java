package dev.brume.textures;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * An image file whose header has been read. No reader is a native library of our choosing, since a damaged file can
 * crash those. The message of a failure goes on from "cannot load the file:".
 */
interface ImageFile {
    /** The bytes that it takes to tell the kinds of file apart. */
    int START_BYTES = 18;

    ImageInfo info() throws IOException;

    TextureData decode() throws IOException;

    /** Tells a file's kind by its content, and reads its header. */
    static ImageFile open(InputStream in) throws IOException {
        FileBytes file = new FileBytes(in);
        ByteBuffer start = file.upTo(START_BYTES);
        String magic = StandardCharsets.ISO_8859_1.decode(start.duplicate()).toString();
        if (magic.startsWith("DDS ")) {
            return DdsReader.open(file);
        } else if (magic.startsWith("\u0089PNG")) {
            return new PngReader(file);
        } else if (magic.startsWith("\u00FF\u00D8\u00FF")) {
            return new JpegReader(file);
        } else if (magic.startsWith("BM")) {
            return BmpReader.openBmp(file);
        } else if (start.limit() == START_BYTES && TgaReader.recognises(start)) {
            return new TgaReader(file);
        } else if (start.limit() == START_BYTES && BmpReader.recognisesDib(start)) {
            return BmpReader.openDib(file);
        }
        throw new IOException((magic.isEmpty() ? "it is empty" : "its kind is unknown")
                + "; give a PNG, BMP, DIB, TGA, JPEG or DDS file");
    }

    /** Returns the refusal of a file for what follows "it". */
    static IOException unusable(String fault) {
        return new IOException("it " + fault + "; save it again as PNG");
    }
}
