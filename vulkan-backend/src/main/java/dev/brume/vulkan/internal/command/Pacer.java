package dev.brume.vulkan.internal.command;

import dev.brume.D3DException;
import dev.brume.vulkan.internal.context.Vk;

/**
 * Submits between calls without being asked: when a submission holds too much, so that memory stays flat in a program
 * that never presents, and when the GPU would otherwise sit idle. Belongs to the backend's calling thread.
 */
public final class Pacer {
    /** Work is counted in small draws; this many vertices, or pixels, cost about as much as one. */
    private static final int VERTICES_PER_UNIT = 64;

    private static final int PIXELS_PER_UNIT = 16_384;
    /** A software driver loses little when a pass is split, and competes with the caller for time. */
    private static final int WORTH_SUBMITTING_IN_SOFTWARE = 128;
    /** On a GPU a submission is a system call, and a split pass may store and load its targets. */
    private static final int WORTH_SUBMITTING_ON_A_GPU = 1024;

    private static final int MOST_CALLS = 8192;
    private static final long MOST_BYTES = 16 << 20;

    private final Submissions submissions;
    private final int worthSubmitting;
    private int calls;
    private long bytes;
    private long workSincePoll;

    public Pacer(Submissions submissions, boolean software) {
        this.submissions = submissions;
        this.worthSubmitting = software ? WORTH_SUBMITTING_IN_SOFTWARE : WORTH_SUBMITTING_ON_A_GPU;
        submissions.beforeSubmit(() -> {
            calls = 0;
            bytes = 0;
            workSincePoll = 0;
        });
    }

    /** Notes memory that only the end of the current submission gives back. */
    public void hold(long size) {
        bytes += size;
    }

    /** Ends a draw. */
    public void afterDraw(long vertices, long pixels) {
        workSincePoll += vertices / VERTICES_PER_UNIT + Math.min(pixels / PIXELS_PER_UNIT, vertices);
        afterCall();
    }

    /** Ends a call that may have recorded something. */
    public void afterCall() {
        calls++;
        workSincePoll++;
        try {
            if (calls >= MOST_CALLS || bytes >= MOST_BYTES || isGpuWaiting()) {
                submissions.submit();
            }
        } catch (D3DException e) {
            // The call itself succeeded. The next one offers the submission again, and fails if it must.
            if (!Vk.isOutOfMemory(e)) {
                throw e;
            }
        }
    }

    private boolean isGpuWaiting() {
        if (workSincePoll < worthSubmitting) {
            return false;
        }
        workSincePoll = 0;
        return submissions.isGpuIdle();
    }
}
