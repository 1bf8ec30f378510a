package dev.brume;

/**
 * The {@code D3DCREATE_*_VERTEXPROCESSING} flag of a device. The GPU processes the vertices under each; what differs is
 * the number of float constants that vertex shaders have.
 */
public enum VertexProcessing {
    /** There are 256. */
    HARDWARE,
    /**
     * 8192 can be set, and the caps report 256. Shaders read those from {@code c256} up only while {@link
     * DeviceState#setSoftwareVertexProcessing} is on.
     */
    MIXED,
    /** There are 8192. */
    SOFTWARE
}
