package dev.brume.tools.fuzz;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.textures.ImageInfo;
import dev.brume.textures.ImageInfo.FileFormat;
import dev.brume.textures.TextureLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The fuzz target for the image files that Brume decodes itself, DDS, BMP and TGA, up to a texture with all levels. */
public final class DdsFuzzer {
    private static final int HEADER_BYTES = 128;
    private static final int DATA_BYTES = 1200;
    private static final int PIXEL_FORMAT = 80;
    private static final int CAPS2 = 112;
    private static final int DX10 = 'D' | 'X' << 8 | '1' << 16 | '0' << 24;
    private static final int MOST_PIXELS = 1 << 20;
    private static final int CUBE = 0xFE00;
    private static final int VOLUME = 0x200000;

    /** The flags, code, bit count and masks of each way to state a format. */
    private static final int[][] FORMATS = {
        {0x41, 0, 32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000},
        {0x40, 0, 16, 0x1F, 0x7E0, 0xF800, 0},
        {0x80000, 0, 16, 0xFF, 0xFF00, 0, 0},
        {0x20, 0, 8},
        {4, D3DFMT_DXT1},
        {4, D3DFMT_DXT5},
        {4, MAKEFOURCC('B', 'C', '5', 'U')},
        {4, D3DFMT_YUY2},
        {4, D3DFMT_A16B16G16R16F},
        {4, DX10}
    };

    /** A TGA of runs and a palette, a BMP of the same, and a BMP with masks. */
    private static final List<String> PICTURES = List.of(
            "00 01 09 0000 0200 18 00000000 0200 0200 08 10 010203 040506 8201 0000",
            "424D 0000000000000000 3A000000 28000000 03000000 02000000 0100 0400 02000000" + "00".repeat(20)
                    + "01020300 0003 1010 0000 0002 0100 0211 0001",
            "424D 0000000000000000 42000000 28000000 02000000 FFFFFFFF 0100 1000 03000000" + "00".repeat(20)
                    + "00F80000 E0070000 1F000000 12345678");

    private static final TextureLoader LOADER =
            TextureLoader.of(IdleBackend.builder().create());

    private DdsFuzzer() {}

    /** Writes the seeds to the folder that is named. */
    public static void main(String[] arguments) throws IOException {
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(arguments[0], "texture-" + i), seeds.get(i));
        }
    }

    /** Loads the classes, which would otherwise count against the first input's time. */
    public static void fuzzerInitialize() {
        seeds().forEach(DdsFuzzer::load);
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        load(input);
    }

    /** Returns whether a file loads. */
    static boolean load(byte[] file) {
        try {
            // A few bytes of runs can stand for a picture that rightly fills the heap, and the JDK's decoders are not
            // ours.
            ImageInfo info = TextureLoader.describe(new ByteArrayInputStream(file));
            if (info.width() * info.height() > MOST_PIXELS
                    || info.fileFormat() == FileFormat.PNG
                    || info.fileFormat() == FileFormat.JPEG) {
                return false;
            }
            LOADER.loadAny(new ByteArrayInputStream(file)).close();
            return true;
        } catch (IOException | D3DException refusal) {
            if (refusal.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            return false;
        }
    }

    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int[] format : FORMATS) {
            for (int shape : new int[] {0, CUBE, VOLUME}) {
                ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + DATA_BYTES).order(ByteOrder.LITTLE_ENDIAN);
                // The magic number, size, flags, height, width, pitch, depth and levels.
                file.asIntBuffer()
                        .put(new int[] {MAKEFOURCC('D', 'D', 'S', ' '), 124, 0x21007, 4, 4, 0, 2, 2})
                        .put(PIXEL_FORMAT / Integer.BYTES, format);
                file.putInt(CAPS2, shape).putInt(HEADER_BYTES, 28); // After a DX10 code, R8G8B8A8_UNORM.
                seeds.add(file.array());
            }
        }
        PICTURES.forEach(digits -> seeds.add(HexFormat.of().parseHex(digits.replace(" ", ""))));
        return seeds;
    }
}
