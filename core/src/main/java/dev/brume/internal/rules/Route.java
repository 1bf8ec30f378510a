package dev.brume.internal.rules;

/** How a draw's vertices reach the GPU. */
public enum Route {
    /** Copied into a batch with other small draws. */
    MERGED,
    /** Read where they are, in the program's layout. */
    DIRECT,
    /** Converted to floats, for a layout that the GPU cannot read or a state that Vulkan lacks. */
    REPACKED
}
