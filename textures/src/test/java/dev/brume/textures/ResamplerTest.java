package dev.brume.textures;

import static org.junit.jupiter.api.Assertions.*;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "four texels give their mean, L8, 2, 2, 1, 00102050, 20",
        "an odd row loses no texel, L8, 5, 1, 1, 0000640000, 1414",
        "an odd column loses no texel, L8, 1, 3, 1, 000090, 30",
        "slices are averaged, L8, 1, 1, 4, 10305070, 2060",
        "channels do not carry into each other, A8R8G8B8, 2, 1, 1, FE00FE0000FE0020, 7F7F7F10",
        "packed channels stay apart, R5G6B5, 2, 1, 1, 00F01E00, 0F78",
        "the top channel of 64 bits is unsigned, A16B16G16R16, 2, 1, 1, 00000000000000F00000000000000010, 0000000000000080",
        "bumps are signed and their luminance is not, X8L8V8U8, 2, 1, 1, F0E0F0FF10001000, 00F080FF",
        "halves are numbers, G16R16F, 2, 1, 1, 003C00C400420000, 004000C0",
        "floats are numbers, R32F, 2, 1, 1, 0000803F00004040, 00000040",
    })
    void halving(String rule, TexelFormat format, int width, int height, int depth, String from, String to) {
        Level level = Level.allocate(format, new Extent(width, height, depth));
        level.bytes().put(0, HexFormat.of().parseHex(from));
        assertArrayEquals(
                HexFormat.of().parseHex(to), Resampler.halve(level).bytes().array(), rule);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "none fills up with 0, NONE, 1020, 102000",
        "none cuts off, NONE, 102030, 1020",
        "point takes the texel under the center, POINT, 102030405060, 2050",
        "linear blends the two nearest and holds the edges, LINEAR, 0040, 00103040",
        "linear skips texels when it shrinks, LINEAR, FF2040FF, 30",
        "triangle skips none, TRIANGLE, 000070000000, 1C0E",
        "box weighs by area, BOX, 0060, 003060",
    })
    void scaling(String rule, TextureLoader.Filter filter, String from, String to) {
        for (int axis = 0; axis < 3; axis++) {
            Level level = Level.allocate(TexelFormat.L8, along(axis, from.length() / 2));
            level.bytes().put(0, HexFormat.of().parseHex(from));
            assertArrayEquals(
                    HexFormat.of().parseHex(to),
                    Resampler.scale(level, along(axis, to.length() / 2), filter)
                            .bytes()
                            .array(),
                    rule);
        }
    }

    private static Extent along(int axis, int length) {
        return new Extent(axis == 0 ? length : 1, axis == 1 ? length : 1, axis == 2 ? length : 1);
    }
}
