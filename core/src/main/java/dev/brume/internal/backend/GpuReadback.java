package dev.brume.internal.backend;

/** Memory that the GPU copies an image into, and that the CPU then reads. */
public interface GpuReadback extends GpuObject {}
