package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import com.sun.management.OperatingSystemMXBean;
import dev.brume.Device;
import dev.brume.Query;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Times frames as the C++ program does: from the clear until an event query says that the pixels are finished. */
final class FrameTimer {
    static final int TIMED_FRAMES = 60;

    /** The warm-up goes round the frames before this one, so that the last picture does not depend on its speed. */
    private static final int FIRST_STEADY_FRAME = 40;

    private static final int WARM_UP_MILLIS = 8000;
    private static final int GAME_FRAME_MILLIS = 33;
    private static final double POLL_MILLIS = .1;
    private static final double NANOS_A_MILLI = 1e6;

    private final Device device;
    private final Query finished;
    private double callMillis;

    /**
     * The figures of a run of frames, in ms a frame.
     *
     * @param calls the median part up to the return of {@code endScene}, which the calling thread pays
     * @param cpu the mean processor time of all threads; the JVM counts the whole run's in steps of 10 ms or so
     */
    record Figures(double median, double worst, double calls, double cpu) {}

    FrameTimer(Device device) {
        this.device = device;
        finished = device.createQuery(D3DQUERYTYPE_EVENT);
    }

    /** Draws a frame and returns its time in ms. It allocates nothing of its own. */
    double time(IntConsumer workload, int frame) {
        double start = now();
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Scene.FOG_COLOR, 1, 0);
        device.beginScene();
        workload.accept(frame);
        device.endScene();
        callMillis = now() - start;
        finished.issue(D3DISSUE_END);
        while (!finished.isDone(D3DGETDATA_FLUSH)) {
            rest(POLL_MILLIS);
        }
        return now() - start;
    }

    /** Draws for long enough that the JVM's compilers and the pipelines' have done their work. */
    void warmUp(IntConsumer workload) {
        double start = now();
        for (int frame = 0; now() - start < WARM_UP_MILLIS; frame++) {
            time(workload, frame % FIRST_STEADY_FRAME);
        }
    }

    /** Warms up, and then times frames back to back. */
    Figures steady(IntConsumer workload) {
        warmUp(workload);
        return run(workload, FIRST_STEADY_FRAME, TIMED_FRAMES, 0);
    }

    /** Times the frames after the very first, at 30 a second. */
    Figures paced(IntConsumer workload) {
        // The first reading loads some hundred classes, which must not keep the JVM busy into the timed frames.
        cpuNanos();
        time(workload, 0);
        return run(workload, 1, TIMED_FRAMES, GAME_FRAME_MILLIS);
    }

    /** Times {@code count} frames from the number {@code first}, resting after those shorter than {@code paceMillis}. */
    Figures run(IntConsumer workload, int first, int count, int paceMillis) {
        double[] frames = new double[count];
        double[] calls = new double[count];
        long cpuBefore = cpuNanos();
        for (int i = 0; i < count; i++) {
            frames[i] = time(workload, first + i);
            calls[i] = callMillis;
            rest(paceMillis - frames[i]);
        }
        double cpu = (cpuNanos() - cpuBefore) / NANOS_A_MILLI / count;
        Arrays.sort(frames);
        Arrays.sort(calls);
        return new Figures(frames[count / 2], frames[count - 1], calls[count / 2], cpu);
    }

    /** Sleeps. {@code Thread.sleep} of Java 17 would round up to a whole ms, which is as long as a fast frame. */
    static void rest(double millis) {
        double end = now() + millis;
        for (double left = millis; left > 0; left = end - now()) {
            LockSupport.parkNanos((long) (left * NANOS_A_MILLI));
        }
    }

    private static long cpuNanos() {
        return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime();
    }

    private static double now() {
        return System.nanoTime() / NANOS_A_MILLI;
    }
}
