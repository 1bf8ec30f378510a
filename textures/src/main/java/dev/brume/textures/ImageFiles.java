package dev.brume.textures;

import com.twelvemonkeys.imageio.plugins.tga.TGAImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
    /** As much of a file as {@link TgaQuirks} and {@link BmpQuirks} look at. */
    private static final int START_BYTES = 70;

    private ImageFiles() {}

    /** Decodes a file. The message of a failure goes on from "cannot load the file:". */
    static TextureData read(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new LimitedStream(source), START_BYTES);
        byte[] start = in.readNBytes(START_BYTES);
        in.unread(start);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(start, START_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        if (magic.startsWith("DDS ")) {
            return DdsReader.read(in);
        } else if (magic.startsWith("\u0089PNG")) {
            return Images.toTexture(decode("PNG", standardReader("png"), in));
        } else if (magic.startsWith("\u00FF\u00D8\u00FF")) {
            return Images.toTexture(decode("JPEG", standardReader("jpeg"), in));
        } else if (magic.startsWith("BM")) {
            return Images.toTexture(BmpQuirks.withAlpha(decode("BMP", standardReader("bmp"), in), header));
        } else if (TgaQuirks.isTga(header)) {
            InputStream plain = TgaQuirks.withPlainAlpha(in, header);
            return Images.toTexture(decode("TGA", new TGAImageReaderSpi().createReaderInstance(null), plain));
        }
        throw new IOException((start.length == 0 ? "it is empty" : "its kind is unknown")
                + "; give a PNG, BMP, TGA, JPEG or DDS file");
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

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }
}
