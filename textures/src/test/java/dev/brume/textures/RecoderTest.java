package dev.brume.textures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoderTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "channels are rounded to the nearest, A8R8G8B8, 08 09 F7 88, A4R4G4B4, 108F",
        "a missing alpha is 1, R5G6B5, 1F00, A8B8G8R8, 0000FFFF",
        "alpha alone is black, A8, 40, A8B8G8R8, 00000040",
        "luminance fills all colors, A8L8, 4080, A8B8G8R8, 40404080",
        "green is most of a luminance, X8R8G8B8, 00FF0000, L8, B6",
        "16 bits are not cut to 8, L16, 3412, G16R16, 34123412",
        "a normal map becomes signed, X8R8G8B8, 0000FF00, V8U8, 7F81",
        "and unsigned again, V8U8, 7F80, A8B8G8R8, FF00FFFF",
        "integers become floats from 0 to 1, A8R8G8B8, 0000FF00, G16R16F, 003C0000",
        "floats are clamped for integers, G32R32F, 00008040 000080BF, A8B8G8R8, FF00FFFF",
        "a half is at most 65504, R32F, 0000807F, R16F, FF7B",
    })
    void converting(String rule, TexelFormat from, String texel, TexelFormat to, String expected) {
        Level level = Level.allocate(from, new Extent(1, 1, 1));
        level.bytes().put(0, Samples.hex(texel));
        assertArrayEquals(
                Samples.hex(expected), Recoder.convert(level, to).bytes().array(), rule);
    }
}
