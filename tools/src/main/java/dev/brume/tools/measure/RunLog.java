package dev.brume.tools.measure;

import dev.brume.PipelineMode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Gathers what a run's {@link Stopwatch} prints. Its lines are marked, since a driver may print there too. */
final class RunLog {
    static final String GPU = "@gpu ";
    static final String FRAME = "@frame ";
    static final String PROGRESS = "@progress ";
    static final String UNPLAYED = "@unplayed ";

    private final List<Frame> frames = new ArrayList<>();
    private String gpu = "";
    private double progress;
    private long unplayed;

    /** Takes a line, and returns whether it was one of the stopwatch's. */
    boolean read(String line) {
        int space = line.indexOf(' ') + 1;
        String value = line.substring(space);
        switch (line.substring(0, space)) {
            case GPU -> gpu = value;
            case FRAME -> frames.add(Frame.parse(value));
            case PROGRESS -> progress = Double.parseDouble(value);
            case UNPLAYED -> unplayed = Long.parseLong(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    double progress() {
        return progress;
    }

    /** Returns the run, from a frame on. */
    Run toRun(PipelineMode mode, Start start, long firstFrame) throws IOException {
        if (frames.isEmpty()) {
            throw new IOException("the recording presents no frame, so there is nothing to measure");
        }
        if (frames.size() <= firstFrame) {
            throw new IOException("frame " + firstFrame + " was not reached; the last is " + (frames.size() - 1));
        }
        return new Run(mode, start, gpu, unplayed, List.copyOf(frames.subList((int) firstFrame, frames.size())));
    }
}
