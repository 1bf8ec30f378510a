package dev.brume.tests.textures;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Texture;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format's bits, as the reference of D3DFORMAT lays them out, against what is sampled and drawn. */
class FormatTest extends SamplingTest {
    private static final float TOLERANCE = 1f / 255;
    /** GPUs may interpolate a block's colors coarsely. */
    private static final float DXT_TOLERANCE = .03f;

    private static int[] palette(int argb) {
        int[] palette = new int[256];
        palette[5] = argb;
        return palette;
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
        "A32B32G32R32F, 3F00000041000000BF80000040400000, 3, -1, 8, .5",
        "DXT1, AAAAAAAA001FF800, .6667, 0, .3333, 1",
        "DXT1, FFFFFFFFF800001F, 0, 0, 0, 0",
        "DXT2, 00000000000007E03333333333333333, 0, 1, 0, .2",
        "DXT3, FFFFFFFF001FF800CCCCCCCCCCCCCCCC, .3333, 0, .6667, .8",
        "DXT4, 00000000000007E00000000000000066, 0, 1, 0, .4",
        "DXT5, 00000000000007E0492492492492FF00, 0, 1, 0, .2",
        "UYVY, 51F0515A, .998, 0, 0, 1",
        "YUY2, 6E29F029, 0, 0, 1, 1",
        "R8G8_B8G8, 99663366, .2, .4, .6, 1",
        "G8R8_G8B8, 66996633, .2, .4, .6, 1",
    })
    void aShaderReadsTheDocumentedChannels(String format, String bits, float r, float g, float b, float a) {
        assertTrue(device.adapter().checkDeviceFormat(0, D3DRTYPE_TEXTURE, format(format)));
        float tolerance = format.startsWith("DXT") ? DXT_TOLERANCE : TOLERANCE;
        try (Texture texture = filled(format, bits)) {
            assertArrayEquals(new float[] {r, g, b, a}, sample(texture, 0, .6f, .6f, 0), tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"X4R4G4B4, 0369, FF336699", "A4L4, C3, CC333333", "A8, 66, 66000000", "G16R16, 66663333, FF3366FF"})
    void aStageReadsThemToo(String format, String bits, String argb) {
        device.setTexture(0, filled(format, bits));
        drawScreen(WHITE, 0);
        assertCenter(Integer.parseUnsignedInt(argb, 16));
    }

    @Test
    void eachDrawSeesThePaletteOfItsTime() {
        device.setPaletteEntries(0, palette(RED));
        device.setPaletteEntries(7, palette(0x80336699));
        device.setCurrentTexturePalette(0);
        device.setTexture(0, filled("P8", "05"));
        device.setRenderState(D3DRS_SCISSORTESTENABLE, true);
        drawScreen(WHITE, 0);
        device.setScissorRect(new Rect(20, 0, SIDE, SIDE));
        device.setCurrentTexturePalette(7);
        drawScreen(WHITE, 0);
        device.setScissorRect(new Rect(40, 0, SIDE, SIDE));
        device.setPaletteEntries(7, palette(GREEN));
        drawScreen(WHITE, 0);
        assertPixel(RED, 10, CENTER);
        assertPixel(0x80336699, 30, CENTER);
        assertPixel(GREEN, 50, CENTER);
    }

    @Test
    void a8p8TakesOnlyItsColorFromThePalette() {
        device.setPaletteEntries(0, palette(0x80336699));
        device.setCurrentTexturePalette(0);
        assertSample(0xCC336699, filled("A8P8", "CC05"), 0, .5f, .5f, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "A8R8G8B8, 66666666, .4",
        "X8R8G8B8, 00666666, 1",
        "A8B8G8R8, 66666666, .4",
        "A4R4G4B4, 6666, .4",
        "A8L8, 6666, .4",
        "DXT5, AAAAAAAA00009CD30000000000000066, .4"
    })
    void anSrgbReadMakesColorLinearAndLeavesAlpha(String format, String bits, float alpha) {
        assertTrue(device.adapter().checkDeviceFormat(D3DUSAGE_QUERY_SRGBREAD, D3DRTYPE_TEXTURE, format(format)));
        Texture texture = filled(format, bits);
        float stored = sample(texture, 0, .5f, .5f, 0)[0];
        assertEquals(.4f, stored, .02f);
        device.setSamplerState(0, D3DSAMP_SRGBTEXTURE, 1);
        float[] rgba = sample(texture, 0, .5f, .5f, 0);
        assertEquals(Math.pow((stored + .055) / 1.055, 2.4), rgba[0], TOLERANCE);
        assertEquals(alpha, rgba[3], TOLERANCE);
    }

    @Test
    void floatFormatsIgnoreSrgbReads() {
        assertFalse(device.adapter().checkDeviceFormat(D3DUSAGE_QUERY_SRGBREAD, D3DRTYPE_TEXTURE, D3DFMT_R16F));
        device.setSamplerState(0, D3DSAMP_SRGBTEXTURE, 1);
        assertEquals(.5f, sample(filled("R16F", "3800"), 0, .5f, .5f, 0)[0]);
    }

    /** The mask leaves out the bits that a format does not use. */
    @ParameterizedTest
    @CsvSource({
        "A8R8G8B8, 00FF0000, FFFFFFFF, 1, 0, 0, 0",
        "X8R8G8B8, 00FF0000, 00FFFFFF, 1, 0, 0, 1",
        "A8B8G8R8, 000000FF, FFFFFFFF, 1, 0, 0, 0",
        "R5G6B5, F800, FFFF, 1, 0, 0, 1",
        "X1R5G5B5, 7C00, 7FFF, 1, 0, 0, 1",
        "A1R5G5B5, 7C00, FFFF, 1, 0, 0, 0",
        "A4R4G4B4, 0F00, FFFF, 1, 0, 0, 0",
        "A2R10G10B10, 3FF00000, FFFFFFFF, 1, 0, 0, 0",
        "A2B10G10R10, 000003FF, FFFFFFFF, 1, 0, 0, 0",
        "G16R16, 0000FFFF, FFFFFFFF, 1, 0, 1, 1",
        "A16B16G16R16, 000000000000FFFF, FFFFFFFFFFFFFFFF, 1, 0, 0, 0",
        "R16F, 3C00, FFFF, 1, 1, 1, 1",
        "G16R16F, 00003C00, FFFFFFFF, 1, 0, 1, 1",
        "A16B16G16R16F, 0000000000003C00, FFFFFFFFFFFFFFFF, 1, 0, 0, 0",
        "R32F, 3F800000, FFFFFFFF, 1, 1, 1, 1",
        "G32R32F, 000000003F800000, FFFFFFFFFFFFFFFF, 1, 0, 1, 1",
    })
    void aTargetHoldsAndGivesBackTransparentRed(
            String format, String bits, String mask, float r, float g, float b, float a) {
        // Vulkan promises no targets of 16-bit fractions.
        assumeTrue(!format.endsWith("16")
                || device.adapter().checkDeviceFormat(D3DUSAGE_RENDERTARGET, D3DRTYPE_TEXTURE, format(format)));
        try (Texture target = device.createTexture(2, 2, 1, D3DUSAGE_RENDERTARGET, format(format), D3DPOOL_DEFAULT)) {
            device.setRenderTarget(0, target.getSurfaceLevel(0));
            drawScreen(0x00FF0000, 0);
            byte[] used = word(mask);
            byte[] stored = firstBytes(target.getSurfaceLevel(0), used.length).array();
            for (int i = 0; i < used.length; i++) {
                stored[i] &= used[i];
            }
            assertArrayEquals(word(bits), stored);
            assertArrayEquals(new float[] {r, g, b, a}, sample(target, 0, .5f, .5f, 0), TOLERANCE);
        }
    }

    @Test
    void formatsThatHardwareCannotDrawToAreNoTargets() {
        for (int format : List.of(D3DFMT_DXT1, D3DFMT_P8, D3DFMT_V8U8, D3DFMT_YUY2, D3DFMT_R8G8B8)) {
            assertFalse(device.adapter().checkDeviceFormat(D3DUSAGE_RENDERTARGET, D3DRTYPE_TEXTURE, format));
        }
    }

    @ParameterizedTest
    @CsvSource({"D16_LOCKABLE, 4000, BFFF", "D32F_LOCKABLE, 3E800000, 3F400000"})
    void lockableDepthShowsWhatWasDrawnAndTestsAgainstWhatWasWritten(String format, String quarter, String further) {
        try (Surface depth = device.createDepthStencilSurface(SIDE, SIDE, format(format), 0, 0, false)) {
            device.setDepthStencilSurface(depth);
            device.clear(D3DCLEAR_ZBUFFER, 0, 1, 0);
            device.setRenderState(D3DRS_ZENABLE, true);
            drawScreen(RED, .25f);

            ByteBuffer bits = depth.lockRect(new Rect(5, 9, 6, 10), 0).bits();
            byte[] drawn = new byte[word(quarter).length];
            bits.get(0, drawn).put(0, word(further));
            depth.unlockRect();
            assertArrayEquals(word(quarter), drawn);

            drawScreen(GREEN, .5f);
            assertPixel(GREEN, 5, 9);
            assertPixel(RED, 6, 9);
        }
    }
}
