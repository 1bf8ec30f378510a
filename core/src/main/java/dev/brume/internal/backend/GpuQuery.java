package dev.brume.internal.backend;

/** One measurement; it is not used twice. */
public interface GpuQuery extends GpuObject {}
