package dev.brume.tests.fog;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.Fog;
import dev.brume.tests.pipeline.AtBothSizes;
import dev.brume.tests.pipeline.DrawSize;
import java.util.List;
import java.util.Random;

/** Fog's colour, start, end and density are values: any of them draws rightly through the pipeline that exists. */
class FogValuesTest extends FogScene {
    private static final long SEED = 28;
    private static final int ROUNDS = 40;

    @AtBothSizes
    void changingAValueFollowsTheFormulaAndCreatesNoPipeline(DrawSize size) {
        Random random = new Random(SEED);
        List<Fog> kinds = List.of(
                Fog.vertexLinear(0, 1),
                Fog.vertexExp(1),
                Fog.vertexExp2(1),
                Fog.tableLinear(0, 1),
                Fog.tableExp(1),
                Fog.tableExp2(1));
        for (Fog kind : kinds) {
            fog(kind, PERSPECTIVE);
            drawWall(size, 25);
            long pipelines = device.statistics().pipelines();
            for (int round = 0; round < ROUNDS; round++) {
                checkRandomValues(size, Math.max(kind.vertexMode(), kind.tableMode()), random);
            }
            assertEquals(pipelines, device.statistics().pipelines(), kind.toString());
        }
    }

    private void checkRandomValues(DrawSize size, int mode, Random random) {
        int color = random.nextInt();
        float start = random.nextFloat(-20, 60);
        float end = start + random.nextFloat(5, 80) * (random.nextInt(4) == 0 ? -1 : 1);
        float density = random.nextFloat(0.06f);
        float z = random.nextFloat(2, 90);
        device.setRenderState(D3DRS_FOGCOLOR, color);
        device.setRenderState(D3DRS_FOGSTART, start);
        device.setRenderState(D3DRS_FOGEND, end);
        device.setRenderState(D3DRS_FOGDENSITY, density);
        drawWall(size, z);

        double factor = mode == D3DFOG_LINEAR
                ? Math.max(0, Math.min((end - z) / (end - start), 1))
                : Math.exp(-Math.pow(density * z, mode == D3DFOG_EXP ? 1 : 2));
        int expected = BLACK;
        for (int shift = 0; shift < 24; shift += 8) {
            long channel = Math.round((SURFACE >> shift & 0xFF) * factor + (color >> shift & 0xFF) * (1 - factor));
            expected |= (int) channel << shift;
        }
        assertColor(expected, device.readPixels().get(CENTER, CENTER), 1, "at z " + z + " under " + device.getFog());
    }
}
