package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.PresentParameters;
import dev.brume.SwapOptions;
import dev.brume.internal.Errors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The surfaces that {@link PresentParameters} and {@link SwapOptions} describe, which a swap chain owns. */
public final class BackBuffers {
    private static final int MOST = 3;
    private static final int KNOWN_FLAGS = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER
            | D3DPRESENTFLAG_DISCARD_DEPTHSTENCIL
            | D3DPRESENTFLAG_DEVICECLIP
            | D3DPRESENTFLAG_VIDEO;

    final PresentParameters parameters;
    final SwapOptions options;

    /** The back buffers, and under {@code D3DSWAPEFFECT_FLIP} the front buffer behind them. */
    private final List<SurfaceResource> ring = new ArrayList<>();

    private @Nullable SurfaceResource depth;

    public BackBuffers(Context context, String call, PresentParameters wanted, SwapOptions wantedOptions) {
        parameters = checked(call, Errors.present(call, "parameters", wanted));
        options = checked(call, Errors.present(call, "options", wantedOptions));
        int count = options.backBufferCount() + (options.swapEffect() == D3DSWAPEFFECT_FLIP ? 1 : 0);
        try {
            while (ring.size() < count) {
                ring.add(surface(context, call, parameters, D3DUSAGE_RENDERTARGET, parameters.format()));
            }
            int depthFormat = parameters.depthStencilFormat();
            if (depthFormat != D3DFMT_UNKNOWN) {
                depth = surface(context, call, parameters, D3DUSAGE_DEPTHSTENCIL, depthFormat);
                if ((options.flags() & D3DPRESENTFLAG_DISCARD_DEPTHSTENCIL) != 0
                        && !SurfaceResource.isLockableDepth(depthFormat)) {
                    depth.allowDiscard();
                }
            }
        } catch (D3DException e) {
            ring.forEach(SurfaceResource::release);
            throw e;
        }
    }

    private static PresentParameters checked(String call, PresentParameters parameters) {
        int interval = parameters.presentationInterval();
        if (interval != D3DPRESENT_INTERVAL_DEFAULT
                && interval != D3DPRESENT_INTERVAL_ONE
                && interval != D3DPRESENT_INTERVAL_IMMEDIATE) {
            boolean known = interval == D3DPRESENT_INTERVAL_TWO
                    || interval == D3DPRESENT_INTERVAL_THREE
                    || interval == D3DPRESENT_INTERVAL_FOUR;
            String fault =
                    "%s: presentationInterval 0x%X is not available; use D3DPRESENT_INTERVAL_ONE or D3DPRESENT_INTERVAL_IMMEDIATE";
            throw known ? Errors.unavailable(fault, call, interval) : Errors.invalid(fault, call, interval);
        }
        // In a window, Direct3D takes an unknown format from the desktop.
        return parameters.format() == D3DFMT_UNKNOWN ? parameters.withFormat(D3DFMT_X8R8G8B8) : parameters;
    }

    private static SwapOptions checked(String call, SwapOptions options) {
        Errors.inRange(call, "backBufferCount", options.backBufferCount(), 0, MOST);
        Errors.inRange(call, "swapEffect", options.swapEffect(), D3DSWAPEFFECT_DISCARD, D3DSWAPEFFECT_COPY);
        if (options.swapEffect() == D3DSWAPEFFECT_COPY && options.backBufferCount() > 1) {
            throw Errors.invalid(
                    "%s: backBufferCount is %d, but D3DSWAPEFFECT_COPY has one back buffer; use 1, or another effect",
                    call, options.backBufferCount());
        }
        if ((options.flags() & ~KNOWN_FLAGS) != 0) {
            throw Errors.unavailable(
                    "%s: the present flags 0x%X are not available; leave them out",
                    call, options.flags() & ~KNOWN_FLAGS);
        }
        return options.withBackBufferCount(Math.max(1, options.backBufferCount()));
    }

    static SurfaceResource surface(Context context, String call, PresentParameters parameters, int usage, int format) {
        ImageSpec spec = ImageSpec.surface(
                parameters.width(), parameters.height(), usage, format, D3DPOOL_DEFAULT, parameters.multiSampleType());
        return SurfaceResource.create(
                context, call, spec, usage == D3DUSAGE_RENDERTARGET || SurfaceResource.isLockableDepth(format), true);
    }

    public SurfaceResource color(int index) {
        return ring.get(index);
    }

    /** Returns the automatic depth surface, if one was asked for. */
    public @Nullable SurfaceResource depth() {
        return depth;
    }

    /** Moves the contents of each surface to the one before it, and those of the first to the last. */
    void rotate() {
        for (int index = 1; index < ring.size(); index++) {
            ring.get(index - 1).trade(ring.get(index));
        }
    }

    /** Returns the surface to which {@link #rotate} moves the presented frame. */
    SurfaceResource last() {
        return ring.get(ring.size() - 1);
    }

    void release() {
        ring.forEach(SurfaceResource::release);
        if (depth != null) {
            depth.release();
        }
    }
}
