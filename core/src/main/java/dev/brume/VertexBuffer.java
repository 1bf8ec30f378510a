package dev.brume;

/** Vertices for {@link DeviceState#setStreamSource}. */
public interface VertexBuffer extends GeometryBuffer {
    /** Returns the FVF given at creation. */
    int fvf();
}
