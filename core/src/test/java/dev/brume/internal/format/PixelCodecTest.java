package dev.brume.internal.format;

import static dev.brume.internal.format.SurfaceFormat.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.internal.Names;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PixelCodecTest {
    private static PixelRows rows(SurfaceFormat format, byte[] bytes, int width, int height) {
        return new PixelRows(bytes, 0, format.rowBytes(width), width, height);
    }

    private static byte[] word(SurfaceFormat format, String hex) {
        byte[] bytes = new byte[format.blockBytes()];
        LittleEndian.put(bytes, 0, bytes.length, Long.parseUnsignedLong(hex, 16));
        return bytes;
    }

    private static int[] argb(SurfaceFormat format, String hexBytes, int width, int height) {
        return PixelCodec.toArgb(format, rows(format, HexFormat.of().parseHex(hexBytes), width, height), null);
    }

    /** Returns what a sampler reads from the first pixel once it is stored. */
    private static float[] sampled(SurfaceFormat format, byte[] pixel, StorageFormat storage) {
        byte[] stored = new byte[storage.blockBytes()];
        PixelCodec.toStorage(format, rows(format, pixel, 1, 1), null, storage, stored, 0);
        float[] rgba = new float[4];
        PixelLayout.of(storage).decode(stored, 0, 1, rgba);
        Arrays.fill(rgba, format.channels(), 4, 1);
        return rgba;
    }

    @ParameterizedTest
    @CsvSource({
        "R8G8B8, 336699, .2, .4, .6, 1",
        "A8R8G8B8, CC336699, .2, .4, .6, .8",
        "X8R8G8B8, 00336699, .2, .4, .6, 1",
        "A8B8G8R8, CC996633, .2, .4, .6, .8",
        "X8B8G8R8, 00996633, .2, .4, .6, 1",
        "R5G6B5, FAA0, 1, .3333, 0, 1",
        "X1R5G5B5, 7C10, 1, 0, .5161, 1",
        "A1R5G5B5, 03E0, 0, 1, 0, 0",
        "A4R4G4B4, C369, .2, .4, .6, .8",
        "X4R4G4B4, 0369, .2, .4, .6, 1",
        "R3G3B2, E5, 1, .1429, .3333, 1",
        "A8R3G3B2, 331E, 0, 1, .6667, .2",
        "A8, 66, 0, 0, 0, .4",
        "A2B10G10R10, 400003FF, 1, 0, 0, .3333",
        "A2R10G10B10, 800003FF, 0, 0, 1, .6667",
        "G16R16, 66663333, .2, .4, 1, 1",
        "A16B16G16R16, CCCC999966663333, .2, .4, .6, .8",
        "L8, 33, .2, .2, .2, 1",
        "L16, 6666, .4, .4, .4, 1",
        "A8L8, CC33, .2, .2, .2, .8",
        "A4L4, C3, .2, .2, .2, .8",
        "P8, 05, 1, 1, 1, 1",
        "A8P8, 3305, 1, 1, 1, .2",
        "V8U8, 807F, 1, -1, 1, 1",
        "V16U16, C0004000, .5, -.5, 1, 1",
        "Q8W8V8U8, 8100C040, .5039, -.5039, 0, -1",
        "Q16W16V16U16, 80007FFFC0004000, .5, -.5, 1, -1",
        "L6V5U5, 5603, .2, -1, .3333, 1",
        "X8L8V8U8, 00CC817F, 1, -1, .8, 1",
        "A2W10V10U10, 600001FF, 1, 0, -1, .3333",
        "CxV8U8, 00B4, -.5984, 0, .8012, 1",
        "R16F, C100, -2.5, 1, 1, 1",
        "G16R16F, 38004000, 2, .5, 1, 1",
        "A16B16G16R16F, 3400000038004000, 2, .5, 0, .25",
        "R32F, 40400000, 3, 1, 1, 1",
        "G32R32F, BF80000040400000, 3, -1, 1, 1",
    })
    void everyStorageSamplesAsDirect3dDefines(SurfaceFormat format, String hex, float r, float g, float b, float a) {
        Stream.concat(format.textureStorage().stream(), format.targetStorage().stream())
                .forEach(storage -> assertArrayEquals(
                        new float[] {r, g, b, a}, sampled(format, word(format, hex), storage), .002f, storage.name()));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"INTZ", "ATI1", "ATI2", "DF16", "DF24", "NULL", "YV12", "NV12"})
    void aFormatHasTheCodeOfItsName(SurfaceFormat format) {
        assertEquals("D3DFMT_" + format, Names.of("D3DFMT_", format.code()));
        assertSame(format, SurfaceFormat.of(format.code()));
    }

    @ParameterizedTest
    @EnumSource(names = {"R5G6B5", "A1R5G5B5", "A4R4G4B4", "A8R3G3B2", "A8L8", "A4L4", "A8", "R8G8B8", "X8B8G8R8"})
    void theIntegerPathRoundsAsTheExactOneDoes(SurfaceFormat format) {
        int width = 1 << 16;
        byte[] bytes = new byte[format.rowBytes(width)];
        for (int i = 0; i < width; i++) {
            LittleEndian.put(bytes, i * format.blockBytes(), format.blockBytes(), i * 0x10001L);
        }
        float[] exact = new float[width * 4];
        format.layout().decode(bytes, 0, width, exact);
        int[] argb = PixelCodec.toArgb(format, rows(format, bytes, width, 1), null);
        for (int i = 0; i < exact.length; i++) {
            assertEquals(Math.round(exact[i] * 255), Integer.rotateLeft(argb[i / 4], 16 + i % 4 * 8) & 0xFF);
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "R8G8B8",
                "R5G6B5",
                "A1R5G5B5",
                "A4R4G4B4",
                "A8R3G3B2",
                "A8",
                "A8L8",
                "A4L4",
                "L16",
                "A2R10G10B10",
                "A16B16G16R16",
                "R8G8_B8G8",
                "D16_LOCKABLE",
                "G32R32F"
            })
    void aRectangleComesBackFromItsStorageAndItsSurroundingsStay(SurfaceFormat format) {
        int pitch = format.rowBytes(6) + 5;
        byte[] bytes = new byte[pitch * 4];
        new Random(format.code()).nextBytes(bytes);
        for (StorageFormat storage : format.textureStorage()) {
            if (storage != StorageFormat.R16G16B16A16_SFLOAT) { // The one that has fewer bits.
                byte[] stored = new byte[3 + (int) storage.byteSize(6, 3)];
                PixelCodec.toStorage(format, new PixelRows(bytes, 2, pitch, 6, 3), null, storage, stored, 3);
                byte[] back = bytes.clone();
                PixelCodec.fill(format, new PixelRows(back, 2, pitch, 6, 3), 0);
                assertFalse(Arrays.equals(bytes, back));
                byte[] tight = Arrays.copyOfRange(stored, 3, stored.length);
                PixelCodec.fromStorage(storage, tight, format, new PixelRows(back, 2, pitch, 6, 3));
                assertArrayEquals(bytes, back, storage.name());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "A8R8G8B8",
                "R5G6B5",
                "A1R5G5B5",
                "A2R10G10B10",
                "A16B16G16R16F",
                "A32B32G32R32F",
                "DXT1",
                "DXT3",
                "DXT5",
                "ATI2",
                "G8R8_G8B8"
            })
    void aFillReachesEveryPixel(SurfaceFormat format) {
        PixelRows rows = rows(format, new byte[format.rowBytes(7) * format.rows(5)], 7, 5);
        PixelCodec.fill(format, rows, 0xFFFF00FF);
        int[] expected = new int[35];
        Arrays.fill(expected, 0xFFFF00FF);
        assertArrayEquals(expected, PixelCodec.toArgb(format, rows, null));
    }

    @Test
    void aPaletteGivesColorAndAlphaButA8P8HasItsOwnAlpha() {
        int[] palette = new int[256];
        palette[200] = 0x80123456;
        byte[] bytes = {(byte) 200, 0x33};
        assertEquals(0x80123456, PixelCodec.toArgb(P8, rows(P8, bytes, 1, 1), palette)[0]);
        assertEquals(0x33123456, PixelCodec.toArgb(A8P8, rows(A8P8, bytes, 1, 1), palette)[0]);
    }

    @Test
    void dxt1HasFourColorsOrThreeAndTransparentBlack() {
        assertArrayEquals(
                new int[] {0xFFFF0000, 0xFF0000FF, 0xFFAA0055, 0xFF5500AA}, argb(DXT1, "00F81F00E4000000", 4, 1));
        assertArrayEquals(new int[] {0xFF0000FF, 0xFFFF0000, 0xFF800080, 0}, argb(DXT1, "1F0000F8E4000000", 4, 1));
    }

    @Test
    void dxt3AlwaysHasFourColorsAndItsAlphaIsExplicit() {
        assertArrayEquals(
                new int[] {0x000000FF, 0x11FF0000, 0x885500AA, 0xFFAA0055},
                argb(DXT3, "10F8000000000000" + "1F0000F8E4000000", 4, 1));
    }

    @Test
    void dxt5HasEightAlphasOrSixWithZeroAndOne() {
        String indices = "88C6FA000000"; // 0 to 7
        String black = "0000000000000000";
        assertArrayEquals(new int[] {140, 0, 120, 100, 80, 60, 40, 20}, alphas("8C00" + indices + black));
        assertArrayEquals(new int[] {0, 100, 20, 40, 60, 80, 0, 255}, alphas("0064" + indices + black));
    }

    @Test
    void ati1IsRedAndAti2IsGreenAndThenRed() {
        String falling = "8C00" + "88C6FA000000";
        String rising = "0064" + "88C6FA000000";
        assertArrayEquals(new int[] {0xFF8C0000, 0xFF000000, 0xFF780000}, argb(SurfaceFormat.ATI1, falling, 3, 1));
        assertArrayEquals(
                new int[] {0xFF008CFF, 0xFF6400FF, 0xFF1478FF}, argb(SurfaceFormat.ATI2, falling + rising, 3, 1));
    }

    private static int[] alphas(String block) {
        return Arrays.stream(argb(DXT5, block, 4, 2)).map(color -> color >>> 24).toArray();
    }

    @Test
    void pairsShareTheirChromaInTheDocumentedOrder() {
        assertArrayEquals(new int[] {0xFF000000, 0xFFFFFFFF}, argb(UYVY, "801080EB", 2, 1));
        assertArrayEquals(new int[] {0xFF000000, 0xFFFFFFFF}, argb(YUY2, "1080EB80", 2, 1));
        assertArrayEquals(new int[] {0xFF221144, 0xFF223344}, argb(R8G8_B8G8, "11223344", 2, 1));
        assertArrayEquals(new int[] {0xFF112233, 0xFF114433}, argb(G8R8_G8B8, "11223344", 2, 1));
        byte[] red = new byte[4];
        PixelCodec.fill(YUY2, rows(YUY2, red, 2, 1), 0xFFFF0000);
        assertEquals("515a51f0", HexFormat.of().formatHex(red)); // BT.601's red is Y 81, Cb 90, Cr 240.
        assertEquals(0xFFFE0000, argb(YUY2, "515a51f0", 1, 1)[0]);
    }

    @Test
    void lockableDepthIsReadFromAnyDepthStorage() {
        byte[] depth = new byte[4];
        PixelRows rows = rows(D32F_LOCKABLE, depth, 1, 1);
        // The top byte of a 24-bit depth is undefined in a transfer.
        PixelCodec.fromStorage(StorageFormat.D24_UNORM_S8_UINT, word(D24S8, "AB333333"), D32F_LOCKABLE, rows);
        assertEquals(.2f, Float.intBitsToFloat(LittleEndian.getInt(depth, 0)));
        PixelCodec.fromStorage(StorageFormat.D32_SFLOAT, word(R32F, "3F800000"), D32_LOCKABLE, rows);
        assertEquals(0xFFFFFFFF, LittleEndian.getInt(depth, 0));
    }

    @Test
    void halvesRoundToTheNearestEven() {
        for (int half = 0; half <= 0xFFFF; half++) {
            float value = FloatLayout.fromHalf(half);
            assertEquals(Float.isNaN(value) ? 0x7E00 : half, FloatLayout.toHalf(value));
        }
        assertEquals(0x1p-24f, FloatLayout.fromHalf(1));
        assertEquals(65504f, FloatLayout.fromHalf(0x7BFF));
        assertEquals(
                List.of(0x3C00, 0x3C02, 0x7BFF, 0x7C00, 0x7C00, 0),
                Stream.of(1 + 0x1p-11f, 1 + 0x3p-11f, 65519f, 65520f, 1e30f, 0x1p-25f)
                        .map(FloatLayout::toHalf)
                        .toList());
    }
}
