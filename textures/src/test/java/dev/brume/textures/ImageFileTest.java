package dev.brume.textures;

import static dev.brume.D3D9.*;
import static dev.brume.textures.Samples.*;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.textures.ImageInfo.FileFormat;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
    private static final String PALETTE = "01020300 04050600 07080900";

    private static byte[] write(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, out));
        return out.toByteArray();
    }

    private static BufferedImage noise(int side) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, side, side, new Random(1).ints(side * side).toArray(), 0, side);
        return image;
    }

    private static List<byte[]> fileOfEachKind(int side) throws IOException {
        return List.of(
                write(noise(side), "png"),
                write(noise(side), "jpeg"),
                write(noise(side), "bmp"),
                png(2, 8, 3, "PLTE:010203040506 tRNS:07 IDAT:0001"),
                bmp(40, 3, 4, 4, 2, PALETTE, "0312 0000 0003 1210 0000 0002 0100 0211 0000 0322")
                        .array(),
                bmp(56, 8, 2, 16, 3, "000F0000 F0000000 0F000000 00F00000", "1234".repeat(16))
                        .array(),
                hex("00 01 09 0000 0200 18 0000 0000 0800 0400 08 00 010203 040506" + "8101".repeat(16)),
                hex("00 00 02 0000 0000 00 0000 0000 0400 0400 18 00" + "010203".repeat(16)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "jpeg"})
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
    void anImagesColorSpaceIsNotApplied() {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB),
                false,
                false,
                ColorModel.OPAQUE,
                DataBuffer.TYPE_BYTE);
        BufferedImage linear = new BufferedImage(model, model.createCompatibleWritableRaster(1, 1), false, null);
        linear.getRaster().setPixel(0, 0, new int[] {0x10, 0x40, 0x80});
        assertArrayEquals(new int[] {0xFF104080}, texels(Images.toTexture(linear)));
    }

    @Test
    void aJpegsProfileChangesNothingEvenIfItIsDamaged() throws IOException {
        byte[] plain = write(noise(8), "jpeg");
        for (byte[] profile :
                List.of(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData(), new byte[200])) {
            for (int parts : new int[] {1, 2}) {
                ByteBuffer file =
                        ByteBuffer.allocate(plain.length + 18 + profile.length).put(plain, 0, 20);
                file.put(hex("FFE2")).putShort((short) (16 + profile.length)).put("ICC_PROFILE\0\1".getBytes(US_ASCII));
                file.put((byte) parts).put(profile).put(plain, 20, plain.length - 20);
                assertArrayEquals(read(plain), read(file.array()));
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a transparent grey of 1 bit    | 1  | 0 | tRNS:0001 IDAT:40 IEND:                     | FF000000 00FFFFFF
            a transparent grey of 2 bits   | 2  | 0 | tRNS:0001 IDAT:60 IEND:                     | 00555555 FFAAAAAA
            a transparent grey of 4 bits   | 4  | 0 | tRNS:0000 IDAT:05 IEND:                     | 00000000 FF555555
            a transparent grey of 8 bits   | 8  | 0 | tRNS:0080 IDAT:8081 IEND:                   | 00808080 FF818181
            a transparent grey of 16 bits  | 16 | 0 | tRNS:8080 IDAT:80808081 IEND:               | 00808080 FF808080
            a transparent color            | 8  | 2 | tRNS:000100020003 IDAT:010203010204 IEND:   | 00010203 FF010204
            a transparent color of 16 bits | 16 | 2 | tRNS:010102020303 IDAT:010102020303010102020304 IEND: | 00010203 FF010203
            alpha for part of a palette    | 2  | 3 | PLTE:010203040506 tRNS:40 IDAT:10 IEND:     | 40010203 FF040506
            grey with alpha                | 8  | 4 | IDAT:80400102 IEND:                         | 40808080 02010101
            gamma is not applied           | 8  | 2 | gAMA:000186A0 IDAT:104080010203 IEND:       | FF104080 FF010203
            damaged notes are passed over  | 8  | 3 | iCCP:00 PLTE:010203 IDAT:0000 zTXt:61000012 IEND: | FF010203 FF010203
            the end mark may be missing    | 8  | 3 | PLTE:104080010203 IDAT:0001                 | FF104080 FF010203
            """)
    void pngRules(String rule, int depth, int colorType, String chunks, String expected) throws IOException {
        assertArrayEquals(colors(expected), read(png(2, depth, colorType, chunks)), rule);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            from the bottom left       | 00 00 03 0000 0000 00 | 0200 0200 08 00 | 01 02 03 04       | FF030303 FF040404 FF010101 FF020202
            from the bottom right      | 00 00 03 0000 0000 00 | 0200 0200 08 10 | 01 02 03 04       | FF040404 FF030303 FF020202 FF010101
            from the top left          | 00 00 02 0000 0000 00 | 0100 0200 18 20 | 010203 040506     | FF030201 FF060504
            from the top right in runs | 00 00 0B 0000 0000 00 | 0200 0200 08 30 | 82 01 00 02       | FF010101 FF010101 FF020202 FF010101
            interleaved rows           | 00 00 03 0000 0000 00 | 0100 0300 08 60 | 01 02 03          | FF010101 FF030303 FF020202
            a run past the end         | 00 00 0A 0000 0000 00 | 0100 0200 18 00 | FF 010203         | FF030201 FF030201
            grey with alpha            | 00 00 03 0000 0000 00 | 0100 0100 10 08 | 4AB9              | B94A4A4A
            the same undeclared        | 00 00 0B 0000 0000 00 | 0200 0100 10 00 | 01 4AB9 0102      | B94A4A4A 02010101
            32 bits have alpha anyway  | 00 00 02 0000 0000 00 | 0100 0100 20 00 | 01020340          | 40030201
            16 bits with alpha         | 00 00 02 0000 0000 00 | 0200 0100 10 01 | 00FC 1F00         | FFFF0000 000000FF
            16 bits without            | 00 00 02 0000 0000 00 | 0100 0100 10 00 | E003              | FF00FF00
            15 bits                    | 00 00 02 0000 0000 00 | 0100 0100 0F 00 | 1000              | FF000084
            an id and an idle palette  | 02 01 02 0000 0100 18 | 0100 0100 18 00 | AAAA BBBBBB 010203 | FF030201
            a palette that starts at 5 | 00 01 01 0500 0200 20 | 0300 0100 08 00 | 01020304 05060708 06 05 09 | 08070605 04030201 FF000000
            indexes of 16 bits         | 00 01 01 0001 0100 0F | 0100 0100 10 00 | 007C 0001         | FFFF0000
            """)
    void tgaRules(String rule, String kind, String shape, String data, String expected) throws IOException {
        assertArrayEquals(colors(expected), read(hex(kind + "00000000" + shape + data)), rule);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            rows from the bottom       | 40  | 1 | 2  | 24 | 0 | ''       | 010203 00 040506 00 | FF060504 FF030201
            rows from the top          | 124 | 1 | -2 | 24 | 0 | ''       | 010203 00 040506 00 | FF030201 FF060504
            no padding in the last row | 40  | 1 | 2  | 24 | 0 | ''       | 010203 00 040506    | FF060504 FF030201
            no padding at all          | 40  | 1 | 2  | 24 | 0 | ''       | 010203 040506       | FF060504 FF030201
            a spare byte is alpha      | 40  | 2 | 1  | 32 | 0 | ''       | 33221180 66554400   | 80112233 00445566
            unless it is 0 throughout  | 40  | 2 | 1  | 32 | 0 | ''       | 33221100 66554400   | FF112233 FF445566
            16 bits are 5 each         | 40  | 2 | 1  | 16 | 0 | ''       | 00FC E003           | FFFF0000 FF00FF00
            masks after the header     | 40  | 2 | 1  | 16 | 3 | 00F80000 E0070000 1F000000          | E007 1F00 | FF00FF00 FF0000FF
            an alpha mask              | 56  | 2 | 1  | 16 | 3 | 000F0000 F0000000 0F000000 00F00000 | 7856 3412 | 55667788 11223344
            alpha below the color      | 108 | 1 | 1  | 32 | 3 | 000000FF 0000FF00 00FF0000 FF000000 | 01020304  | 01040302
            an alpha mask of 0         | 108 | 1 | 1  | 32 | 3 | 0000FF00 00FF0000 FF000000 00000000 | 01020304  | FF030201
            four masks after the header | 40 | 1 | 1  | 32 | 6 | 0000F03F 00FC0F00 FF030000 000000C0 | FF030040  | 550000FF
            1 bit                      | 40  | 2 | 1  | 1  | 0 | PALETTE  | 80000000            | FF060504 FF030201
            2 bits past the palette    | 40  | 2 | 1  | 2  | 0 | PALETTE  | B0000000            | FF090807 FF000000
            4 bits                     | 40  | 3 | 1  | 4  | 0 | PALETTE  | 21000000            | FF090807 FF060504 FF030201
            runs of 8 bits and a jump  | 40  | 2 | 2  | 8  | 1 | PALETTE  | 0101 00020001 0502 0001 | FF030201 FF090807 FF060504 FF030201
            runs of 4 bits, no end mark | 40 | 5 | 1  | 4  | 2 | PALETTE  | 0003 2120 0201      | FF090807 FF060504 FF090807 FF030201 FF060504
            """)
    void bmpRulesHoldWhateverTheSizeFieldsSay(
            String rule,
            int header,
            int width,
            int height,
            int bits,
            int compression,
            String table,
            String pixels,
            String expected)
            throws IOException {
        ByteBuffer file = bmp(header, width, height, bits, compression, table.replace("PALETTE", PALETTE), pixels);
        for (int size : new int[] {0, 1, 0x7BBBBBBB, -1}) {
            assertArrayEquals(
                    colors(expected),
                    read(file.putInt(2, size).putInt(34, size).putInt(46, size).array()),
                    rule);
        }
    }

    @Test
    void withoutAUsableOffsetABmpsPixelsFollowItsPalette() throws IOException {
        ByteBuffer file = bmp(40, 1, 1, 8, 0, PALETTE, "02000000").putInt(46, 3);
        for (int offset : new int[] {0, 54, 1078, -1}) {
            assertArrayEquals(colors("FF090807"), read(file.putInt(10, offset).array()));
        }
        byte[] dib = Arrays.copyOfRange(file.array(), 14, file.capacity());
        assertArrayEquals(colors("FF090807"), read(dib));
        assertEquals(
                FileFormat.DIB,
                TextureLoader.describe(new ByteArrayInputStream(dib)).fileFormat());
    }

    @Test
    void aBmpMayHaveOs2sHeaderOrHoldAPng() throws IOException {
        assertArrayEquals(
                colors("FF060504"),
                read(hex("424D 00000000 00000000 20000000 0C000000 0100 0100 0100 0100 010203 040506 80000000")));
        String png = HexFormat.of().formatHex(png(1, 8, 2, "IDAT:010203 IEND:"));
        assertArrayEquals(colors("FF010203"), read(bmp(40, 1, 1, 0, 5, "", png).array()));
    }

    @Test
    void aDescriptionNeedsOnlyTheHeader() throws IOException {
        for (FileFormat kind : List.of(FileFormat.PNG, FileFormat.JPEG, FileFormat.BMP)) {
            byte[] start = Arrays.copyOf(write(noise(64).getSubimage(0, 0, 64, 48), kind.name()), 700);
            assertEquals(
                    new ImageInfo(64, 48, 1, 1, D3DFMT_X8R8G8B8, D3DRTYPE_TEXTURE, kind),
                    TextureLoader.describe(new ByteArrayInputStream(start)));
        }
    }

    @Test
    void aCutFileIsRefused() throws IOException {
        for (byte[] whole : fileOfEachKind(64)) {
            for (int length : new int[] {0, 3, 17, 30, whole.length / 2, whole.length * 7 / 8}) {
                assertThrows(
                        IOException.class,
                        () -> read(Arrays.copyOf(whole, length)),
                        "cut at " + length + " of " + whole.length);
            }
        }
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithAFix() throws IOException {
        Random random = new Random(2);
        for (byte[] whole : fileOfEachKind(4)) {
            int accepted = 0;
            for (int i = 0; i < 300; i++) {
                byte[] file = whole.clone();
                for (int changes = 0; changes <= i % 2; changes++) {
                    file[random.nextInt(file.length)] =
                            (byte) (random.nextBoolean() ? random.nextInt(9) : random.nextInt());
                }
                try {
                    accepted += decode(file).levels();
                } catch (IOException e) {
                    assertTrue(e.getMessage().contains("; "), e.getMessage());
                }
            }
            assertTrue(accepted > 0 && accepted < 300, accepted + " were read");
        }
    }

    @Test
    void aPictureTooLargeIsRefusedFromItsHeader() throws IOException {
        byte[] png = write(noise(4), "png");
        ByteBuffer.wrap(png).putInt(16, 65_535).putInt(20, 65_535);
        for (byte[] file : List.of(
                png,
                hex("00 00 0A 0000 0000 00 0000 0000 FFFF FFFF 20 00"),
                bmp(40, 65_535, 65_535, 8, 1, PALETTE, "0001").array())) {
            String message = assertThrows(IOException.class, () -> read(file)).getMessage();
            assertTrue(message.contains("65535 x 65535, past the limit"), message);
        }
    }
}
