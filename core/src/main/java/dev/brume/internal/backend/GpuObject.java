package dev.brume.internal.backend;

/** Something that a backend created, and frees in {@link Backend#release}. */
public interface GpuObject {}
