package dev.brume.tools.fuzz;

import static dev.brume.D3D9.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.brume.D3DException;
import dev.brume.textures.TextureLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The fuzz target for a DDS file, from its header to a texture with all levels. */
public final class DdsFuzzer {
    private static final int HEADER_BYTES = 128;
    private static final int DATA_BYTES = 1200;
    private static final int PIXEL_FORMAT = 80;
    private static final int CAPS2 = 112;
    private static final int DX10 = 'D' | 'X' << 8 | '1' << 16 | '0' << 24;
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
        {4, D3DFMT_YUY2},
        {4, D3DFMT_A16B16G16R16F},
        {4, DX10}
    };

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

    /** Returns whether a file, less its magic number, loads. */
    static boolean load(byte[] input) {
        byte[] file = ByteBuffer.allocate(Integer.BYTES + input.length)
                .put("DDS ".getBytes(ISO_8859_1))
                .put(input)
                .array();
        try {
            LOADER.loadAny(new ByteArrayInputStream(file)).close();
            return true;
        } catch (IOException | D3DException refusal) {
            // No input is long enough to hold the pixels that would fill the heap.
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
                        .put(new int[] {0, 124, 0x21007, 4, 4, 0, 2, 2})
                        .put(PIXEL_FORMAT / Integer.BYTES, format);
                file.putInt(CAPS2, shape).putInt(HEADER_BYTES, 28); // After a DX10 code, R8G8B8A8_UNORM.
                seeds.add(Arrays.copyOfRange(file.array(), Integer.BYTES, file.capacity()));
            }
        }
        return seeds;
    }
}
