package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.PipelineMode;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.Viewport;
import dev.brume.tests.Validation;
import dev.brume.tests.Vertices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Validation.class)
class MergingTest {
    private static final int SIDE = 128;
    private static final int DRAWS = 300;
    private static final int CELLS = 40;
    private static final int RED = 0xFFFF0000;
    private static final int GREEN = 0xFF00FF00;
    private static final int EVERYTHING = D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL;
    private static final Matrix4f PERSPECTIVE = new Matrix4f().perspectiveLH(1.5f, 1, 0.5f, 20, true);

    private final Device device = Validation.headless(SIDE, SIDE)
            .pipelineMode(PipelineMode.DETERMINISTIC)
            .create();

    @AfterEach
    void closeDevice() {
        device.close();
    }

    @Test
    void mergedAndReorderedDrawsGiveThePictureOfDrawsSentOneByOne() {
        int scenes = Size.of(40, 3000);
        List<Texture> textures = Stream.generate(this::texture).limit(3).toList();
        long merged = 0;
        for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + scenes; seed++) {
            // Asking for the statistics hands over the draws that are held back.
            Pixels expected = scene(seed, textures, device::statistics);
            long before = device.statistics().batches();
            assertEquals(0, expected.countDifferences(scene(seed, textures, () -> {}), 0), "in seed " + seed);
            merged += device.statistics().batches() - before;
        }
        // Neighbours seldom share a texture and a pipeline, so only reordering can bring this about.
        assertTrue(merged < scenes * DRAWS * 3L / 4, merged + " batches");
        Size.report("%d draws in %d scenes became %d batches", scenes * DRAWS, scenes, merged);
    }

    private Texture texture() {
        return device.createTexture(1, 1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
    }

    private static void paint(Texture texture, Dice dice) {
        texture.lockRect(0, null, 0).bits().putInt(dice.bits());
        texture.unlockRect(0);
    }

    private Pixels scene(int seed, List<Texture> textures, Runnable afterDraw) {
        Dice dice = new Dice(seed, false);
        int samples = Size.FULL && dice.oneIn(3) ? D3DMULTISAMPLE_4_SAMPLES : D3DMULTISAMPLE_NONE;
        begin(PresentParameters.of(SIDE, SIDE).withMultiSampleType(samples));
        device.setViewport(new Viewport(dice.below(9), dice.below(9), dice.range(9, SIDE - 8), SIDE - 8, 0, 1));
        device.setRenderState(D3DRS_ZFUNC, Size.FULL && dice.oneIn(2) ? D3DCMP_LESSEQUAL : D3DCMP_ALWAYS);
        device.setRenderState(
                D3DRS_FILLMODE,
                Size.FULL && dice.oneIn(4) ? dice.range(D3DFILL_POINT, D3DFILL_WIREFRAME) : D3DFILL_SOLID);
        device.setRenderState(D3DRS_POINTSIZE, dice.real(1, 12));
        device.setRenderState(D3DRS_SRCBLEND, D3DBLEND_SRCALPHA);
        device.setRenderState(D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA);
        textures.forEach(texture -> paint(texture, dice));
        boolean onScreen = dice.oneIn(2);
        device.setFVF((onScreen ? D3DFVF_XYZRHW : D3DFVF_XYZ) | D3DFVF_DIFFUSE);
        for (int draw = 0; draw < DRAWS; draw++) {
            device.setTexture(0, dice.among(textures));
            device.setRenderState(D3DRS_ALPHABLENDENABLE, dice.oneIn(2));
            device.setFog(Fog.vertexLinear(dice.real(0, 2), dice.real(4, 9)));
            device.setTransform(
                    D3DTS_WORLD,
                    new Matrix4f().translate(dice.real(-2, 2), dice.real(-2, 2), dice.oneIn(30) ? 0.2f : 3));
            if (dice.oneIn(100)) {
                paint(dice.among(textures), dice);
            }
            drawShape(dice, onScreen);
            afterDraw.run();
        }
        return device.readPixels();
    }

    private void drawShape(Dice dice, boolean onScreen) {
        int type = dice.oneIn(40) ? D3DPT_POINTLIST : dice.range(D3DPT_LINELIST, D3DPT_TRIANGLEFAN);
        float reach = dice.oneIn(30) ? 1 : 0.15f;
        float x = dice.real(0, SIDE);
        float y = dice.real(0, SIDE);
        Vertices vertices = new Vertices();
        for (int vertex = 0; vertex < 6; vertex++) {
            if (onScreen) {
                vertices.floats(
                        x + dice.real(-reach, reach) * 30, y + dice.real(-reach, reach) * 30, dice.real(0, 1), 1);
            } else {
                vertices.floats(dice.real(-reach, reach), dice.real(-reach, reach), dice.real(-reach, reach));
            }
            vertices.ints(dice.bits());
        }
        device.drawPrimitiveUP(type, 2, vertices.buffer(), vertices.size() / 6);
    }

    private void begin(PresentParameters parameters) {
        device.reset(parameters);
        device.clear(EVERYTHING, 0, 1, 0);
        device.setRenderState(D3DRS_LIGHTING, false);
        device.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
        device.setTransform(D3DTS_PROJECTION, PERSPECTIVE);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DPT_TRIANGLELIST, D3DPT_TRIANGLESTRIP})
    void aSurfaceDrawnInSmallDrawsHasExactlyTheDepthOfOneLargeDraw(int type) {
        int surfaces = Size.of(30, 2000);
        int verticesPerPair = type == D3DPT_TRIANGLELIST ? 6 : 2;
        for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + surfaces; seed++) {
            Dice dice = new Dice(seed, false);
            begin(PresentParameters.of(SIDE, SIDE));
            device.setTransform(
                    D3DTS_WORLD,
                    new Matrix4f()
                            .rotateXYZ(dice.real(-1, 1), dice.real(-1, 1), dice.real(-3, 3))
                            .scale(dice.real(1, 4)));
            device.setTransform(
                    D3DTS_VIEW, new Matrix4f().lookAtLH(dice.real(-1, 1), dice.real(-1, 1), -3, 0, 0, 0, 0, 1, 0));
            device.setFVF(D3DFVF_XYZ);
            device.setTextureStageState(0, D3DTSS_COLORARG1, D3DTA_TFACTOR);
            try (VertexBuffer ribbon = ribbon(dice, type).toVertexBuffer(device)) {
                device.setStreamSource(0, ribbon, 0, 3 * Float.BYTES);
                device.setRenderState(D3DRS_TEXTUREFACTOR, RED);
                device.drawPrimitive(type, 0, CELLS * 2);
                long covered = count(RED);
                device.setRenderState(D3DRS_TEXTUREFACTOR, GREEN);
                device.setRenderState(D3DRS_ZFUNC, D3DCMP_EQUAL);
                long before = device.statistics().batches();
                for (int cell = 0; cell < CELLS; cell++) {
                    device.drawPrimitive(type, cell * verticesPerPair, 2);
                }
                assertEquals(1, device.statistics().batches() - before, "the small draws are merged");
                assertTrue(covered > 0);
                assertEquals(List.of(0L, covered), List.of(count(RED), count(GREEN)), "in seed " + seed);
            }
        }
    }

    private static Vertices ribbon(Dice dice, int type) {
        List<float[]> strip = IntStream.range(0, CELLS * 2 + 2)
                .mapToObj(i -> new float[] {i / 2 * 2f / CELLS - 1, i % 2 * 2 - 1, dice.real(-0.02f, 0.02f)})
                .toList();
        Vertices vertices = new Vertices();
        if (type == D3DPT_TRIANGLESTRIP) {
            strip.forEach(vertices::floats);
        } else {
            IntStream.range(0, CELLS * 2).forEach(i -> strip.subList(i, i + 3).forEach(vertices::floats));
        }
        return vertices;
    }

    private long count(int color) {
        return Arrays.stream(device.readPixels().toArray())
                .filter(pixel -> pixel == color)
                .count();
    }
}
