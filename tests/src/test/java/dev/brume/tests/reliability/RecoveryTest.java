package dev.brume.tests.reliability;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.tests.Validation;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(Validation.class)
class RecoveryTest {
    private static final int COLOR = 0xFF20C060;
    private static final PresentParameters PARAMETERS = PresentParameters.of(Scene.SIDE, Scene.SIDE);

    private final long objectsBefore = Vk.liveObjects();
    private final Device device = Validation.headless(Scene.SIDE, Scene.SIDE)
            .pipelineMode(PipelineMode.DETERMINISTIC)
            .create();
    private final Scene scene = new Scene(device, COLOR);

    @AfterEach
    void nothingIsLeftBehind() {
        Faults.clear();
        device.close();
        assertEquals(objectsBefore, Vk.liveObjects());
    }

    @ParameterizedTest
    @EnumSource(names = {"OUT_OF_DEVICE_MEMORY", "OUT_OF_HOST_MEMORY", "DEVICE_LOST"})
    void aFaultAtAnyVulkanCallOfAFrameGivesItsCodeAndAResetRestoresManagedResources(Faults.Kind kind) {
        int stride = kind == Faults.Kind.DEVICE_LOST ? Size.of(7, 1) : 1;
        int faults = 0;
        scene.drawBusily();
        for (int step = 0; step == faults * stride; step += stride) {
            String where = kind + " from Vulkan call " + step;
            device.evictManagedResources();
            Faults.inject("", kind, step, Integer.MAX_VALUE);
            D3DException failure = failureOf(() -> {
                scene.drawBusily();
                scene.assertShown(where);
            });
            // The encoder goes on with earlier calls after one is refused, and may meet a worse failure.
            device.statistics();
            if (Faults.clear() > 0) {
                faults++;
                assertNotNull(failure, where);
                assertEquals(codeOf(kind, failure), failure.code(), where + ": " + failure);
                if (failure.code() != D3DERR_DEVICELOST && device.testCooperativeLevel() != D3D_OK) {
                    failure = assertThrows(D3DException.class, device::readPixels);
                    assertEquals(codeOf(kind, failure), failure.code(), where + ": " + failure);
                }
                assertEquals(
                        failure.code() == D3DERR_DEVICELOST ? D3DERR_DEVICENOTRESET : D3D_OK,
                        device.testCooperativeLevel(),
                        where);
            }
            device.reset(PARAMETERS);
            scene.assertDraws(where);
        }
        assertTrue(faults * stride > 10, "a frame makes many calls that can fail");
        Size.report("%s at each of %d calls", kind, faults);
    }

    private static int codeOf(Faults.Kind kind, D3DException failure) {
        // Calls that had succeeded go with a command buffer that cannot be ended, and only a loss can say so.
        if (kind == Faults.Kind.DEVICE_LOST || failure.getMessage().contains("vkEndCommandBuffer")) {
            return D3DERR_DEVICELOST;
        }
        return kind == Faults.Kind.OUT_OF_HOST_MEMORY ? E_OUTOFMEMORY : D3DERR_OUTOFVIDEOMEMORY;
    }

    @Test
    void aFailedCompileIsReportedByALaterCallAndTriedAgain() {
        Faults.inject("vkCreateGraphicsPipelines", Faults.Kind.FAILED_COMPILE, 0, Integer.MAX_VALUE);
        scene.draw();
        D3DException failure = assertThrows(D3DException.class, device::readPixels);
        assertEquals(D3DERR_DRIVERINTERNALERROR, failure.code());
        assertTrue(
                failure.getMessage()
                        .matches("readPixels: the work of an earlier call failed.*vkCreateGraphicsPipelines.*"),
                failure.getMessage());
        Faults.clear();
        assertEquals(D3D_OK, device.testCooperativeLevel());
        device.reset(PARAMETERS);
        scene.assertDraws("once the compiler works again");
    }

    @Test
    void anUploadThatFailsAfterItsCallIsMadeGoodBeforeTheNextCallReadsIt() {
        Surface written = device.createOffscreenPlainSurface(1, 1, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT);
        written.lockRect(null, 0).bits().putInt(COLOR);
        written.unlockRect();
        failTheUploadOf(written::preLoad);
        device.stretchRect(written, null, device.getBackBuffer(), null, D3DTEXF_POINT);
        scene.assertShown("from the surface");
    }

    @Test
    void theBuffersAndTexturesOfADrawThatFailsAfterItsCallAreUploadedAgain() {
        failTheUploadOf(scene::draw);
        scene.assertDraws("after the failure");
    }

