package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.Pixels;
import dev.brume.Texture;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which level and which texel a sampler reads. */
class SamplerTest extends PipelineScene {
    private static final int[] LEVELS = {RED, GREEN, BLUE, YELLOW, WHITE, 0xFF00FFFF, 0xFFFF00FF};
    private static final int BORDER = 0x80402010;

    /** Binds a texture of the target's size, each of whose levels has one colour. */
    private Texture bindLevels() {
        Texture texture = device.createTexture(SIDE, SIDE, 0, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
        for (int level = 0; level < LEVELS.length; level++) {
            IntBuffer texels = texture.lockRect(level, null, 0).bits().asIntBuffer();
            while (texels.hasRemaining()) {
                texels.put(LEVELS[level]);
            }
            texture.unlockRect(level);
        }
        device.setTexture(0, texture);
        device.setSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
        return texture;
    }

    private void assertLevel(int level, float texelsInAPixel) {
        drawMapped(0, 0, texelsInAPixel, texelsInAPixel);
        assertCenter(LEVELS[level]);
    }

    private void assertTexel(int expected, float u, float v) {
        drawMapped(u, v, u, v);
        assertCenter(expected);
    }

    @Test
    void theLevelIsTheLogarithmOfTheTexelsInAPixel() {
        bindLevels();
        assertLevel(0, 0.25f);
        for (int level = 0; level < LEVELS.length; level++) {
            assertLevel(level, 1 << level);
        }
        assertLevel(6, 1000);
    }

    @Test
    void aLinearMipFilterMixesTwoLevels() {
        bindLevels();
        device.setSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_LINEAR);
        drawMapped(0, 0, (float) Math.sqrt(2), (float) Math.sqrt(2));
        // Drivers approximate the logarithm.
        assertColor(0xFF808000, device.readPixels().get(CENTER, CENTER), 24, "half way between two levels");
    }

