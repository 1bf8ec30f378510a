package dev.brume.tools.replay;

/** A recorded call that has no counterpart in Brume, or that names what the recording never made. */
final class Unplayable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unplayable(String reason) {
        super(reason, null, false, false); // Only the reason is shown, and a stack trace for each would be slow.
    }
}
