package dev.brume.benchmarks;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Query;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Times frames as the C++ program does: from the clear until an event query says that the pixels are finished. */
final class FrameTimer {
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Device device;
    private final Query finished;

    /**
     * One frame's figures.
     *
     * @param millis until its pixels were finished
     * @param callMillis the part of that up to the return of {@code endScene}, which the calling thread pays
     * @param callBytes what that part allocated on the Java heap
     */
    record Frame(double millis, double callMillis, long callBytes) {}

    FrameTimer(Device device) {
        this.device = device;
        finished = device.createQuery(D3DQUERYTYPE_EVENT);
    }

    Frame time(IntConsumer workload, int frame) throws InterruptedException {
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Scene.FOG_COLOR, 1, 0);
        device.beginScene();
        workload.accept(frame);
        device.endScene();
        double callMillis = millisSince(start);
        bytes = THREADS.getCurrentThreadAllocatedBytes() - bytes;
        finished.issue(D3DISSUE_END);
        while (!finished.isDone(D3DGETDATA_FLUSH)) {
            Thread.sleep(1);
        }
        return new Frame(millisSince(start), callMillis, bytes);
    }

    /** Draws {@code untimed} frames and then 60 timed ones, each lasting at least {@code paceMillis}. */
    List<Frame> run(IntConsumer workload, int untimed, int paceMillis) throws InterruptedException {
        List<Frame> frames = new ArrayList<>();
        for (int number = 0; number < untimed + 60; number++) {
            Frame frame = time(workload, number);
            frames.add(frame);
            if (frame.millis() < paceMillis) {
                Thread.sleep((long) (paceMillis - frame.millis()));
            }
        }
        return frames.subList(untimed, frames.size());
    }

    static double median(List<Frame> frames, java.util.function.ToDoubleFunction<Frame> figure) {
        return frames.stream().mapToDouble(figure).sorted().toArray()[frames.size() / 2];
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
