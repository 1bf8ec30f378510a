package dev.brume.tests.reliability;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.vulkan.internal.context.Vk;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * What this process holds.
 *
 * @param heap the live Java heap, in KB
 * @param resident all resident memory, in KB; 0 where the system does not tell
 * @param objects Vulkan objects
 * @param threads threads, the driver's too where the system tells
 */
record Footprint(long heap, long resident, long objects, long threads) {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final long HEAP_SLACK = 512;
    /** Compiled code and the allocator's free lists come and go within this. */
    private static final long RESIDENT_SLACK = 24 << 10;
    /** The objects of the frames in flight. */
    private static final long OBJECT_SLACK = 64;

    private static final long THREAD_SLACK = 2;

    static Footprint now() {
        System.gc();
        return new Footprint(
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10,
                status("VmRSS:", 0),
                Vk.liveObjects(),
                status("Threads:", Thread.activeCount()));
    }

    private static long status(String field, long otherwise) {
        try {
            return Files.readAllLines(STATUS).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElse(otherwise);
        } catch (IOException notLinux) {
            return otherwise;
        }
    }

    /** Repeats a step, and asserts that the process holds no more at the end than after the first quarter. */
    static void assertFlat(String what, int steps, Runnable step) {
        assertFlat(what, steps, RESIDENT_SLACK, step);
    }

    static void assertFlat(String what, int steps, long residentSlack, Runnable step) {
        IntStream.range(0, steps / 4).forEach(i -> step.run());
        Footprint early = now();
        IntStream.range(steps / 4, steps).forEach(i -> step.run());
        Footprint late = now();
        String figures = steps + " " + what + ": from " + early + " to " + late;
        System.out.println(figures);
        assertTrue(
                late.heap - early.heap <= HEAP_SLACK
                        && late.resident - early.resident <= residentSlack
                        && late.objects - early.objects <= OBJECT_SLACK
                        && late.threads - early.threads <= THREAD_SLACK,
                figures);
    }
}
