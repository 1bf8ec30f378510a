package dev.brume.vulkan.internal.command;

import dev.brume.D3DException;
import dev.brume.vulkan.internal.context.Vk;

/**
 * Submits between calls without being asked: when a submission holds too much, so that memory stays flat in a program
 * that never presents, and between passes when the GPU would otherwise sit idle. Belongs to the backend's calling thread.
 */
public final class Pacer {
    /** Work is counted in small draws; this many vertices cost about as much as one. */
    private static final int VERTICES_PER_UNIT = 256;

    /** A submission is a system call, and ends the plan, so less work than this waits for more. */
    private static final int WORTH_SUBMITTING = 1024;

    private static final int MOST_CALLS = 8192;
    /** A software driver keeps kilobytes for each draw until its submission is finished. */
    private static final int MOST_SOFTWARE_CALLS = 2048;

    private static final long MOST_BYTES = 16 << 20;

    private final Submissions submissions;
    private final int mostCalls;
    private int calls;
    private long bytes;
    private long workSincePoll;

    public Pacer(Submissions submissions, boolean software) {
        this.submissions = submissions;
        mostCalls = software ? MOST_SOFTWARE_CALLS : MOST_CALLS;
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
    public void afterDraw(long vertices) {
        workSincePoll += vertices / VERTICES_PER_UNIT;
        afterCall();
    }

    /** Ends a call that may have recorded something. */
    public void afterCall() {
        calls++;
        workSincePoll++;
        if (calls >= mostCalls || bytes >= MOST_BYTES) {
            offer(true);
        }
    }

    /** Comes when a pass ends anyway. */
    public void betweenPasses() {
        offer(false);
    }

    private void offer(boolean always) {
        try {
            if (always || isGpuWaiting()) {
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
        if (workSincePoll < WORTH_SUBMITTING) {
            return false;
        }
        workSincePoll = 0;
        return submissions.isGpuIdle();
    }
}
