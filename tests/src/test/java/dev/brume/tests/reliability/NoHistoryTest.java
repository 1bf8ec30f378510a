package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.IndexBuffer;
import dev.brume.PipelineMode;
import dev.brume.Pixels;
import dev.brume.VertexBuffer;
import dev.brume.tests.Validation;
import dev.brume.tests.Vertices;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Validation.class)
class NoHistoryTest {
    private static final Calls CHANGES = Program.changes();
    private static final Calls DRAWS = new Calls();
    private static final int CHECKS_PER_DEVICE = 500;

    static {
        DrawCalls.addDraws(DRAWS);
    }

    /** Needs no pipelines, so it can look after nearly every change, where a stale flag has no time to be repaired. */
    @Test
    void aDrawAsksOfTheGpuWhatItWouldOnANewDeviceInTheSameState() {
        int devices = Size.of(2, 100);
        int drawn = 0;
        for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + devices; seed++) {
            DryBackend backend = new DryBackend();
            try (Device device = backend.device()) {
                World old = Props.on(device);
                Dice dice = new Dice(seed, false);
                for (int check = 0; check < CHECKS_PER_DEVICE; check++) {
                    List<String> changes = change(old, dice, 1 + dice.below(2));
                    // Mostly the same draw as before, because another kind of draw rebuilds much.
                    drawn += compareDraws(old, backend, check / 10, "after " + changes + " in seed " + seed) ? 1 : 0;
                }
            }
        }
        assertTrue(drawn > devices * CHECKS_PER_DEVICE / 2, "only " + drawn + " draws were carried out");
        Size.report("%d draws compared", drawn);
    }

    private static boolean compareDraws(World old, DryBackend oldBackend, int drawSeed, String where) {
        DryBackend backend = new DryBackend();
        try (Device device = backend.device()) {
            World fresh = Props.on(device);
            StateList.copy(old, fresh);
            assertEquals(draw(fresh, drawSeed), draw(old, drawSeed), where);
            Map<String, Object> expected = backend.takeDraw();
            StateList.assertSame(expected, oldBackend.takeDraw(), where);
            return !expected.isEmpty();
        }
    }

    private static String draw(World world, int seed) {
        Dice dice = new Dice(seed, false);
        if (world.device.getStreamSource(0).buffer() == null) {
            world.device.setStreamSource(0, world.own(dice, VertexBuffer.class), 0, Props.STRIDE);
        }
        if (world.device.getIndices() == null) {
            world.device.setIndices(world.own(dice, IndexBuffer.class));
        }
        String outcome = DRAWS.runOne(world, dice);
        // Hands over the draws that are held back.
        world.device.statistics();
        return outcome;
    }

    @Test
    void aDrawGivesThePictureThatANewDeviceGivesInTheSameState() {
        int pictures = Size.of(4, 100);
        int visible = 0;
        Gate gate = new Gate();
        try (Device device = gate.device()) {
            for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + pictures; seed++) {
                try (World old = Props.on(device);
                        Device newDevice = Validation.headless(World.SIDE, World.SIDE)
                                .presentParameters(World.PARAMETERS)
                                .pipelineMode(PipelineMode.DETERMINISTIC)
                                .create()) {
                    Dice dice = new Dice(seed, false);
                    for (int left = 10 + dice.below(60); left > 0; left--) {
                        gate.allow(left == 2 ? 1 : 0);
                        draw(old, dice.bits());
                        change(old, dice, 3);
                    }
                    World fresh = Props.on(newDevice);
                    StateList.copy(old, fresh);
                    gate.allow(1);
                    Picture expected = Picture.draw(fresh, seed);
                    assertEquals(0, expected.differences(Picture.draw(old, seed), 0), "in seed " + seed);
                    visible += expected.isBlank() ? 0 : 1;
                }
            }
        }
        assertTrue(visible >= pictures / 2, "only " + visible + " pictures show anything");
        Size.report("%d pictures compared, of which %d show something", pictures, visible);
    }

    @Test
    void anIndexPastTheVerticesReadsZerosRatherThanWhatEarlierDrawsLeft() {
        try (Device device = Validation.headless(World.SIDE, World.SIDE).create()) {
            device.setRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
            device.setRenderState(D3DRS_LIGHTING, false);
            device.setFVF(D3DFVF_XYZ);
            Vertices earlier = new Vertices();
            IntStream.range(0, 30_000).forEach(i -> earlier.floats(1, 1, 0));
            VertexBuffer twoCorners = new Vertices().floats(-1, -1, 0, 1, -1, 0).toVertexBuffer(device);
            IndexBuffer indices = new Vertices().shorts(0, 1, 2, 0, 1, 100).toIndexBuffer(device, D3DFMT_INDEX16);
            // Enough data for the backend to use its memory for copied vertices a second time.
            for (int frame = 0; frame < 40; frame++) {
                device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0);
                device.drawPrimitiveUP(D3DPT_TRIANGLELIST, 10_000, earlier.buffer(), 3 * Float.BYTES);
                device.readPixels();
                device.setStreamSource(0, twoCorners, 0, 3 * Float.BYTES);
                device.setIndices(indices);
                device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 2);
                Pixels picture = device.readPixels();
                // The third corner is the middle of the screen.
                assertEquals(0xFFFFFFFF, picture.get(World.SIDE / 2, World.SIDE * 3 / 4));
                assertEquals(0xFF000000, picture.get(World.SIDE - 2, World.SIDE / 2));
            }
        }
    }

    private static List<String> change(World world, Dice dice, int count) {
        return Stream.generate(() -> CHANGES.runOne(world, dice)).limit(count).toList();
    }
}
