package dev.brume.vulkan.internal.rehearsal;

import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.Statistics;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.device.Devices;
import dev.brume.vulkan.internal.cache.Workers;
import dev.brume.vulkan.internal.context.Option;
import dev.brume.vulkan.internal.context.Switches;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * Draws small frames on a dry device, once in a process and on a thread of its own, before the program draws. Its first
 * frames then find the classes loaded and the methods compiled, and do not share their cores with the JVM's compilers.
 *
 * <p>Where the cache has no keys, as at a program's first start, the driver has yet to compile the fixed function's
 * libraries, without which a first frame would wait, so opening gives it that time and waits for the rehearsal. Otherwise
 * the rehearsal begins only if the program takes a while to load.
 */
public final class Rehearsal {
    private static final System.Logger LOG = System.getLogger("dev.brume.vulkan");
    private static final AtomicBoolean BEGUN = new AtomicBoolean();

    /** HotSpot compiles a method at about its 256th call, and at up to twice that while its compiler is behind. */
    private static final int FRAMES = 530;

    private static final int SIDE = 16;
    private static final long LOADING_MILLIS = 250;
    private static final long LONGEST_WAIT_MILLIS = 750;

    /** Is set by the one rehearsal that begins. */
    private final AtomicBoolean begun;

    private final boolean awaited;
    private final CountDownLatch cancelled = new CountDownLatch(1);

    /** Its one permit is the thread's, from its start to its end. */
    private final Semaphore idle = new Semaphore(1);

    Rehearsal(AtomicBoolean begun, boolean awaited) {
        this.begun = begun;
        this.awaited = awaited;
    }

    /** Returns the rehearsal of a backend, which ends before its context does, and may be none at all. */
    public static Rehearsal of(VulkanContext context, BackendOptions options) {
        if (options.pipelineMode() != PipelineMode.BACKGROUND || !suits(context) || Switches.skipsRehearsal()) {
            return new Rehearsal(new AtomicBoolean(true), false);
        }
        Path folder = options.cacheFolder();
        Rehearsal rehearsal = new Rehearsal(BEGUN, folder == null || !new CacheFolder(folder).hasKeys());
        context.onClose(() -> rehearsal.close(context));
        return rehearsal;
    }

    /**
     * Returns whether a context can have a rehearsal. Beside a software driver the JVM's share of a frame is too small to
     * matter. A host's device is not used between calls. Empty shaders fit the draws only as libraries.
     */
    public static boolean suits(VulkanContext context) {
        return !context.info().software()
                && !context.isBorrowed()
                && context.gpu().has(Option.PIPELINE_LIBRARIES)
                && context.gpu().has(Option.DYNAMIC_VERTEX_INPUT);
    }

    /** Starts the thread, unless the process has had its rehearsal. It ends early once {@code hasDrawn} says that the program has. */
    public void start(BackendProvider dry, BooleanSupplier hasDrawn) {
        if (begun.get()) {
            return;
        }

        BooleanSupplier tooLate = () -> cancelled.getCount() == 0 || Workers.isExiting() || hasDrawn.getAsBoolean();
        Runnable work = () -> {
            try {
                boolean closed = cancelled.await(awaited ? 0 : LOADING_MILLIS, TimeUnit.MILLISECONDS);
                if (!closed && !tooLate.getAsBoolean() && !begun.getAndSet(true)) {
                    Workers.unlessExiting(() -> drawQuietly(dry, tooLate));
                }
            } catch (InterruptedException e) {
                // Whoever interrupts this thread wants it to end.
            } finally {
                idle.release();
            }
        };
        Thread thread = Workers.daemon(work, "brume-rehearsal");
        idle.acquireUninterruptibly();
        try {
            thread.start();
        } catch (OutOfMemoryError noRoomForAThread) {
            idle.release();
        }
    }

    /** Waits for the end if the cache had no keys, but not for long. */
    public void await() {
        try {
            if (awaited && idle.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                idle.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the rehearsal after its frame, or keeps it from beginning. */
    public void cancel() {
        cancelled.countDown();
    }

    /** Where that is allowed, a rehearsal that is still running holds up only the freeing of the device, and not the program. */
    void close(VulkanContext context) {
        Workers.finishClose(context, idle.availablePermits() == 0, this::end);
    }

    /** Cancels, and waits until the dry device is closed. */
    void end() {
        cancel();
        idle.acquireUninterruptibly();
        idle.release();
    }

    private static void drawQuietly(BackendProvider dry, BooleanSupplier tooLate) {
        try {
            draw(dry, tooLate);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.log(Level.DEBUG, "The rehearsal failed; the first frames may be slower.", e);
        }
    }

    /** Draws the frames on the calling thread, until it is too late, and returns what the dry device has counted. */
    public static Statistics draw(BackendProvider dry, BooleanSupplier tooLate) {
        try (Device device = Devices.builder(dry, SIDE, SIDE)
                .noPipelineCache()
                .pipelineMode(PipelineMode.GENERIC)
                .create()) {
            Scene scene = new Scene(device);
            for (int frame = 0; frame < FRAMES && !tooLate.getAsBoolean(); frame++) {
                scene.draw(frame);
            }
            return device.statistics();
        }
    }
}
