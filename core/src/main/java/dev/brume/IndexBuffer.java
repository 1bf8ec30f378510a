package dev.brume;

/** Indices for {@link DeviceState#setIndices}. */
public interface IndexBuffer extends GeometryBuffer {}
