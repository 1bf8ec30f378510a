package dev.brume.tools.measure;

import dev.brume.PipelineMode;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * The frames of one play of the scene; at least one.
 *
 * @param gpu its name and its driver's
 * @param unplayed how many calls of a recording could not be played
 */
public record Run(PipelineMode mode, Start start, String gpu, long unplayed, List<Frame> frames) {
    String modeName() {
        return mode.name().toLowerCase(Locale.ROOT);
    }

    String startName() {
        return start.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the frames in which to look for stutter: all but a device's first, unless there are no others. */
    List<Frame> settled() {
        List<Frame> later = frames.stream().filter(frame -> !frame.isFirst()).toList();
        return later.isEmpty() ? frames : later;
    }

    /** Returns the least time that {@code percent} of the settled frames do not exceed. */
    double percentile(int percent) {
        double[] times = settled().stream().mapToDouble(Frame::millis).sorted().toArray();
        return times[(int) Math.ceil((long) times.length * percent / 100.0) - 1];
    }

    double median() {
        return percentile(50);
    }

    double worst() {
        return percentile(100);
    }

    double total(ToDoubleFunction<Frame> figure) {
        return frames.stream().mapToDouble(figure).sum();
    }
}
