package dev.brume.textures;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.*;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
    private static int[] texels(TextureData data) {
        int[] texels = new int[data.size().texels()];
        data.faces().get(0).get(0).bytes().asIntBuffer().get(texels);
        return texels;
    }

    private static int[] read(byte[] file) throws IOException {
        return texels(ImageFiles.read(new ByteArrayInputStream(file)));
    }

    private static int[] read(String hex) throws IOException {
        return read(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static byte[] write(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, out));
        return out.toByteArray();
    }

    private static BufferedImage noise() {
        BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
        return image;
    }

    /** Returns a BMP of one row, which must be a multiple of four bytes. */
    private static byte[] bmp(int bits, int[] masks, int... words) {
        int offset = 54 + masks.length * 4;
        ByteBuffer file = ByteBuffer.allocate(offset + words.length * 4).order(ByteOrder.LITTLE_ENDIAN);
        file.put("BM".getBytes(US_ASCII)).putInt(file.capacity()).putInt(0).putInt(offset);
        file.putInt(offset - 14).putInt(words.length * 32 / bits).putInt(1);
        file.putShort((short) 1).putShort((short) bits).putInt(masks.length == 0 ? 0 : 3);
        file.position(54).asIntBuffer().put(masks).put(words);
        return file.array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "tga", "jpeg"})
    void greyKeepsItsStoredValue(String format) throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 128);
        assertArrayEquals(new int[] {0xFF808080}, read(write(grey, format)));
    }

    @Test
    void imagesOfAnyLayoutGiveStraightArgb() {
        BufferedImage deep = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        deep.getRaster().setSample(0, 0, 0, 0x4040);
        assertArrayEquals(new int[] {0xFF404040}, texels(Images.toTexture(deep)));
        BufferedImage premultiplied = new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB_PRE);
        premultiplied.getRaster().setDataElements(2, 1, new int[] {0x33330011});
        assertArrayEquals(new int[] {0, 0x33FF0055}, texels(Images.toTexture(premultiplied.getSubimage(1, 1, 2, 1))));
    }

    @Test
    void aTgaIsBottomUpUnlessItSaysOtherwise() throws IOException {
        String header = "00 00 02 0000 0000 00 0000 0000 0100 0200 18";
        assertArrayEquals(new int[] {0xFF060504, 0xFF030201}, read(header + "00 010203 040506"));
        assertArrayEquals(new int[] {0xFF030201, 0xFF060504}, read(header + "20 010203 040506"));
    }

    @Test
    void aTgaRunMayCrossRows() throws IOException {
        int[] texels = read("00 00 0A 0000 0000 00 0000 0000 0200 0200 18 20 82 010203 00 040506");
        assertArrayEquals(new int[] {0xFF030201, 0xFF030201, 0xFF030201, 0xFF060504}, texels);
    }

    @Test
    void aTgaOf32BitsHasAlphaWhateverItDeclares() throws IOException {
        String file = "00 00 02 0000 0000 00 0000 0000 0100 0100 20 00 01020340";
        assertArrayEquals(new int[] {0x40030201}, read(file));
        String extension = "EF01" + "00".repeat(493) + "16000000 00000000";
        String signature = HexFormat.of().formatHex("TRUEVISION-XFILE.\0".getBytes(US_ASCII));
        assertArrayEquals(new int[] {0x40030201}, read(file + extension + signature));
    }

    @Test
    void aBmpsSpareByteIsAlphaUnlessItIsAllZero() throws IOException {
        assertArrayEquals(new int[] {0x80112233, 0x00445566}, read(bmp(32, new int[0], 0x80112233, 0x00445566)));
        assertArrayEquals(new int[] {0xFF112233, 0xFF445566}, read(bmp(32, new int[0], 0x00112233, 0x00445566)));
    }

    @Test
    void aBmpOf16BitsHasTheAlphaOfItsMask() throws IOException {
        int[] masks = {0xF00, 0xF0, 0xF, 0xF000};
        assertArrayEquals(new int[] {0x55667788, 0x11223344}, read(bmp(16, masks, 0x12345678)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "tga", "jpeg"})
    void aCutFileIsRefused(String format) throws IOException {
        byte[] whole = write(noise(), format);
        for (int length : new int[] {0, 3, 17, 30, whole.length / 2}) {
            assertThrows(IOException.class, () -> read(Arrays.copyOf(whole, length)), "cut at " + length);
        }
    }

    @Test
    void aPictureTooLargeIsRefusedFromItsHeader() throws IOException {
        byte[] png = write(noise(), "png");
        ByteBuffer.wrap(png).putInt(16, 10_000).putInt(20, 10_000);
        String message = assertThrows(IOException.class, () -> read(png)).getMessage();
        assertTrue(message.contains("10000 x 10000, past the limit"), message);
        message = assertThrows(IOException.class, () -> read("00 00 0A 0000 0000 00 0000 0000 FFFF FFFF 20 00"))
                .getMessage();
        assertTrue(message.contains("65535 x 65535, past the limit"), message);
    }
}
