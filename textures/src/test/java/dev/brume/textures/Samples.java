package dev.brume.textures;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes small image files, byte by byte as their formats lay them out, and reads them back. */
final class Samples {
    private Samples() {}

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    static int[] colors(String words) {
        return Arrays.stream(words.split(" +"))
                .mapToInt(HexFormat::fromHexDigits)
                .toArray();
    }

    static int[] texels(TextureData data) {
        int[] texels = new int[data.size().texels()];
        data.faces().get(0).get(0).bytes().asIntBuffer().get(texels);
        return texels;
    }

    /** Decodes a file, and checks that its description says the same. */
    static TextureData decode(byte[] file) throws IOException {
        TextureData data = ImageFile.open(new ByteArrayInputStream(file)).decode();
        ImageInfo info = TextureLoader.describe(new ByteArrayInputStream(file));
        Extent size = data.size();
        assertEquals(
                new ImageInfo(
                        size.width(),
                        size.height(),
                        size.depth(),
                        data.levels(),
                        data.format().code(),
                        data.type(),
                        info.fileFormat()),
                info);
        return data;
    }

    static int[] read(byte[] file) throws IOException {
        return texels(decode(file));
    }

    /** Returns a BMP with its sizes left 0. The table is what follows the header's first 40 bytes: masks or a palette. */
    static ByteBuffer bmp(
            int headerBytes, int width, int height, int bits, int compression, String table, String pixels) {
        int offset = 14 + Math.max(headerBytes, 40 + hex(table).length);
        ByteBuffer file = ByteBuffer.allocate(offset + hex(pixels).length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("BM".getBytes(US_ASCII)).putLong(0).putInt(offset);
        file.putInt(headerBytes)
                .putInt(width)
                .putInt(height)
                .putShort((short) 1)
                .putShort((short) bits)
                .putInt(compression);
        return file.put(54, hex(table)).put(offset, hex(pixels));
    }

    /** Returns a PNG of one row. Each of the chunks is a name, a colon and hexadecimal data; IDAT's is not yet compressed. */
    static byte[] png(int width, int depth, int colorType, String chunks) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(hex("89504E470D0A1A0A"));
        for (String chunk : "IHDR:%08X00000001%02X%02X000000 %s"
                .formatted(width, depth, colorType, chunks)
                .split(" +")) {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            body.writeBytes(chunk.substring(0, 4).getBytes(US_ASCII));
            if (chunk.startsWith("IDAT")) {
                try (DeflaterOutputStream out = new DeflaterOutputStream(body)) {
                    out.write(hex("00" + chunk.substring(5)));
                }
            } else {
                body.writeBytes(hex(chunk.substring(5)));
            }
            CRC32 sum = new CRC32();
            sum.update(body.toByteArray());
            file.writeBytes(ByteBuffer.allocate(body.size() + 8)
                    .putInt(body.size() - 4)
                    .put(body.toByteArray())
                    .putInt((int) sum.getValue())
                    .array());
        }
        return file.toByteArray();
    }
}
