package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.PresentParameters;
import dev.brume.internal.Errors;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.ImageSpec;
import dev.brume.internal.resource.SurfaceResource;
import org.jspecify.annotations.Nullable;

/**
 * The surfaces that {@link PresentParameters} describe, which the device owns.
 *
 * @param parameters what they were made from
 * @param color the back buffer
 * @param depth the automatic depth surface, if one was asked for
 */
record BackBuffers(
        PresentParameters parameters,
        SurfaceResource color,
        @Nullable SurfaceResource depth) {
    static BackBuffers create(Context context, String call, PresentParameters parameters) {
        int interval = Errors.present(call, "parameters", parameters).presentationInterval();
        if (interval != D3DPRESENT_INTERVAL_DEFAULT
                && interval != D3DPRESENT_INTERVAL_ONE
                && interval != D3DPRESENT_INTERVAL_IMMEDIATE) {
            throw Errors.unavailable(
                    "%s: presentationInterval 0x%X is not available; use D3DPRESENT_INTERVAL_ONE or D3DPRESENT_INTERVAL_IMMEDIATE",
                    call, interval);
        }
        // In a window, Direct3D takes an unknown format from the desktop.
        int format = parameters.format() == D3DFMT_UNKNOWN ? D3DFMT_X8R8G8B8 : parameters.format();
        SurfaceResource color = surface(context, call, parameters, D3DUSAGE_RENDERTARGET, format);
        try {
            int depthFormat = parameters.depthStencilFormat();
            SurfaceResource depth = depthFormat == D3DFMT_UNKNOWN
                    ? null
                    : surface(context, call, parameters, D3DUSAGE_DEPTHSTENCIL, depthFormat);
            return new BackBuffers(parameters.withFormat(format), color, depth);
        } catch (D3DException e) {
            color.release();
            throw e;
        }
    }

    private static SurfaceResource surface(
            Context context, String call, PresentParameters parameters, int usage, int format) {
        ImageSpec spec = ImageSpec.surface(
                parameters.width(), parameters.height(), usage, format, D3DPOOL_DEFAULT, parameters.multiSampleType());
        return SurfaceResource.create(
                context, call, spec, usage == D3DUSAGE_RENDERTARGET || SurfaceResource.isLockableDepth(format), true);
    }

    void release() {
        color.release();
        if (depth != null) {
            depth.release();
        }
    }
}
