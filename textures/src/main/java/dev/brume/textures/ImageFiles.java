package dev.brume.textures;

import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Tells an image file's kind by its content, and decodes it. ImageIO does the work for all but DDS; where its reading
 * differs from that of D3DX, for which old assets were made, D3DX's holds. Stateless.
 */
final class ImageFiles {
    private static final int TGA_HEADER_BYTES = 18;
    private static final int TGA_MAP_TYPE = 1;
    private static final int TGA_IMAGE_TYPE = 2;
    private static final int TGA_PIXEL_BITS = 16;
    private static final int TGA_DESCRIPTOR = 17;
    private static final int TGA_ALPHA_BITS_MASK = 0xF;
    private static final List<Integer> TGA_IMAGE_TYPES = List.of(1, 2, 3, 9, 10, 11);
    private static final List<Integer> TGA_DEPTHS = List.of(8, 15, 16, 24, 32);

    private ImageFiles() {}

    /** Decodes a file. The message of a failure goes on from "cannot load the file:". */
    static TextureData read(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new LimitedStream(source), TGA_HEADER_BYTES);
        byte[] start = in.readNBytes(TGA_HEADER_BYTES);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        boolean tga = isTga(start);
        if (tga && start[TGA_PIXEL_BITS] == Integer.SIZE) {
            // Many writers leave the count of alpha bits at 0, and D3DX reads the alpha all the same.
            start[TGA_DESCRIPTOR] = (byte) (start[TGA_DESCRIPTOR] & ~TGA_ALPHA_BITS_MASK | Byte.SIZE);
        }
        in.unread(start);
        if (magic.startsWith("DDS ")) {
            return DdsReader.read(in);
        } else if (magic.startsWith("\u0089PNG")) {
            return Images.toTexture(decode("PNG", standardReader("png"), in));
        } else if (magic.startsWith("\u00FF\u00D8\u00FF")) {
            return Images.toTexture(decode("JPEG", standardReader("jpeg"), in));
        } else if (magic.startsWith("BM")) {
            return Images.toTexture(withUndeclaredAlpha(decode("BMP", standardReader("bmp"), in)));
        } else if (tga) {
            return Images.toTexture(decode("TGA", new TGAImageReaderSpi().createReaderInstance(null), in));
        }
        throw new IOException((start.length == 0 ? "it is empty" : "its kind is unknown")
                + "; give a PNG, BMP, TGA, JPEG or DDS file");
    }

    /** A TGA file has no magic number, only a header with few valid values. */
    private static boolean isTga(byte[] start) {
        return start.length == TGA_HEADER_BYTES
                && (start[TGA_MAP_TYPE] == 0 || start[TGA_MAP_TYPE] == 1)
                && TGA_IMAGE_TYPES.contains((int) start[TGA_IMAGE_TYPE])
                && TGA_DEPTHS.contains((int) start[TGA_PIXEL_BITS]);
    }

    private static ImageReader standardReader(String format) {
        return ImageIO.getImageReadersByFormatName(format).next();
    }

    private static BufferedImage decode(String kind, ImageReader reader, InputStream in) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        // ImageIO's own choice of stream would write a temporary file.
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, false, true);
            int width = run(kind, () -> reader.getWidth(0));
            Extent.checked(width, run(kind, () -> reader.getHeight(0)), 1, 1);
            BufferedImage image = run(kind, () -> reader.read(0));
            // The JPEG decoder fills what is missing with grey, and only warns.
            if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
                throw new IOException("its " + kind + " data ends early; get a whole copy");
            }
            return image;
        } finally {
            reader.dispose();
        }
    }

    /** Runs a step of a decoder. On damaged files they throw all manner of exceptions. */
    private static <T> T run(String kind, Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException | RuntimeException e) {
            if (e instanceof IIOException && e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IOException(
                    "its " + kind + " data is damaged or of a rare kind (" + cause + "); save it again as PNG", e);
        }
    }

    /** D3DX takes the spare byte of a 32-bit BMP for alpha, unless it is 0 throughout. */
    private static BufferedImage withUndeclaredAlpha(BufferedImage image) {
        if (image.getType() != BufferedImage.TYPE_INT_RGB
                || !(image.getRaster().getDataBuffer() instanceof DataBufferInt words)
                || Arrays.stream(words.getData()).allMatch(word -> word >>> 24 == 0)) {
            return image;
        }
        BufferedImage result = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        result.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), words.getData());
        return result;
    }

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }
}
