package dev.brume.internal.key;

/** What the vertex stage is given. A key holds the ordinal. */
public enum VertexKind {
    /** Vertices in model space, for the fixed function. */
    MODEL,
    /** Vertices in screen space. */
    SCREEN,
    /** Vertices of merged draws, which the CPU has taken to eye space. */
    EYE,
    /** The inputs of a vertex shader. */
    SHADER
}
