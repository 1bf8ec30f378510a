package dev.brume;

/** A checked pixel shader. */
public interface PixelShader extends DeviceChild {
    /** Returns a copy of the bytecode tokens. */
    int[] getFunction();
}
