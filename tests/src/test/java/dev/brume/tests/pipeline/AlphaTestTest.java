package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The alpha test, which compares whole numbers of 0 to 255. */
class AlphaTestTest extends PipelineScene {
    private static int withAlpha(int alpha) {
        return D3DCOLOR_ARGB(alpha, 255, 255, 255);
    }

    private void test(int function, int reference) {
        device.setRenderState(D3DRS_ALPHATESTENABLE, true);
        device.setRenderState(D3DRS_ALPHAFUNC, function);
        device.setRenderState(D3DRS_ALPHAREF, reference);
    }

    private boolean passes(int alpha) {
        clear();
        drawScreen(withAlpha(alpha), 0.5f);
        return count(BLACK) == 0;
    }

    @ParameterizedTest
    @CsvSource({
        D3DCMP_NEVER + ", false, false, false",
        D3DCMP_LESS + ", true, false, false",
        D3DCMP_EQUAL + ", false, true, false",
        D3DCMP_LESSEQUAL + ", true, true, false",
        D3DCMP_GREATER + ", false, false, true",
        D3DCMP_NOTEQUAL + ", true, false, true",
        D3DCMP_GREATEREQUAL + ", false, true, true",
        D3DCMP_ALWAYS + ", true, true, true"
    })
    void eachFunctionTellsNeighbouringLevelsApartUnderTheLowByteOfTheReference(
            int function, boolean below, boolean equal, boolean above) {
        test(function, 0xFFD0);
        assertEquals(List.of(below, equal, above), List.of(passes(207), passes(208), passes(209)));
    }

    @AtBothSizes
    void everyPixelOfATiltedQuadEqualsItsOwnAlpha(DrawSize size) {
        device.setTransform(D3DTS_PROJECTION, new Matrix4f().perspectiveLH(1, 1, 1, 100, true));
        device.setTransform(D3DTS_WORLD, new Matrix4f().translation(0, 0, 20).rotateXYZ(0.4f, 0.6f, 0.2f));
        device.setFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
        for (int alpha : new int[] {0, 1, 77, 127, 128, 254, 255}) {
            clear();
            test(D3DCMP_EQUAL, alpha);
            size.drawQuad(device, square(90, 0, rest -> rest.ints(withAlpha(alpha))));
            assertEquals(SIDE * SIDE, count(withAlpha(alpha)), "alpha " + alpha);
        }
    }

    @Test
    void eachLevelOfATextureEqualsExactlyOneReference() {
        device.setTexture(
                0,
                texture(
                        16,
                        IntStream.range(0, 256).map(AlphaTestTest::withAlpha).toArray()));
        for (int reference = 0; reference < 256; reference++) {
            clear();
            test(D3DCMP_EQUAL, reference);
            drawScreen(WHITE, 0.5f);
            assertEquals(SIDE * SIDE - 16, count(BLACK), "reference " + reference);
        }
    }

    @Test
    void aRejectedPixelWritesNoDepth() {
        device.setRenderState(D3DRS_ZENABLE, true);
        test(D3DCMP_GREATER, 100);
        drawScreen(withAlpha(100), 0.25f);
        drawScreen(GREEN, 0.75f);
        assertCenter(GREEN);
    }
}
