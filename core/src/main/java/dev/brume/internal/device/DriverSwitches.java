package dev.brume.internal.device;

import static dev.brume.D3D9.MAKEFOURCC;

import dev.brume.internal.resource.Context;

/** The values of {@code D3DRS_POINTSIZE} that a vendor's driver takes for a command. As a size, each would ruin points. */
final class DriverSwitches {
    private static final int ALPHA_TO_COVERAGE_ON = MAKEFOURCC('A', '2', 'M', '1');
    private static final int ALPHA_TO_COVERAGE_OFF = MAKEFOURCC('A', '2', 'M', '0');
    private static final int INSTANCING = MAKEFOURCC('I', 'N', 'S', 'T');
    private static final int CENTROID = MAKEFOURCC('C', 'E', 'N', 'T');
    private static final int RESZ = 0x7FA05000;

    private DriverSwitches() {}

    /** Returns whether a value is a command, which leaves the point size alone, and logs one that is not carried out. */
    static boolean intercept(Context context, int value) {
        if (value == ALPHA_TO_COVERAGE_ON) {
            context.warnings.once(
                    "A2M1",
                    "setRenderState: D3DRS_POINTSIZE is A2M1, but alpha to coverage is not implemented; use the alpha test");
            return true;
        }
        if (value == RESZ) {
            context.warnings.once(
                    "RESZ",
                    "setRenderState: D3DRS_POINTSIZE is the RESZ code, which is not implemented; resolve depth with stretchRect");
            return true;
        }
        // These ask for what holds anyway.
        return value == ALPHA_TO_COVERAGE_OFF || value == INSTANCING || value == CENTROID;
    }
}