    /** An upload fails if it is the first work of a command buffer that cannot be begun. */
    private void failTheUploadOf(Runnable call) {
        device.readPixels();
        Faults.inject("vkBeginCommandBuffer", Faults.Kind.OUT_OF_DEVICE_MEMORY, 0, Integer.MAX_VALUE);
        call.run();
        device.statistics();
        assertTrue(Faults.clear() > 0);
        D3DException failure = assertThrows(D3DException.class, device::present);
        assertEquals(D3DERR_OUTOFVIDEOMEMORY, failure.code());
        assertTrue(failure.getMessage().startsWith("present: the work of an earlier call"), failure.getMessage());
    }

    @Test
    void aCopyThatTheBackendCannotMakeIsRefusedByItsOwnCall() {
        Surface single = device.createDepthStencilSurface(8, 8, D3DFMT_D16, D3DMULTISAMPLE_NONE, 0, false);
        Surface fourfold = device.createDepthStencilSurface(8, 8, D3DFMT_D16, D3DMULTISAMPLE_4_SAMPLES, 0, false);
        D3DException refusal = failureOf(() -> device.stretchRect(single, null, fourfold, null, D3DTEXF_NONE));
        assertEquals(D3DERR_NOTAVAILABLE, refusal.code());
        scene.assertDraws("after the refusal");
    }

    @Test
    void aResetThatFailsLeavesTheDeviceLostUntilOneSucceeds() {
        scene.assertDraws("at first");
        lose();
        assertThrows(D3DException.class, () -> device.reset(PARAMETERS.withSize(0, 0)));
        assertStillLost("after a reset with a bad size");
        int stride = Size.of(9, 1);
        for (int step = 0; device.testCooperativeLevel() != D3D_OK; step += stride) {
            Faults.inject("", Faults.Kind.OUT_OF_DEVICE_MEMORY, step, Integer.MAX_VALUE);
            D3DException failure = failureOf(() -> device.reset(PARAMETERS));
            Faults.clear();
            if (failure != null) {
                assertStillLost("after a reset that failed at Vulkan call " + step);
            }
        }
        scene.assertDraws("after the reset that succeeded");
    }

    private void assertStillLost(String where) {
        assertEquals(D3DERR_DEVICENOTRESET, device.testCooperativeLevel(), where);
        assertEquals(
                D3DERR_DEVICELOST, assertThrows(D3DException.class, scene::draw).code(), where);
    }

    @Test
    void whatWasWrittenFromJavaSurvivesALossInEveryPoolAndRenderTargetsComeBackBlack() {
        Surface written = device.createOffscreenPlainSurface(1, 1, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT);
        written.lockRect(null, 0).bits().putInt(COLOR);
        written.unlockRect();
        written.preLoad();
        Surface target = device.createRenderTarget(1, 1, D3DFMT_X8R8G8B8, D3DMULTISAMPLE_NONE, 0, false);
        device.colorFill(target, null, COLOR);
        lose();
        device.reset(PARAMETERS);
        assertEquals(0xFF000000, device.readPixels(target).get(0, 0));
        device.stretchRect(written, null, device.getBackBuffer(), null, D3DTEXF_POINT);
        scene.assertShown("from the default pool");
    }

    private void lose() {
        Faults.inject("", Faults.Kind.DEVICE_LOST, 0, Integer.MAX_VALUE);
        assertEquals(
                D3DERR_DEVICELOST,
                assertThrows(D3DException.class, device::readPixels).code());
        Faults.clear();
    }

    @Test
    void anyProgramSurvivesFaultsAtAnyTime() {
        int programs = Size.of(4, 200);
        int faults = 0;
        Gate gate = new Gate();
        try (Device tested = gate.device()) {
            Scene witness = new Scene(tested, COLOR);
            for (int seed = Size.FIRST_SEED; seed < Size.FIRST_SEED + programs; seed++) {
                gate.allow(seed < Size.FIRST_SEED + 4 ? 1 : 0);
                faults += runWithFaults(new Program(seed), tested, new Dice(seed, false));
                gate.allow(1);
                witness.assertDraws("after seed " + seed);
                Validation.assertSilent("in seed " + seed);
            }
        }
        assertTrue(faults > programs);
        Size.report("%d Vulkan calls failed in %d programs", faults, programs);
    }

    private static int runWithFaults(Program program, Device tested, Dice dice) {
        int faults = 0;
        try (World world = program.begin(tested, List.of())) {
            for (int position = 0; position < Program.LENGTH; position++) {
                if (dice.oneIn(20)) {
                    faults += Faults.clear();
                    Faults.Kind kind = dice.oneIn(60) ? Faults.Kind.DEVICE_LOST : Faults.Kind.OUT_OF_DEVICE_MEMORY;
                    Faults.inject(
                            dice.among(List.of("vma", "vkCreate", "vkQueue", "")),
                            kind,
                            dice.below(6),
                            1 + dice.below(3));
                }
                program.run(world, position);
            }
            return faults + Faults.clear();
        }
    }

    private static D3DException failureOf(Runnable calls) {
        try {
            calls.run();
            return null;
        } catch (D3DException failure) {
            return failure;
        }
    }
}