    @Test
    void maxMipLevelIsTheMostDetailedLevelAndMovesNoOther() {
        bindLevels();
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, 2);
        assertLevel(2, 1);
        assertLevel(2, 4);
        assertLevel(3, 8);
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, 100);
        assertLevel(6, 1);
    }

    @Test
    void theCoarserOfSetLodAndMaxMipLevelCounts() {
        Texture texture = bindLevels();
        assertLevel(0, 1);
        texture.setLOD(2);
        assertLevel(2, 1);
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, 1);
        assertLevel(2, 1);
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, 3);
        assertLevel(3, 1);
        assertLevel(4, 16);
    }

    @Test
    void withoutAMipFilterOnlySetLodChoosesTheLevel() {
        Texture texture = bindLevels();
        device.setSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_NONE);
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, 3);
        assertLevel(0, 16);
        texture.setLOD(1);
        assertLevel(1, 16);
    }

    @Test
    void theBiasIsAddedToTheLevelBeforeItsLimit() {
        assumeTrue((device.getDeviceCaps().rasterCaps & D3DPRASTERCAPS_MIPMAPLODBIAS) != 0);
        bindLevels();
        device.setSamplerState(0, D3DSAMP_MIPMAPLODBIAS, 2f);
        assertLevel(3, 2);
        device.setSamplerState(0, D3DSAMP_MIPMAPLODBIAS, -2f);
        assertLevel(1, 8);
        device.setSamplerState(0, D3DSAMP_MAXMIPLEVEL, 2);
        assertLevel(2, 8);
    }

    @Test
    void anisotropyKeepsDetailOnASurfaceThatIsSqueezedOneWay() {
        assumeTrue(device.getDeviceCaps().maxAnisotropy >= 8);
        bindLevels();
        device.setSamplerState(0, D3DSAMP_MAXANISOTROPY, 8);
        device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.setSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        drawMapped(0, 0, 1, 8);
        assertCenter(LEVELS[3]);
        device.setSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_ANISOTROPIC);
        drawMapped(0, 0, 1, 8);
        assertEquals(0, device.readPixels().get(CENTER, CENTER) & 0xFF, "blue, which levels 0 and 1 lack");
        assertEquals(0, count(LEVELS[3]));
    }

    @ParameterizedTest
    @CsvSource({
        D3DTADDRESS_WRAP + ", 0 1 2 3 0 1 2 3 0 1 2 3 0 1 2 3",
        D3DTADDRESS_MIRROR + ", 0 1 2 3 3 2 1 0 0 1 2 3 3 2 1 0",
        D3DTADDRESS_CLAMP + ", 0 0 0 0 0 0 0 0 0 1 2 3 3 3 3 3",
        D3DTADDRESS_BORDER + ", B B B B B B B B 0 1 2 3 B B B B",
        D3DTADDRESS_MIRRORONCE + ", 3 3 3 3 3 2 1 0 0 1 2 3 3 3 3 3"
    })
    void eachAddressModeLaysOutMinusTwoToTwoOnItsOwnAxis(int mode, String texels) {
        int[] expected = Stream.of(texels.split(" "))
                .mapToInt(texel -> texel.equals("B") ? BORDER : LEVELS[Integer.parseInt(texel)])
                .toArray();
        device.setSamplerState(0, D3DSAMP_BORDERCOLOR, BORDER);
        for (boolean across : new boolean[] {true, false}) {
            device.setTexture(0, texture(across ? 4 : 1, Arrays.copyOf(LEVELS, 4)));
            device.setSamplerState(0, D3DSAMP_ADDRESSU, across ? mode : D3DTADDRESS_WRAP);
            device.setSamplerState(0, D3DSAMP_ADDRESSV, across ? D3DTADDRESS_WRAP : mode);
            drawMapped(-2, -2, 2, 2);
            Pixels pixels = device.readPixels();
            int[] diagonal = IntStream.range(0, 16)
                    .map(i -> pixels.get(4 * i + 2, 4 * i + 2))
                    .toArray();
            assertArrayEquals(expected, diagonal, across ? "u" : "v");
        }
    }

    @Test
    void aLinearFilterMixesTheBorderInAtEdgesAndCorners() {
        device.setTexture(0, texture(2, WHITE, WHITE, WHITE, WHITE));
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
        device.setSamplerState(0, D3DSAMP_ADDRESSV, D3DTADDRESS_BORDER);
        device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.setSamplerState(0, D3DSAMP_BORDERCOLOR, RED);
        assertTexel(WHITE, 0.25f, 0.75f);
        assertTexel(0xFFFF8080, 0, 0.5f);
        assertTexel(0xFFFF4040, 1, 1);
        assertTexel(0xFFFF4040, 0.5f, 1.125f);
        device.setSamplerState(0, D3DSAMP_BORDERCOLOR, BLUE);
        assertTexel(BLUE, -0.25f, 0.5f);
    }

    @Test
    void theBorderIsAsWideAsATexelOfTheLevelThatIsRead() {
        bindLevels().setLOD(5);
        device.setSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
        device.setSamplerState(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR);
        device.setSamplerState(0, D3DSAMP_BORDERCOLOR, BLACK);
        assertTexel(0xFF004040, -0.125f, 0.5f);
    }

    @Test
    void magnifyingAndMinifyingHaveTheirOwnFilters() {
        device.setTexture(0, texture(2, BLACK, WHITE));
        device.setSamplerState(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
        assertTexel(BLACK, 0.375f, 0.5f);
        // Each pixel is a whole repeat further on, and so at u = 0.375 again.
        drawMapped(-0.125f, 0, SIDE - 0.125f, 0);
        assertCenter(grey(64));
    }

    @Test
    void anSrgbTextureIsDecodedAndItsAlphaIsNot() {
        assumeTrue(device.adapter().checkDeviceFormat(D3DUSAGE_QUERY_SRGBREAD, D3DRTYPE_TEXTURE, D3DFMT_A8R8G8B8));
        device.setTexture(0, texture(1, 0x80BC8040));
        device.setSamplerState(0, D3DSAMP_SRGBTEXTURE, 1);
        assertTexel(0x8080370D, 0.5f, 0.5f);
    }

    @Test
    void wrapStatesInterpolateTheShortWayRoundOnTheirOwnAxisAndSet() {
        device.setTexture(0, texture(2, RED, WHITE, GREEN, BLUE));
        int[][] cases = {
            {D3DRS_WRAP1, D3DWRAPCOORD_0 | D3DWRAPCOORD_1, BLUE},
            {D3DRS_WRAP0, D3DWRAPCOORD_0, GREEN},
            {D3DRS_WRAP0, D3DWRAPCOORD_1, WHITE},
            {D3DRS_WRAP0, D3DWRAPCOORD_0 | D3DWRAPCOORD_1, RED},
            {D3DRS_WRAP0, 0, BLUE}
        };
        for (int[] wrap : cases) {
            device.setRenderState(wrap[0], wrap[1]);
            // The middle is at 0.6 the long way, and at 1.1 the short way.
            drawMapped(0.9f, 0.9f, 0.3f, 0.3f);
            assertCenter(wrap[2]);
        }
    }
}
