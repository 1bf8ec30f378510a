package dev.brume.textures;

import static dev.brume.D3D9.*;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DdsReaderTest {
    private static final int FLAGS = 8;
    private static final int PITCH = 20;
    private static final int DEPTH = 24;
    private static final int MIP_COUNT = 28;
    private static final int CAPS2 = 112;
    private static final int DATA = 128;

    /** Returns a file of L8 whose data bytes count up from 0. */
    private static ByteBuffer dds(int width, int height, int dataBytes) {
        ByteBuffer file = ByteBuffer.allocate(DATA + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(US_ASCII))
                .putInt(124)
                .putInt(0x1007)
                .putInt(height)
                .putInt(width);
        for (int i = 0; i < dataBytes; i++) {
            file.put(DATA + i, (byte) i);
        }
        return masks(file.putInt(76, 32), "20000 8 FF 0 0 0");
    }

    /** Sets the flags, the bit count and the four masks. All but the count are hexadecimal. */
    private static ByteBuffer masks(ByteBuffer file, String words) {
        String[] word = words.split(" ");
        file.putInt(80, Integer.parseInt(word[0], 16)).putInt(88, Integer.parseInt(word[1]));
        for (int i = 0; i < 4; i++) {
            file.putInt(92 + 4 * i, Integer.parseUnsignedInt(word[2 + i], 16));
        }
        return file;
    }

    private static ByteBuffer fourCc(ByteBuffer file, String code) {
        return file.putInt(80, 4).put(84, code.getBytes(US_ASCII));
    }

    private static ByteBuffer dx10(int format, int dimension, int misc, int elements, int alphaMode) {
        ByteBuffer file = fourCc(dds(4, 4, 20 + 6 * 256), "DX10");
        return file.position(DATA)
                .putInt(format)
                .putInt(dimension)
                .putInt(misc)
                .putInt(elements)
                .putInt(alphaMode);
    }

    private static TextureData read(ByteBuffer file) throws IOException {
        return Samples.decode(file.array());
    }

    private static ByteBuffer top(ByteBuffer file) throws IOException {
        return read(file).faces().get(0).get(0).bytes();
    }

    private static List<Integer> firstBytes(List<Level> levels) {
        return levels.stream().map(level -> level.bytes().get(0) & 0xFF).toList();
    }

    private static void assertRefused(String words, ByteBuffer file) {
        String message = assertThrows(IOException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource({
        "R8G8B8, 40 24 FF0000 FF00 FF 0",
        "A8R8G8B8, 41 32 FF0000 FF00 FF FF000000",
        "X8R8G8B8, 40 32 FF0000 FF00 FF FF000000",
        "A8B8G8R8, 41 32 FF FF00 FF0000 FF000000",
        "X8B8G8R8, 40 32 FF FF00 FF0000 0",
        "R5G6B5, 40 16 F800 7E0 1F 0",
        "X1R5G5B5, 40 15 7C00 3E0 1F 0",
        "A1R5G5B5, 41 16 7C00 3E0 1F 8000",
        "A4R4G4B4, 41 16 F00 F0 F F000",
        "X4R4G4B4, 40 16 F00 F0 F 0",
        "R3G3B2, 40 8 E0 1C 3 0",
        "A8R3G3B2, 41 16 E0 1C 3 FF00",
        "A2B10G10R10, 41 32 3FF00000 FFC00 3FF C0000000",
        "A2R10G10B10, 41 32 3FF FFC00 3FF00000 C0000000",
        "G16R16, 40 32 FFFF FFFF0000 0 0",
        "A8, 2 8 0 0 0 FF",
        "L8, 20000 8 FF FF FF 0",
        "L8, 40 8 FF 0 0 0",
        "L16, 20000 16 FFFF 0 0 0",
        "A8L8, 20001 16 FF 0 0 FF00",
        "A8L8, 20001 8 FF 0 0 FF00",
        "A4L4, 20001 8 F 0 0 F0",
        "V8U8, 80000 16 FF FF00 0 0",
        "V16U16, 80000 32 FFFF FFFF0000 0 0",
        "Q8W8V8U8, 80000 32 FF FF00 FF0000 FF000000",
        "A2W10V10U10, 80001 32 3FF00000 FFC00 3FF C0000000",
        "A2W10V10U10, 80001 32 3FF FFC00 3FF00000 C0000000",
        "L6V5U5, 40000 16 1F 3E0 FC00 0",
        "X8L8V8U8, 40000 32 FF FF00 FF0000 0",
    })
    void masksNameTheFormat(TexelFormat expected, String words) throws IOException {
        assertEquals(expected, read(masks(dds(2, 2, 16), words)).format());
    }

    @Test
    void aFourCcIsLettersOrAFormatsNumber() throws IOException {
        assertEquals(TexelFormat.DXT5, read(fourCc(dds(4, 4, 16), "DXT5")).format());
        assertEquals(
                TexelFormat.DXT1,
                read(fourCc(dds(4, 4, 8), "DXT1").putInt(80, 0)).format());
        assertEquals(TexelFormat.R8G8_B8G8, read(fourCc(dds(2, 1, 4), "RGBG")).format());
        assertEquals(TexelFormat.G32R32F, read(fourCc(dds(1, 1, 8), "s\0\0\0")).format());
        assertEquals(TexelFormat.L8, read(dds(1, 1, 1).putInt(84, -1)).format());
        assertRefused("'BC5S'", fourCc(dds(4, 4, 16), "BC5S"));
    }

    @Test
    void bc4IsAti1AndBc5IsAti2WithItsHalvesExchanged() throws IOException {
        for (ByteBuffer file :
                List.of(fourCc(dds(4, 4, 8), "ATI1"), fourCc(dds(4, 4, 8), "BC4U"), dx10(80, 3, 0, 1, 0))) {
            assertEquals(TexelFormat.ATI1, read(file).format());
        }
        assertEquals(0, top(fourCc(dds(4, 4, 16), "ATI2")).get(0));
        assertEquals(8, top(fourCc(dds(4, 4, 16), "BC5U")).get(0));
        assertEquals(20, top(dx10(83, 3, 0, 1, 0)).get(8));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the last level is missing, 8, 8, 1, 48, 3, 40",
        "all but the first are missing, 8, 8, 1, 32, 1, 0",
        "the file is cut inside a level, 8, 8, 1, 37, 1, 0",
        "small levels take half a byte a texel, 8, 8, 1, 43, 2, 32",
        "flat levels do too, 16, 4, 1, 64, 1, 0",
        "each face lacks two levels, 8, 8, 6, 240, 2, 232",
        "each face has short levels, 8, 8, 6, 258, 2, 247",
        "the last face is cut, 8, 8, 6, 323, 2, 56",
    })
    void onlyWholeLevelsAreTakenFromAShortFile(
            String rule, int width, int height, int faces, int bytes, int levels, int lastByte) throws IOException {
        ByteBuffer file = fourCc(dds(width, height, bytes), "DXT1").putInt(FLAGS, 0x21007);
        file.putInt(MIP_COUNT, new Extent(width, height, 1).fullChain()).putInt(CAPS2, faces == 1 ? 0 : 0xFE00);
        List<Integer> starts = firstBytes(read(file).faces().get(faces - 1));
        assertEquals(levels, starts.size(), rule);
        assertEquals(lastByte, starts.get(levels - 1), rule);
    }

    @Test
    void filesMayFollowEachOtherInOneStream() throws IOException {
        byte[] one = dds(2, 2, 4).array();
        ByteArrayInputStream in = new ByteArrayInputStream(Arrays.copyOf(one, one.length + 9));
        ImageFile.open(in).decode();
        assertEquals(9, in.available());
    }

    @Test
    void otherMasksAreConverted() throws IOException {
        assertEquals(
                0xFF000102, top(masks(dds(1, 1, 3), "40 24 FF FF00 FF0000 0")).getInt(0));
        assertEquals(
                0x00030201,
                top(masks(dds(1, 1, 4), "41 32 FF000000 FF0000 FF00 FF")).getInt(0));
        assertRefused("masks", masks(dds(1, 1, 4), "40 32 F0F FF 0 0"));
        assertRefused("0 bits", masks(dds(1, 1, 4), "40 0 FF0000 FF00 FF 0"));
    }

    @Test
    void aPaletteIsExpanded() throws IOException {
        ByteBuffer file = masks(dds(1, 1, 1024 + 2), "20 8 0 0 0 0").put(DATA + 1024, (byte) 1);
        assertEquals(0x07040506, top(file).getInt(0));
        assertEquals(0x01040506, top(masks(file, "21 16 0 0 0 FF00")).getInt(0));
    }

    @Test
    void eachFaceIsFollowedByItsLevels() throws IOException {
        TextureData cube = read(dds(4, 4, 6 * 21).putInt(MIP_COUNT, 3).putInt(CAPS2, 0xFE00));
        assertEquals(D3DRTYPE_CUBETEXTURE, cube.type());
        assertEquals(List.of(105, 121, 125), firstBytes(cube.faces().get(5)));
        assertRefused("only 5 faces", dds(4, 4, 96).putInt(CAPS2, 0x7E00));
        assertRefused("square", dds(4, 2, 96).putInt(CAPS2, 0xFE00));
    }

    @Test
    void aVolumesSlicesHalveWithItsLevels() throws IOException {
        TextureData volume =
                read(dds(2, 2, 19).putInt(DEPTH, 4).putInt(MIP_COUNT, 3).putInt(CAPS2, 0x200000));
        assertEquals(new Extent(2, 2, 4), volume.size());
        assertEquals(List.of(0, 16, 18), firstBytes(volume.faces().get(0)));
        assertEquals(D3DRTYPE_TEXTURE, read(dds(2, 2, 4).putInt(DEPTH, 7)).type());
    }

    @Test
    void smallDxtLevelsTakeAWholeBlock() throws IOException {
        TextureData data = read(fourCc(dds(8, 4, 40), "DXT1").putInt(MIP_COUNT, 4));
        assertEquals(List.of(0, 16, 24, 32), firstBytes(data.faces().get(0)));
    }

    @Test
    void theLengthSettlesADoubtfulLevelCount() throws IOException {
        assertEquals(1, read(dds(4, 4, 16).putInt(MIP_COUNT, 3)).levels());
        assertEquals(
                3,
                read(dds(4, 4, 21).putInt(FLAGS, 0x21007).putInt(MIP_COUNT, 9)).levels());
        TextureData surplus = read(dds(2, 2, 36).putInt(MIP_COUNT, 3).putInt(CAPS2, 0xFE00));
        assertEquals(List.of(6, 10), firstBytes(surplus.faces().get(1)));
        assertRefused("promises 21", dds(4, 4, 15).putInt(FLAGS, 0x21007).putInt(MIP_COUNT, 3));
        assertRefused(
                "promises 126",
                dds(4, 4, 100).putInt(FLAGS, 0x21007).putInt(MIP_COUNT, 3).putInt(CAPS2, 0xFE00));
    }

    @Test
    void rowsArePaddedOnlyIfPitchAndLengthBothSaySo() throws IOException {
        assertEquals(4, top(dds(3, 2, 8).putInt(FLAGS, 0x100F).putInt(PITCH, 4)).get(3));
        assertEquals(3, top(dds(3, 2, 6).putInt(FLAGS, 0x100F).putInt(PITCH, 4)).get(3));
    }

    @Test
    void aDx10HeaderIsReadWhereDirect3d9HasTheLike() throws IOException {
        assertEquals(TexelFormat.A8B8G8R8, read(dx10(29, 3, 0, 1, 0)).format());
        assertEquals(20, top(dx10(71, 3, 0, 1, 0)).get(0));
        assertEquals(TexelFormat.DXT4, read(dx10(77, 3, 0, 1, 2)).format());
        assertEquals(D3DRTYPE_CUBETEXTURE, read(dx10(2, 3, 4, 1, 0)).type());
        assertEquals(D3DRTYPE_VOLUMETEXTURE, read(dx10(87, 4, 0, 1, 0)).type());
        assertRefused("DXGI_FORMAT 98", dx10(98, 3, 0, 1, 0));
        assertRefused("array of 2", dx10(28, 3, 0, 2, 0));
    }

    @Test
    void sizesPastTheLimitsAreRefusedFromTheHeader() {
        assertRefused("past the limit", dds(16_385, 1, 0));
        assertRefused("past the limit", dds(-1, -1, 0));
        assertRefused("past the limit", dds(4096, 4096, 0).putInt(CAPS2, 0xFE00));
        assertRefused("512 MiB", fourCc(dds(8192, 8192, 0), "t\0\0\0"));
        assertRefused("at least one pixel", dds(0, 4, 0));
        assertRefused("promises", dds(8192, 8192, 10));
    }

    @Test
    void aChangedHeaderGivesWholeLevelsOrARefusal() {
        Random random = new Random(9);
        int accepted = 0;
        for (int i = 0; i < 5000; i++) {
            ByteBuffer file = i % 2 == 0 ? dx10(71, 3, 0, 1, 0) : masks(dds(4, 4, 1200), "41 16 F00 F0 F F000");
            for (int changes = 0; changes < 4; changes++) {
                int value = random.nextBoolean() ? random.nextInt(40) : random.nextInt() << random.nextInt(32);
                file.putInt(4 * random.nextInt(1, 37), value);
            }
            try {
                for (Level level : read(file).faces().get(0)) {
                    assertEquals(
                            level.rowBytes() * level.rows() * level.size().depth(),
                            level.bytes().limit());
                }
                accepted++;
            } catch (IOException e) {
                assertTrue(e.getMessage().contains("; "), e.getMessage());
            }
        }
        assertTrue(accepted > 1000);
    }
}
