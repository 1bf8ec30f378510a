package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import dev.brume.Adapter;
import java.util.function.Consumer;

/** Finds a multisample type that this GPU has for one that the recording's GPU had. */
final class Multisampling {
    private Multisampling() {}

    /**
     * Returns the type itself if it is available, else the next higher, else the highest. The answer does not depend on
     * a surface's format, so colour and depth surfaces that matched still do.
     */
    static int nearest(Adapter adapter, int type, Consumer<String> note) {
        if (type == D3DMULTISAMPLE_NONE) {
            return type;
        }
        int nearest = D3DMULTISAMPLE_NONE;
        for (int samples = D3DMULTISAMPLE_2_SAMPLES;
                samples <= D3DMULTISAMPLE_16_SAMPLES && nearest < type;
                samples++) {
            if (adapter.checkDeviceMultiSampleType(D3DFMT_A8R8G8B8, samples) > 0
                    && adapter.checkDeviceMultiSampleType(D3DFMT_D24S8, samples) > 0) {
                nearest = samples;
            }
        }
        if (nearest != type) {
            String recorded = type == D3DMULTISAMPLE_NONMASKABLE ? "a driver's own multisampling" : type + " samples";
            note.accept("%d samples a pixel stand in for %s, which this GPU lacks"
                    .formatted(Math.max(1, nearest), recorded));
        }
        return nearest;
    }
}
