package dev.brume.vulkan.internal;

import static dev.brume.vulkan.internal.Rig.GREEN;
import static dev.brume.vulkan.internal.Rig.RED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.Statistics;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.vulkan.internal.rehearsal.Rehearsal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rehearsal's frames on the program's Vulkan device. The rig fails on any leak or validation message as it closes. */
class DryBackendTest {
    private static final String HARDWARE = "brume.vulkan.hardware";
    private static final int DRAWS_A_FRAME = 3;

    @BeforeEach
    void treatTheDriverAsAGpu() {
        System.setProperty(HARDWARE, "true");
    }

    @AfterEach
    void restore() {
        System.clearProperty(HARDWARE);
    }

    @Test
    void theProgramDrawsBesideThemAndCountsNoneOfThem() {
        try (Rig rig = new Rig()) {
            BackendProvider provider = dryProvider(rig);
            CompletableFuture<Statistics> dry =
                    CompletableFuture.supplyAsync(() -> Rehearsal.draw(provider, () -> false));
            int draws = 0;
            do {
                int color = draws++ % 2 == 0 ? RED : GREEN;
                rig.draw(color);
                assertEquals(color, rig.pixel(0, 0));
            } while (!dry.isDone());

            assertTrue(dry.join().draws() >= 256 * DRAWS_A_FRAME, "too few for the JVM to compile them");
            PipelineCounts counts = rig.backend.pipelineCounts();
            assertEquals(draws, counts.hits() + counts.misses());
            assertEquals(1, counts.compiled());
        }
    }

    @Test
    void theyEndWithTheFrameInWhichItGetsTooLate() {
        try (Rig rig = new Rig()) {
            AtomicInteger frames = new AtomicInteger();

            Statistics dry = Rehearsal.draw(dryProvider(rig), () -> frames.getAndIncrement() == 5);

            assertEquals(5 * DRAWS_A_FRAME, dry.draws());
        }
    }

    private static BackendProvider dryProvider(Rig rig) {
        VulkanBackend backend = (VulkanBackend) rig.backend;
        assumeTrue(Rehearsal.suits(backend.parts().context));
        return backend.dryProvider();
    }
}
