package dev.brume.vulkan.internal;

import static dev.brume.D3D9.*;
import static dev.brume.vulkan.internal.Rig.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.D3DException;
import dev.brume.PipelineMode;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultTest {
    @Test
    void aFailureAtAnyStepOfOpeningLeavesNothingBehind() {
        System.setProperty("brume.vulkan.validate", "false");
        long before = Vk.liveObjects();
        int failures = 0;
        for (int step = 0; step == failures; step++) {
            Faults.inject("", Faults.Kind.OUT_OF_HOST_MEMORY, step, 1);
            try {
                new HeadlessProvider()
                        .open(options(PipelineMode.DETERMINISTIC, null, null))
                        .close();
            } catch (D3DException e) {
                assertEquals(E_OUTOFMEMORY, e.code());
            } finally {
                failures += Faults.clear();
            }
            assertEquals(before, Vk.liveObjects());
        }
        assertTrue(failures > 20);
    }

    @Test
    void runningOutOfMemoryAtAnyStepLosesOnlyThatCall() {
        int failures = 0;
        for (int step = 0; step == failures; step++) {
            try (Rig rig = new Rig()) {
                rig.clear(RED);
                GpuImage texture = rig.image(StorageFormat.B8G8R8A8_UNORM, 1, 1, 1);
                rig.sample(texture, 0);
                rig.column(1);
                Faults.inject("", Faults.Kind.OUT_OF_DEVICE_MEMORY, step, 1);
                boolean alive = retried(() -> rig.backend.upload(whole(texture), bytes(GREEN), 0))
                        && retried(() -> rig.draw(BLUE))
                        && retried(() -> assertEquals(GREEN, rig.pixel(1, 0)));
                failures += Faults.clear();
                if (alive) {
                    assertEquals(RED, rig.pixel(0, 0));
                }
            }
        }
        assertTrue(failures > 10);
    }

    /** Runs a call again if it fails. Returns false if a whole command buffer was lost, which is a device loss. */
    private static boolean retried(Runnable call) {
        try {
            call.run();
        } catch (D3DException e) {
            if (e.code() == D3DERR_DEVICELOST && e.getMessage().startsWith("vkEndCommandBuffer")) {
                return false;
            }
            assertEquals(D3DERR_OUTOFVIDEOMEMORY, e.code());
            call.run();
        }
        return true;
    }

    @Test
    void aLostDeviceStillCloses() {
        try (Rig rig = new Rig()) {
            rig.draw(RED);
            rig.backend.submit();
            rig.draw(GREEN);
            Faults.inject("", Faults.Kind.DEVICE_LOST, 0, Integer.MAX_VALUE);
            assertEquals(
                    D3DERR_DEVICELOST,
                    assertThrows(D3DException.class, rig.backend::submit).code());
            rig.backend.release(rig.target);
        }
    }

    @Test
    void anUnknownGpuIsRefusedWithTheChoices() {
        var options = new BackendOptions("no such thing", PipelineMode.BACKGROUND, null, List.of(), null);
        D3DException refusal = assertThrows(D3DException.class, () -> new HeadlessProvider().describe(options));
        assertEquals(D3DERR_NOTAVAILABLE, refusal.code());
        assertTrue(refusal.getMessage().contains("'no such thing'; choose one of [0: "), refusal.getMessage());
    }
}
