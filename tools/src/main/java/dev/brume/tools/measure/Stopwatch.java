package dev.brume.tools.measure;

import static dev.brume.D3D9.D3DISSUE_END;
import static dev.brume.D3D9.D3DQUERYTYPE_EVENT;

import dev.brume.Adapter;
import dev.brume.Device;
import dev.brume.Query;
import dev.brume.Statistics;
import java.io.PrintWriter;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToLongFunction;

/** Times the frames of one run, in that run's process, and prints them for {@link RunLog} to read. */
public final class Stopwatch {
    private static final double NANOS_A_MILLI = 1e6;
    private static final long NANOS_A_SECOND = 1_000_000_000;

    private final PrintWriter out;
    private final long periodNanos;
    private final long lastFrame;
    private final Map<Device, Statistics> seen = new WeakHashMap<>();
    private long frames;
    private long began = System.nanoTime();
    private long leftOutNanos;
    private long loadNanos;

    /** Starts to time. Frames come at most {@code framesASecond} a second, or with 0 as fast as they can. */
    public Stopwatch(PrintWriter out, int framesASecond, long lastFrame) {
        this.out = out;
        this.periodNanos = framesASecond == 0 ? 0 : NANOS_A_SECOND / framesASecond;
        this.lastFrame = lastFrame;
    }

    /** Returns whether more frames are wanted: the last has not come, and somebody still listens. */
    boolean wantsMore() {
        return frames <= lastFrame && !out.checkError();
    }

    /** Takes some time off the current frame, which the program itself would not have spent. */
    void leaveOut(long nanos) {
        leftOutNanos += nanos;
    }

    /** Counts all time since the last frame as loading. */
    void loaded() {
        loadNanos += elapsed();
        restart();
    }

    /** Ends a frame that was presented, once the GPU has finished it, and rests until the next is due. */
    void presented(Device device, double progress) {
        try (Query finished = device.createQuery(D3DQUERYTYPE_EVENT)) {
            finished.issue(D3DISSUE_END);
            finished.getData();
        }
        long nanos = elapsed();
        Statistics now = device.statistics();
        Statistics before = seen.put(device, now);
        ToLongFunction<ToLongFunction<Statistics>> gain =
                count -> count.applyAsLong(now) - (before == null ? 0 : count.applyAsLong(before));
        if (frames == 0) {
            Adapter adapter = device.adapter();
            out.println(RunLog.GPU + adapter.description() + ", " + adapter.driver());
        }
        Frame frame = new Frame(
                frames++,
                nanos / NANOS_A_MILLI,
                loadNanos / NANOS_A_MILLI,
                gain.applyAsLong(Statistics::hits),
                gain.applyAsLong(Statistics::misses),
                gain.applyAsLong(Statistics::pipelines),
                gain.applyAsLong(statistics -> statistics.compileTime().toNanos()) / NANOS_A_MILLI);
        out.println(RunLog.FRAME + frame.csv());
        out.println(RunLog.PROGRESS + Math.max(progress, frames / (lastFrame + 1.0)));
        out.flush();
        loadNanos = 0;
        while (System.nanoTime() - began < periodNanos) {
            LockSupport.parkNanos(began + periodNanos - System.nanoTime());
        }
        restart();
    }

    /** Tells how many calls could not be played. */
    void unplayed(long calls) {
        out.println(RunLog.UNPLAYED + calls);
        out.flush();
    }

    private long elapsed() {
        return System.nanoTime() - began - leftOutNanos;
    }

    private void restart() {
        began = System.nanoTime();
        leftOutNanos = 0;
    }
}
