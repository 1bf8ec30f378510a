package dev.brume.internal.backend;

/** Something that a backend created, and frees in {@link Backend#release}. */
public interface GpuObject {
    /** Returns how much memory releasing it gives back. Any thread may ask. */
    default long memoryBytes() {
        return 0;
    }
}
