package dev.brume.textures;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStreamImpl;

/** Has the JDK decode a PNG or JPEG file. Stateless. */
final class ImageIoDecoder {
    private ImageIoDecoder() {}

    /** Decodes a file whose header states this size, which is within the limits. */
    static BufferedImage decode(ImageInfo.FileFormat kind, FileBytes file, Extent size) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(kind.name()).next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image;
        try (Input input = new Input(file)) {
            reader.setInput(input, false, true);
            if (reader.getWidth(0) != size.width() || reader.getHeight(0) != size.height()) {
                throw new IOException("it states two sizes");
            }
            image = reader.read(0);
        } catch (IOException | RuntimeException e) {
            // On damaged files the decoders throw all manner of exceptions.
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IOException(
                    "its " + kind + " data is damaged or of a rare kind (" + cause + "); save it again as PNG", e);
        } finally {
            reader.dispose();
        }
        // The JPEG decoder fills what is missing with grey, and only warns.
        if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
            throw FileBytes.endsInside("pixels");
        }
        return image;
    }

    /** ImageIO's own streams would make a second copy of the file, on the heap or on disk. */
    private static final class Input extends ImageInputStreamImpl {
        private final FileBytes file;

        Input(FileBytes file) {
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            bitOffset = 0;
            ByteBuffer bytes = file.upTo(streamPos + length);
            if (streamPos >= bytes.limit()) {
                return length == 0 ? 0 : -1;
            }
            int count = bytes.position((int) streamPos).remaining();
            bytes.get(into, offset, count);
            streamPos += count;
            return count;
        }
    }
}
