package dev.brume.internal.state;

import static dev.brume.D3D9.MAKEFOURCC;

/** The values with which games switch on what vendors added to Direct3D 9. */
public final class VendorCodes {
    /** In {@code D3DRS_ADAPTIVETESS_X}: test the stored depth against {@code D3DRS_ADAPTIVETESS_Z} and {@code _W}. */
    public static final int DEPTH_BOUNDS = MAKEFOURCC('N', 'V', 'D', 'B');

    /** In {@code D3DRS_ADAPTIVETESS_Y}: the alpha test becomes alpha to coverage. */
    public static final int ALPHA_TO_COVERAGE = MAKEFOURCC('A', 'T', 'O', 'C');

    /** In {@code D3DSAMP_MIPMAPLODBIAS}: read four texels of one channel. */
    public static final int FETCH_4 = MAKEFOURCC('G', 'E', 'T', '4');

    /** In {@code D3DRS_POINTSIZE}: copy the depth surface to texture 0. */
    public static final int RESOLVE_DEPTH = 0x7FA05000;

    /** In {@code D3DRS_POINTSIZE}: alpha to coverage, until {@link #COVERAGE_OFF}. */
    static final int COVERAGE_ON = MAKEFOURCC('A', '2', 'M', '1');

    static final int COVERAGE_OFF = MAKEFOURCC('A', '2', 'M', '0');

    // These two ask for what holds anyway.
    private static final int INSTANCING = MAKEFOURCC('I', 'N', 'S', 'T');
    private static final int CENTROID = MAKEFOURCC('C', 'E', 'N', 'T');

    private VendorCodes() {}

    /** Returns whether a value of {@code D3DRS_POINTSIZE} is a command, which leaves the size of points alone. */
    static boolean isCommand(int value) {
        return value == COVERAGE_ON
                || value == COVERAGE_OFF
                || value == RESOLVE_DEPTH
                || value == INSTANCING
                || value == CENTROID;
    }
}
