package dev.brume.internal.stream;

import static dev.brume.D3D9.D3DERR_DEVICELOST;
import static dev.brume.D3D9.D3DERR_OUTOFVIDEOMEMORY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.internal.Backoff;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.SamplerBindings;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.TextureType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommandStreamTest {
    private static final int MB = 1 << 20;
    private static final GpuBuffer BUFFER = new Memory(0);
    private static final GpuImage IMAGE = () -> {
        throw new UnsupportedOperationException();
    };

    private final SlowBackend backend = new SlowBackend(true);
    private final CommandStream stream = backend.stream();

    private record Memory(long memoryBytes) implements GpuBuffer {}

    @AfterEach
    void close() {
        backend.resume();
        stream.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bytesOfAnySizeArriveInOrderAsTheyWereAtTheirCall(boolean threaded) {
        SlowBackend reader = new SlowBackend(threaded);
        List<Long> sent = new ArrayList<>();
        List<Long> received = new ArrayList<>();
        reader.onCall = (name, arguments) -> {
            if (name.equals("upload")) {
                Thread.yield();
                received.add(checksum((byte[]) arguments[2], (int) arguments[3], (int) arguments[4]));
            }
        };
        CommandStream uploads = reader.stream();
        SplittableRandom random = new SplittableRandom(1);
        byte[] data = new byte[3 * MB];
        for (int i = 0; i < 2000; i++) {
            int size = 1 + random.nextInt(i % 100 == 0 ? 3 * MB : i % 8 == 0 ? MB / 2 : 3000);
            Arrays.fill(data, 0, size, (byte) i);
            sent.add(checksum(data, 0, size));
            uploads.upload(BUFFER, data, 0, size);
        }
        uploads.close();
        assertEquals(sent, received);
    }

    private static long checksum(byte[] bytes, int start, int size) {
        CRC32 sum = new CRC32();
        sum.update(bytes, start, size);
        return sum.getValue();
    }

    @Test
    void aStalledEncoderHoldsUpCommandsAfterSomeThousands() throws InterruptedException {
        assertHeldUp("generateMips", 20_000, () -> stream.generateMips(IMAGE, true));
    }

    @Test
    void aStalledEncoderHoldsUpUploadsAfterTwoMegabytes() throws InterruptedException {
        byte[] data = new byte[MB / 8];
        assertHeldUp("upload", 16, () -> stream.upload(BUFFER, data, 0, data.length));
    }

    @Test
    void aStalledEncoderHoldsUpTheSecondFrame() throws InterruptedException {
        assertHeldUp("present", 1, stream::present);
    }

    @Test
    void aStalledEncoderHoldsUpReleasesBeforeSixtyFourMegabytesWaitToBeFreed() throws InterruptedException {
        assertHeldUp("release", 15, () -> stream.release(new Memory(4 * MB)));
    }

    /** Asserts that at most so many steps get ahead of the backend, and that none is lost, though their thread is interrupted. */
    private void assertHeldUp(String call, int most, Runnable step) throws InterruptedException {
        AtomicInteger taken = new AtomicInteger();
        AtomicInteger arrived = new AtomicInteger();
        CompletableFuture<Boolean> stillInterrupted = new CompletableFuture<>();
        backend.onCall = (name, arguments) -> arrived.addAndGet(name.equals(call) ? 1 : 0);
        backend.stall();
        Thread program = new Thread(() -> {
            Thread.currentThread().interrupt();
            while (taken.get() < 3 * most) {
                step.run();
                taken.incrementAndGet();
            }
            stillInterrupted.complete(Thread.interrupted());
        });
        program.start();
        while (program.isAlive() && program.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        assertTrue(taken.get() <= most, taken + " got ahead");
        backend.resume();
        program.join();
        assertTrue(stillInterrupted.getNow(false));
        stream.catchUp("test");
        assertEquals(3 * most, arrived.get());
    }

    @Test
    void theEncoderWakesForAChunkWhetherItSpinsSleepsOrIsInterrupted() {
        Ticket ticket = new Ticket();
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            stream.issue(ticket);
            // Polling hands the chunk over, and never runs it.
            for (int attempt = 0; !stream.isFinished(ticket, false); attempt++) {
                Backoff.pause(attempt);
            }
            if (round % 10 == 0) {
                encoder().interrupt();
            }
            for (int spins = random.nextInt(3000); spins > 0; spins--) {
                Thread.onSpinWait();
            }
        }
        assertTrue(encoder().isAlive());
    }

    private Thread encoder() {
        return backend.callers.stream()
                .filter(thread -> thread.getName().equals("brume-encoder"))
                .findAny()
                .orElseThrow();
    }

    private void runOnEncoder() {
        Ticket ticket = new Ticket();
        stream.issue(ticket);
        stream.submit();
        while (!stream.isFinished(ticket, true)) {
            Thread.yield();
        }
    }

    @Test
    void aFlushRunsItsChunkRatherThanWakeTheEncoder() {
        backend.callers.clear();
        Ticket ticket = new Ticket();
        stream.issue(ticket);

        assertTrue(stream.isFinished(ticket, true));
        assertEquals(Set.of(Thread.currentThread()), backend.callers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a busy GPU", "a compile", "a blit"})
    void aFlushLeavesWhatMayWaitToTheEncoder(String cause) {
        CompletableFuture<Thread> submitter = new CompletableFuture<>();
        backend.onCall = (name, arguments) -> {
            if (name.equals("submit")) {
                submitter.complete(Thread.currentThread());
            }
        };
        switch (cause) {
            case "a busy GPU" -> backend.idle = false;
            case "a compile" -> {
                stream.draws.begin(PipelineKey.EMPTY, new SamplerBindings());
                stream.draws.draw(0, 3, 0, 1, 0);
            }
            default -> {
                ImageDesc desc =
                        new ImageDesc(TextureType.FLAT, StorageFormat.B8G8R8A8_UNORM, 4, 1, 1, 1, 1, 1, true, true);
                ImageRegion region = new ImageRegion().setLevel(() -> desc, 0, 0);
                stream.blit(region, region, false);
            }
        }
        Ticket ticket = new Ticket();
        stream.issue(ticket);

        stream.isFinished(ticket, true);

        assertEquals("brume-encoder", submitter.join().getName());
    }

    @Test
    void aFlushDoesNotWaitForAnEncoderThatIsBehind() {
        backend.stall();
        stream.submit();
        Ticket ticket = new Ticket();
        stream.issue(ticket);

        assertFalse(stream.isFinished(ticket, true));
    }

    @Test
    void aFailureIsReportedOnceByALaterCallAndTheNextCommandsRun() {
        List<String> calls = failAt("generateMips", new D3DException(D3DERR_OUTOFVIDEOMEMORY, "no room"));
        stream.generateMips(IMAGE, true);
        stream.release(BUFFER);
        runOnEncoder();
        D3DException failure = assertThrows(D3DException.class, () -> stream.check("clear"));
        assertEquals(D3DERR_OUTOFVIDEOMEMORY, failure.code());
        assertEquals("clear: the work of an earlier call failed and is missing: no room", failure.getMessage());
        stream.check("clear");
        assertTrue(calls.contains("release"));
    }

    @Test
    void aFaultOfTheBackendsOwnDoesNotEndTheEncoder() {
        RuntimeException fault = new ArithmeticException();
        failAt("generateMips", fault);
        stream.generateMips(IMAGE, true);
        runOnEncoder();
        assertEquals(
                fault,
                assertThrows(IllegalStateException.class, () -> stream.check("clear"))
                        .getCause());
        runOnEncoder();
    }

    @Test
    void whatWasQueuedBehindALossReachesNeitherTheLostBackendNorTheNext() {
        List<String> calls = failAt("generateMips", new D3DException(D3DERR_DEVICELOST, "gone"));
        backend.stall();
        stream.generateMips(IMAGE, true);
        stream.submit();
        stream.release(BUFFER);
        backend.resume();
        assertEquals(
                D3DERR_DEVICELOST,
                assertThrows(D3DException.class, () -> stream.catchUp("test")).code());
        stream.release(BUFFER);
        stream.reopen();
        stream.catchUp("test");
        assertEquals(List.of("generateMips", "pipelineCounts", "close"), calls);
    }

    /** Returns the names of the calls, as they come. */
    private List<String> failAt(String call, RuntimeException failure) {
        List<String> calls = new CopyOnWriteArrayList<>();
        backend.onCall = (name, arguments) -> {
            calls.add(name);
            if (name.equals(call)) {
                throw failure;
            }
        };
        return calls;
    }

    @Test
    void closeEndsTheThreadAndKeepsTheCallersInterrupt() {
        runOnEncoder();
        Thread.currentThread().interrupt();
        stream.close();
        assertTrue(Thread.interrupted());
        assertFalse(encoder().isAlive());
    }

    @Test
    void theThreadInheritsNothingThatCouldKeepAForgottenDeviceReachable() {
        InheritableThreadLocal<Object> device = new InheritableThreadLocal<>();
        device.set(this);
        backend.onCall = (name, arguments) -> {
            if (name.equals("mark")) {
                assertNull(device.get());
            }
        };
        stream.issue(new Ticket());
        stream.submit();
        while (backend.callers.stream().noneMatch(thread -> thread.getName().equals("brume-encoder"))) {
            Thread.yield();
        }
        stream.catchUp("test");
    }

    @Test
    void aHostsBackendIsUsedOnlyByTheCallingThreadAndBeforeTheCallReturns() {
        SlowBackend host = new SlowBackend(false);
        CommandStream direct = host.stream();
        AtomicInteger arrived = new AtomicInteger();
        host.onCall = (name, arguments) -> arrived.incrementAndGet();
        List<Runnable> calls = List.of(
                () -> direct.upload(BUFFER, new byte[MB / 4], 0, MB / 4),
                () -> direct.release(new Memory(100 * MB)),
                () -> direct.issue(new Ticket()),
                direct::submit,
                direct::present);
        for (int made = 0; made < 100; made++) {
            calls.get(made % calls.size()).run();
            assertEquals(made + 1, arrived.get());
        }
        direct.close();
        assertEquals(Set.of(Thread.currentThread()), host.callers);
    }
}
