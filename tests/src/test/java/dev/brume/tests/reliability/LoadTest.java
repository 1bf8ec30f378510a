package dev.brume.tests.reliability;

import static dev.brume.D3D9.D3DISSUE_END;
import static dev.brume.D3D9.D3DQUERYTYPE_EVENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.Query;
import dev.brume.tests.Validation;
import dev.brume.vulkan.internal.command.ExitWait;
import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Validation.class)
class LoadTest {
    @Test
    void framesThatCreateAndReleaseResourcesLeaveTheFootprintFlat() throws Exception {
        run("frames");
    }

    @Test
    void devicesThatAreOpenedAndClosedLeaveTheFootprintFlat() throws Exception {
        run("devices");
    }

    @Test
    void drawsWithoutAPresentLeaveTheFootprintFlat() throws Exception {
        run("draws");
    }

    @Test
    void aWholeBufferLockBeforeEveryDrawNeitherWaitsNorGrowsInAnyPool() throws Exception {
        run("locks");
    }

    @Test
    void aForgottenCloseIsLoggedAndDoesNotKeepTheJvmAlive() throws Exception {
        String output = run("forgotten");
        assertTrue(output.contains("a Device was never closed"), output);
    }

    @Test
    void targetsThatAreClearedAndClosedWithoutAPresentDoNotPileUp() throws Exception {
        run("targets");
    }

    @Test
    void theJvmExitsCleanlyWhileTheEncoderIsBusy() throws Exception {
        for (int round = 0; round < Size.of(1, 10); round++) {
            assertEquals(
                    "exiting",
                    run("exit")
                            .lines()
                            .filter(line -> !line.startsWith("SLF4J"))
                            .collect(Collectors.joining()));
        }
    }

    @Test
    void theExitWaitsForWhatAnOpenDeviceHasSubmitted() {
        try (Device device = Validation.headless(4096, 4096).create()) {
            Query finished = device.createQuery(D3DQUERYTYPE_EVENT);
            new Scene(device, 0xFF20C060).draw();
            finished.issue(D3DISSUE_END);
            device.present();
            // This waits for the encoder, but not for the GPU.
            device.statistics();

            ExitWait.awaitAll();

            assertTrue(finished.isDone(0));
        }
    }

    @Test
    void devicesOnSeparateThreadsDoNotDisturbEachOther() {
        Threads.together(3, thread -> {
            // Each thread opens and closes at another pace, and so does it while the others draw.
            for (int opened = 0; opened < Size.of(1, 5) * (thread + 1); opened++) {
                try (Device device = Validation.headless(Scene.SIDE, Scene.SIDE).create()) {
                    Scene scene = new Scene(device, 0xFF000000 | 0xFF << thread * Byte.SIZE);
                    for (int frame = 0; frame < Size.of(30, 300) / (thread + 1); frame++) {
                        scene.drawBusily();
                        scene.assertShown("on thread " + thread);
                    }
                }
            }
        });
    }

    private static String run(String load) throws IOException, InterruptedException {
        String output = Jvm.run(new ProcessBuilder(Jvm.command(Loads.class, load)));
        Size.report("%s", output);
        return output;
    }
}
