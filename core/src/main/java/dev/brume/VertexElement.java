package dev.brume;

import static dev.brume.D3D9.*;

/**
 * One part of a vertex, with the fields in the order of {@code D3DVERTEXELEMENT9}.
 *
 * @param stream 0 to 15
 * @param offset in bytes from the start of the vertex, a multiple of 4
 * @param type a {@code D3DDECLTYPE}
 * @param method {@code D3DDECLMETHOD_DEFAULT}; the others serve patches, which are refused
 * @param usage a {@code D3DDECLUSAGE}
 * @param usageIndex 0 to 15
 */
public record VertexElement(int stream, int offset, int type, int method, int usage, int usageIndex) {
    /** Creates an element with the default method. */
    public VertexElement(int stream, int offset, int type, int usage, int usageIndex) {
        this(stream, offset, type, D3DDECLMETHOD_DEFAULT, usage, usageIndex);
    }
}
