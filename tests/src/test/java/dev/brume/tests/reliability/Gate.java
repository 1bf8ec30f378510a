package dev.brume.tests.reliability;

import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.device.Devices;
import dev.brume.internal.key.KeyField;
import dev.brume.tests.Validation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stands between a device and the real backend, and bounds the time that a run spends compiling: a draw that needs a new
 * pipeline passes only while there is an allowance. All other calls pass, and the device does all its work for every draw.
 */
final class Gate implements BackendProvider {
    /** A software driver compiles these parts of the dynamic state into its code, too. */
    private static final List<RasterState.Part> COMPILED = List.of(
            RasterState.Part.DEPTH_FUNC,
            RasterState.Part.DEPTH_WRITE,
            RasterState.Part.FRONT_FUNC,
            RasterState.Part.FRONT_PASS);

    private final BackendProvider real = Devices.installedBackend();
    private final Set<List<Object>> known = new HashSet<>();
    private int allowance;
    private long passed;

    /** Creates a validated device behind this gate. */
    Device device() {
        // For its side effect of switching validation on.
        Validation.headless(World.SIDE, World.SIDE);
        return Devices.builder(this, World.SIDE, World.SIDE)
                .presentParameters(World.PARAMETERS)
                .noPipelineCache()
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .create();
    }

    /** Lets this many new kinds of draw pass from now on. */
    void allow(int kinds) {
        allowance = kinds;
    }

    long passed() {
        return passed;
    }

    int kinds() {
        return known.size();
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        return real.describe(options);
    }

    @Override
    public Backend open(BackendOptions options) {
        Backend backend = real.open(options);
        return (Backend) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, arguments) -> {
                    if (arguments != null && arguments[0] instanceof DrawCall call && !admits(call)) {
                        return null;
                    }
                    try {
                        return method.invoke(backend, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    private boolean admits(DrawCall call) {
        List<Object> kind = new ArrayList<>(List.of(call.key));
        // A capture has no raster state; its call still holds that of some earlier draw.
        if (!call.key.has(KeyField.CAPTURE)) {
            COMPILED.forEach(part -> kind.add(call.raster.get(part)));
        }
        for (int rest = call.samplers.mask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            kind.add(call.samplers.images[sampler].desc().format());
            kind.add(call.samplers.states[sampler]);
        }
        if (allowance > 0 && known.add(kind)) {
            allowance--;
        }
        boolean admitted = known.contains(kind);
        passed += admitted ? 1 : 0;
        return admitted;
    }

    @Override
    public boolean worksBetweenCalls() {
        return real.worksBetweenCalls();
    }
}
