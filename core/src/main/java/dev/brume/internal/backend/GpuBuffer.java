package dev.brume.internal.backend;

/** Vertices or indices in GPU memory. */
public interface GpuBuffer extends GpuObject {}
