package dev.brume.internal.resource;

/** Something that holds objects of the current backend. */
interface GpuCopy {
    /** Drops the objects without releasing them, because their backend is lost. */
    void forget();

    /** Releases the objects if they are a copy of a managed resource. */
    default void evictIfManaged() {}

    /** Stops trusting the uploads so far, as one may have failed after its call had returned. */
    default void uploadAgain() {}
}
