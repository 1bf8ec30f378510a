package dev.brume;

/** A checked vertex shader. */
public interface VertexShader extends DeviceChild {
    /** Returns a copy of the bytecode tokens. */
    int[] getFunction();
}
