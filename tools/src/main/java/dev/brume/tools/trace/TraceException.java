package dev.brume.tools.trace;

import java.io.IOException;

/** A file that is no recording, is damaged, or exceeds a limit. The message says which, in words for the user. */
public final class TraceException extends IOException {
    private static final long serialVersionUID = 1L;

    TraceException(String message) {
        super(message);
    }

    TraceException(String message, Throwable cause) {
        super(message, cause);
    }

    static TraceException badCompression(Exception cause) {
        return new TraceException("the compressed data is damaged (" + cause.getMessage() + ")", cause);
    }
}
