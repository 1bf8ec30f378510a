package dev.brume.vulkan.internal.rehearsal;

import static dev.brume.D3D9.D3DERR_OUTOFVIDEOMEMORY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Contexts;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** When a rehearsal begins, and who waits for it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RehearsalTest {
    private final AtomicBoolean begun = new AtomicBoolean();
    private final SlowDriver driver = new SlowDriver();

    /** Opening hangs until it is released, and then fails. */
    private static final class SlowDriver implements BackendProvider {
        final CompletableFuture<Boolean> entered = new CompletableFuture<>();
        final CompletableFuture<Boolean> released = new CompletableFuture<>();
        final AtomicInteger left = new AtomicInteger();

        @Override
        public GpuInfo describe(BackendOptions options) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Backend open(BackendOptions options) {
            entered.complete(true);
            released.join();
            left.incrementAndGet();
            throw new D3DException(D3DERR_OUTOFVIDEOMEMORY, "no room");
        }
    }

    @AfterEach
    void release() {
        driver.released.complete(true);
    }

    private Rehearsal start(boolean awaited, boolean hasDrawn) {
        Rehearsal rehearsal = new Rehearsal(begun, awaited);
        rehearsal.start(driver, () -> hasDrawn);
        return rehearsal;
    }

    @Test
    void aProcessHasOnlyOneEvenIfThatFails() {
        release();
        Rehearsal first = start(true, false);
        driver.entered.join();
        first.end();

        Rehearsal second = start(true, false);
        second.await();
        second.end();

        assertEquals(1, driver.left.get());
    }

    @Test
    void noneBeginsOnceTheProgramHasDrawnAndALaterDeviceMayHaveIt() {
        Rehearsal rehearsal = start(true, true);
        rehearsal.await();
        rehearsal.end();

        assertFalse(driver.entered.isDone());
        assertFalse(begun.get());
    }

    @Test
    void aHeadlessDeviceClosesAtOnceAndIsFreedAfterTheRehearsal() {
        long objects = Vk.liveObjects();

        Cleanup cleanup = new Cleanup();
        Gpu gpu = Contexts.choose(Contexts.instance(List.of(), cleanup), System.getenv("BRUME_GPU"), 0);
        VulkanContext context = Contexts.open(gpu, List.of(), cleanup);
        context.allowLateClose();
        CompletableFuture<Integer> leftWhenFreed = new CompletableFuture<>();
        context.onClose(() -> leftWhenFreed.complete(driver.left.get()));
        Rehearsal rehearsal = start(true, false);
        // The second step finds the rest taken, as it does behind a compile that is still running.
        context.onClose(() -> rehearsal.close(context));
        context.onClose(() -> rehearsal.close(context));
        driver.entered.join();

        context.close();
        assertFalse(leftWhenFreed.isDone());

        release();
        assertEquals(1, leftWhenFreed.join());
        assertEquals(objects, Vk.liveObjects());
    }

    @Test
    void itBeginsByItselfWhileAProgramLoads() {
        start(false, false).await();

        assertTrue(driver.entered.join());
    }

    @Test
    void openingGivesUpOnASlowDriverButTheDeviceOutlastsTheRehearsal() throws InterruptedException {
        Rehearsal rehearsal = start(true, false);
        rehearsal.await();
        driver.entered.join();
        assertEquals(0, driver.left.get());

        Thread closing = new Thread(rehearsal::end);
        closing.start();
        while (closing.isAlive() && closing.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        assertTrue(closing.isAlive());

        release();
        closing.join();
        assertEquals(1, driver.left.get());
    }
}
