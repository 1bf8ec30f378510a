package dev.brume.internal.backend;

import static dev.brume.D3D9.*;

import java.util.Arrays;

/** The state of a draw that Vulkan 1.3 sets dynamically, in Direct3D's constants, all of them valid. */
public final class RasterState {
    /** The parts of the state. Front faces are clockwise on the screen, where y points down. */
    public enum Part {
        /** The viewport is not empty, and lies within twice the largest target. The shaders flip y. */
        VIEWPORT_X,
        VIEWPORT_Y,
        VIEWPORT_WIDTH,
        VIEWPORT_HEIGHT,
        /** Float bits, 0 to 1. */
        MIN_DEPTH,
        MAX_DEPTH,
        /** The scissor always applies, is not empty, and lies within the targets. */
        SCISSOR_LEFT,
        SCISSOR_TOP,
        SCISSOR_RIGHT,
        SCISSOR_BOTTOM,
        /** A {@code D3DCULL}. */
        CULL,
        /** A {@code D3DCMP}, or 0 for no depth test. */
        DEPTH_FUNC,
        DEPTH_WRITE,
        /** Finite float bits, 0 for none. */
        SLOPE_BIAS,
        /** The same, in units of depth. It is 0 if there is a slope bias. */
        CONSTANT_BIAS,
        /** Whether the stored depth must lie within the two bounds, which are float bits of 0 to 1. */
        DEPTH_BOUNDS,
        MIN_BOUND,
        MAX_BOUND,
        /** A {@code D3DCMP}, or 0 for no stencil test; then all other stencil parts are 0 too. */
        FRONT_FUNC,
        FRONT_FAIL,
        FRONT_DEPTH_FAIL,
        FRONT_PASS,
        BACK_FUNC,
        BACK_FAIL,
        BACK_DEPTH_FAIL,
        BACK_PASS,
        STENCIL_REFERENCE,
        STENCIL_READ_MASK,
        STENCIL_WRITE_MASK,
        /** ARGB. */
        BLEND_FACTOR
    }

    /** The parts, by ordinal. */
    public final int[] values = new int[Part.values().length];

    /** Returns a part. */
    public int get(Part part) {
        return values[part.ordinal()];
    }

    /** Sets a part. */
    public void set(Part part, int value) {
        values[part.ordinal()] = value;
    }

    /** Copies {@code other} into this. */
    public void set(RasterState other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    /** Sets all parts to 0. */
    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Returns whether {@code other} holds the same. */
    public boolean sameAs(RasterState other) {
        return Arrays.equals(values, other.values);
    }

    /** Returns whether a draw can change the depth or the stencil. */
    public boolean writesDepthOrStencil() {
        return get(Part.DEPTH_WRITE) != 0
                || (get(Part.STENCIL_WRITE_MASK) != 0
                        && (changes(Part.FRONT_FAIL)
                                || changes(Part.FRONT_DEPTH_FAIL)
                                || changes(Part.FRONT_PASS)
                                || changes(Part.BACK_FAIL)
                                || changes(Part.BACK_DEPTH_FAIL)
                                || changes(Part.BACK_PASS)));
    }

    private boolean changes(Part operation) {
        return get(operation) > D3DSTENCILOP_KEEP;
    }
}
