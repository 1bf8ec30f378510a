package dev.brume.tests.textures;

import static dev.brume.D3D9.*;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.BaseTexture;
import dev.brume.CubeTexture;
import dev.brume.D3DException;
import dev.brume.Pixels;
import dev.brume.Texture;
import dev.brume.VolumeTexture;
import dev.brume.textures.TextureLoader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextureLoaderTest extends SamplingTest {
    private static final int MAGENTA = 0xFFFF00FF;
    private static final int CUBE = 0xFE00;
    private static final int VOLUME = 0x200000;

    // DXT1 blocks: two end points, then the indices.
    private static final int[] RED_BLOCK = {0x0000F800, 0};
    private static final int[] BLUE_BLOCK = {0x0000001F, 0};
    private static final int[] CLEAR_BLOCK = {0, -1};

    private TextureLoader loader;

    @BeforeEach
    void createLoader() {
        loader = TextureLoader.of(device);
    }

    @TempDir
    private Path folder;

    private static InputStream dds(int format, int side, int depth, int levels, int caps2, int... words) {
        ByteBuffer file = ByteBuffer.allocate(128 + words.length * 4).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(US_ASCII))
                .putInt(124)
                .putInt(0x21007)
                .putInt(side)
                .putInt(side);
        file.putInt(24, depth)
                .putInt(28, levels)
                .putInt(76, 32)
                .putInt(80, 4)
                .putInt(84, format)
                .putInt(112, caps2);
        file.position(128).asIntBuffer().put(words);
        return new ByteArrayInputStream(file.array());
    }

    private static int[] join(int[]... parts) {
        return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
    }

    private static BufferedImage image(int width, int... argb) {
        return Pixels.of(width, argb.length / width, argb).toImage();
    }

    private int[] level(Texture texture, int level) {
        return device.readPixels(texture.getSurfaceLevel(level)).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "jpeg"})
    void aFileIsDrawnUprightWhateverItsName(String kind) throws IOException {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_3BYTE_BGR);
        int[] quarters = {RED, GREEN, BLUE, WHITE};
        IntStream.range(0, SIDE * SIDE)
                .forEach(i -> image.setRGB(i % SIDE, i / SIDE, quarters[i / SIDE / CENTER * 2 + i % SIDE / CENTER]));
        Path file = folder.resolve("picture.dat");
        assertTrue(ImageIO.write(image, kind, file.toFile()));
        try (Texture texture = loader.load(file)) {
            assertEquals(D3DFMT_X8R8G8B8, texture.format());
            assertEquals(7, texture.getLevelCount());
            device.setTexture(0, texture);
            drawScreen(WHITE, 0);
            for (int i = 0; i < quarters.length; i++) {
                assertColor(quarters[i], device.readPixels().get(8 + i % 2 * 48, 8 + i / 2 * 48), 2, "quarter " + i);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DPOOL_MANAGED, D3DPOOL_DEFAULT})
    void missingLevelsAreAverages(int pool) {
        Texture texture = loader.pool(pool).load(image(3, RED, 0x00000000, BLUE));
        assertEquals(pool, texture.pool());
        assertSample(BLUE, texture, 0, .9f, .5f, 0);
        assertSample(0xAA550055, texture, 1, .5f, .5f, 0);
    }

    @Test
    void theLevelCountIsAMost() throws IOException {
        BufferedImage image = image(8, new int[16]);
        assertEquals(2, loader.levels(2).load(image).getLevelCount());
        assertEquals(4, loader.levels(99).load(image).getLevelCount());
        TextureLoader asFiled = loader.levels(TextureLoader.LEVELS_FROM_FILE);
        assertEquals(1, asFiled.load(image).getLevelCount());
        assertEquals(2, asFiled.load(dds(D3DFMT_DXT1, 4, 0, 2, 0, new int[4])).getLevelCount());
    }

    @Test
    void aColorKeyComparesAlphaTooAndLeavesTransparentBlack() throws IOException {
        BufferedImage image = image(3, MAGENTA, 0x80FF00FF, RED);
        assertArrayEquals(
                new int[] {0, 0x80FF00FF, RED}, level(loader.colorKey(MAGENTA).load(image), 0));
        assertEquals(MAGENTA, image.getRGB(0, 0));
        Texture keyed = loader.colorKey(MAGENTA).load(dds(D3DFMT_R5G6B5, 2, 0, 1, 0, 0xF800F81F, 0));
        assertEquals(D3DFMT_A8R8G8B8, keyed.format());
        assertArrayEquals(new int[] {0, RED, BLACK, BLACK}, level(keyed, 0));
    }

    @Test
    void theFilesOwnLevelsAreKept() throws IOException {
        Texture texture = loader.load(dds(D3DFMT_DXT1, 4, 0, 2, 0, join(RED_BLOCK, BLUE_BLOCK)));
        assertEquals(D3DFMT_DXT1, texture.format());
        assertSample(RED, texture, 0, .5f, .5f, 0);
        assertSample(BLUE, texture, 1, .5f, .5f, 0);
        assertSample(BLUE, texture, 2, .5f, .5f, 0);
    }

    @Test
    void generatedDxt1LevelsKeepTheirColorsAndHoles() throws IOException {
        Texture texture =
                loader.load(dds(D3DFMT_DXT1, 8, 0, 1, 0, join(RED_BLOCK, BLUE_BLOCK, CLEAR_BLOCK, RED_BLOCK)));
        assertEquals(D3DFMT_DXT1, texture.format());
        assertArrayEquals(new int[] {RED, BLUE, 0, RED}, level(texture, 2));
        assertColor(0xFF800040, level(texture, 3)[0], 4, "in the last level");
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_DXT3, D3DFMT_DXT5})
    void generatedDxtLevelsKeepTheStepsOfColorAndAlpha(int format) throws IOException {
        int[] words = new int[16];
        int[] alphas = {0x00, 0x77, 0x22, 0x55}; // Steps of DXT3, and sevenths of the range for DXT5.
        for (int block = 0; block < 4; block++) {
            words[block * 4] = format == D3DFMT_DXT3 ? alphas[block] * 0x01010101 : alphas[block];
            words[block * 4 + 1] = format == D3DFMT_DXT3 ? words[block * 4] : 0;
            words[block * 4 + 2] = 0x001FF800;
            words[block * 4 + 3] = block * 0x55555555;
        }
        Texture texture = loader.load(dds(format, 8, 0, 1, 0, words));
        assertEquals(format, texture.format());
        assertArrayEquals(new int[] {0x00FF0000, 0x770000FF, 0x22AA0055, 0x555500AA}, level(texture, 2));
    }

    @Test
    void dxtThatIsNotWholeBlocksIsDecompressed() throws IOException {
        Texture texture = loader.load(dds(D3DFMT_DXT1, 5, 0, 1, 0, join(RED_BLOCK, RED_BLOCK, RED_BLOCK, BLUE_BLOCK)));
        assertEquals(D3DFMT_A8R8G8B8, texture.format());
        assertEquals(
                24,
                Arrays.stream(level(texture, 0)).filter(texel -> texel == RED).count());
        assertEquals(BLUE, level(texture, 0)[24]);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DPOOL_MANAGED, D3DPOOL_DEFAULT})
    void aCubesFacesLieInTheOrderOfTheAxes(int pool) throws IOException {
        int[] faces = {RED, GREEN, BLUE, WHITE, MAGENTA, BLACK};
        int[] words = IntStream.range(0, 24).map(i -> faces[i / 4]).toArray();
        CubeTexture cube = loader.pool(pool).loadCube(dds(D3DFMT_A8R8G8B8, 2, 0, 1, CUBE, words));
        for (int face = 0; face < faces.length; face++) {
            float[] direction = new float[3];
            direction[face / 2] = face % 2 == 0 ? 1 : -1;
            assertSample(faces[face], cube, face % 2, direction[0], direction[1], direction[2]);
        }
    }

    @Test
    void aVolumesLevelsAverageItsSlices() throws IOException {
        int[] words = IntStream.range(0, 8).map(i -> i < 4 ? RED : BLUE).toArray();
        VolumeTexture volume = loader.loadVolume(dds(D3DFMT_A8R8G8B8, 2, 2, 1, VOLUME, words));
        assertSample(BLUE, volume, 0, .5f, .5f, .9f);
        assertSample(0xFF800080, volume, 1, .5f, .5f, .9f);
        BaseTexture compressed = loader.loadAny(dds(D3DFMT_DXT1, 4, 2, 1, VOLUME, join(RED_BLOCK, BLUE_BLOCK)));
        assertSample(RED, compressed, 0, .5f, .5f, .1f);
        assertSample(BLUE, compressed, 0, .5f, .5f, .9f);
    }

    @Test
    void floatLevelsAreNotClamped() throws IOException {
        Texture texture = loader.load(dds(D3DFMT_R16F, 2, 0, 1, 0, 0x4C00C400, 0)); // 16, -4, 0, 0
        assertEquals(3, sample(texture, 1, .5f, .5f, 0)[0]);
    }

    @ParameterizedTest
    @CsvSource({"1, FF4A0000, FF250000", "2, FF4A20FF, FF2510FF"})
    void atiFormatsAreKeptAndGetTheirLevels(char digit, String top, String last) throws IOException {
        int format = MAKEFOURCC('A', 'T', 'I', digit);
        // In each half-block, the upper two rows take the first end point, and the lower two take 0.
        int[] red = {0x4A, 0x24924900};
        int[] green = {0x20, 0x24924900};
        Texture texture = loader.load(dds(format, 4, 0, 1, 0, digit == '1' ? red : join(green, red)));
        assertEquals(format, texture.format());
        assertSample(HexFormat.fromHexDigits(top), texture, 0, .1f, .1f, 0);
        assertSample(HexFormat.fromHexDigits(last), texture, 2, .5f, .5f, 0);
    }

    @Test
    void aSizeScalesThePicture() {
        BufferedImage image = image(3, RED, GREEN, BLUE);
        Texture rounded = loader.size(TextureLoader.POWER_OF_TWO, 2).load(image);
        assertEquals(3, rounded.getLevelCount());
        assertArrayEquals(new int[] {RED, 0xFF609F00, 0xFF009F60, BLUE}, Arrays.copyOfRange(level(rounded, 0), 4, 8));
        TextureLoader unscaled = loader.size(0, TextureLoader.SIZE_FROM_FILE).filter(TextureLoader.Filter.NONE);
        assertArrayEquals(new int[] {RED, GREEN, BLUE, 0}, level(unscaled.load(image), 0));
        BufferedImage opaque = new BufferedImage(3, 1, BufferedImage.TYPE_INT_RGB);
        assertArrayEquals(new int[] {BLACK, BLACK, BLACK, 0}, level(unscaled.load(opaque), 0));
    }

    @Test
    void aSizeThatALevelHasStartsFromThatLevel() throws IOException {
        int[] words = join(RED_BLOCK, RED_BLOCK, RED_BLOCK, RED_BLOCK, BLUE_BLOCK, CLEAR_BLOCK);
        Texture texture = loader.size(4, 4).load(dds(D3DFMT_DXT1, 8, 0, 3, 0, words));
        assertEquals(D3DFMT_DXT1, texture.format());
        assertEquals(BLUE, level(texture, 0)[0]);
        assertEquals(0, level(texture, 1)[0]);
    }

    @Test
    void aVolumeIsScaledInDepthAndACubeMustStaySquare() throws IOException {
        VolumeTexture volume = loader.size(2, 2, 1).loadVolume(dds(D3DFMT_A8R8G8B8, 1, 2, 1, VOLUME, RED, BLUE));
        assertSample(0xFF800080, volume, 0, .9f, .9f, .1f);
        assertThrows(D3DException.class, () -> loader.size(2, 4).loadCube(dds(D3DFMT_R32F, 1, 0, 1, CUBE, new int[6])));
    }

    @ParameterizedTest
    @CsvSource({
        "A4R4G4B4, 88FF0000",
        "R5G6B5, FFFF0000",
        "A8L8, 88363636",
        "A16B16G16R16F, 88FF0000",
        "DXT1, FFFF0000",
        "DXT2, 888C0000",
        "DXT5, 88FF0000"
    })
    void aFormatConvertsEveryLevel(String name, String expected) {
        Texture texture = loader.format(format(name)).load(image(2, 0x88FF0000, 0x88FF0000));
        assertEquals(format(name), texture.format());
        assertEquals(name.startsWith("DXT") ? 3 : 2, texture.getLevelCount());
        for (int level : new int[] {0, texture.getLevelCount() - 1}) {
            assertColor(HexFormat.fromHexDigits(expected), level(texture, level)[0], 1, "in level " + level);
        }
    }

    @Test
    void aColorKeyComesBeforeTheFormat() {
        Texture texture = loader.colorKey(MAGENTA).format(D3DFMT_A1R5G5B5).load(image(2, MAGENTA, 0xFFFE00FF));
        assertArrayEquals(new int[] {0, MAGENTA}, level(texture, 0));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                D3DUSAGE_RENDERTARGET,
                D3DUSAGE_DYNAMIC,
                D3DUSAGE_AUTOGENMIPMAP,
                D3DUSAGE_AUTOGENMIPMAP | D3DUSAGE_RENDERTARGET
            })
    void aUsageChoosesThePoolAndAFormatThatAllowsIt(int usage) throws IOException {
        Texture texture = loader.usage(usage)
                .load(dds(D3DFMT_DXT1, 8, 0, 1, 0, join(RED_BLOCK, BLUE_BLOCK, RED_BLOCK, BLUE_BLOCK)));
        assertEquals(usage, texture.getSurfaceLevel(0).getDesc().usage());
        assertEquals(usage == D3DUSAGE_AUTOGENMIPMAP ? D3DPOOL_MANAGED : D3DPOOL_DEFAULT, texture.pool());
        assertTrue(device.adapter().checkDeviceFormat(usage, D3DRTYPE_TEXTURE, texture.format()));
        assertSample(BLUE, texture, 0, .9f, .5f, 0);
        assertSample(RED, texture, 2, .1f, .5f, 0);
    }

    @Test
    void aSettingThatCannotBeMetIsRefused() {
        BufferedImage image = image(2, RED, RED);
        assertThrows(D3DException.class, () -> loader.size(-4, 1));
        assertThrows(D3DException.class, () -> loader.size(16_384, 16_384).load(image));
        assertThrows(D3DException.class, () -> loader.format(D3DFMT_D16));
        assertThrows(D3DException.class, () -> loader.format(D3DFMT_YUY2).load(image));
        assertThrows(D3DException.class, () -> loader.usage(D3DUSAGE_DEPTHSTENCIL));
        assertThrows(
                D3DException.class,
                () -> loader.usage(D3DUSAGE_DYNAMIC).pool(D3DPOOL_MANAGED).load(image));
    }

    @Test
    void aRefusalNamesTheCallTheFileAndTheFix() throws IOException {
        Path sky = Files.write(
                folder.resolve("sky.dds"),
                dds(D3DFMT_R32F, 1, 0, 1, CUBE, new int[6]).readAllBytes());
        assertEquals(
                "load: cannot load " + sky + ": it holds a cube texture; use loadCube",
                assertThrows(IOException.class, () -> loader.load(sky)).getMessage());
        assertEquals(
                D3DERR_INVALIDCALL,
                assertThrows(D3DException.class, () -> loader.colorKey(RED).loadCube(sky))
                        .code());
        assertThrows(IOException.class, () -> loader.load(Files.writeString(folder.resolve("a.png"), "<html>")));
        assertThrows(D3DException.class, () -> loader.levels(-1));
        assertThrows(D3DException.class, () -> loader.pool(9));
        assertEquals(D3DRTYPE_CUBETEXTURE, loader.loadAny(sky).getType());
    }
}
