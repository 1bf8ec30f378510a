package dev.brume;

import java.util.List;

/** A vertex layout. */
public interface VertexDeclaration extends DeviceChild {
    /** Returns the elements. */
    List<VertexElement> getDeclaration();
}
