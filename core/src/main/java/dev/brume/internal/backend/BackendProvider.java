package dev.brume.internal.backend;

/** Opens backends. The headless one is found as a service; windows and host engines bring their own. */
public interface BackendProvider {
    /** Describes the GPU that {@link #open} would use, and keeps nothing open. */
    GpuInfo describe(BackendOptions options);

    /** Opens a backend. After a device loss this is called again, once the lost one is closed. */
    Backend open(BackendOptions options);

    /** Returns whether its backends may be used between the device's calls, and so by a thread of Brume's own. */
    default boolean worksBetweenCalls() {
        return false;
    }
}
