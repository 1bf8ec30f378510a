package dev.brume.internal.device;

import static dev.brume.D3D9.MAKEFOURCC;

import dev.brume.internal.resource.Context;
import java.util.List;

/** The values of {@code D3DRS_POINTSIZE} that a vendor's driver takes for a command. As a size, each would ruin points. */
final class DriverSwitches {
    /** Commands that ask for what holds anyway: no alpha to coverage, instancing, and centroid sampling. */
    private static final int[] IDLE = {
        MAKEFOURCC('A', '2', 'M', '0'), MAKEFOURCC('I', 'N', 'S', 'T'), MAKEFOURCC('C', 'E', 'N', 'T')
    };

    private static final List<Refused> REFUSED = List.of(
            new Refused(
                    MAKEFOURCC('A', '2', 'M', '1'),
                    "setRenderState: D3DRS_POINTSIZE is A2M1, but alpha to coverage is not implemented; use the alpha test"),
            new Refused(
                    0x7FA05000,
                    "setRenderState: D3DRS_POINTSIZE is the RESZ code, which is not implemented; resolve depth with stretchRect"));

    private record Refused(int code, String message) {}

    private DriverSwitches() {}

    /** Returns whether a value is a command, which leaves the point size alone, and logs one that is not carried out. */
    static boolean intercept(Context context, int value) {
        for (int code : IDLE) {
            if (code == value) {
                return true;
            }
        }
        for (int i = 0; i < REFUSED.size(); i++) {
            Refused refused = REFUSED.get(i);
            if (refused.code() == value) {
                context.warnOnce(refused.message(), refused.message());
                return true;
            }
        }
        return false;
    }
}
