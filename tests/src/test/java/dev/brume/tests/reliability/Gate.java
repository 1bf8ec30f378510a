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
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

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
    private final Set<List<Object>> known = ConcurrentHashMap.newKeySet();
    private final AtomicInteger allowance = new AtomicInteger();
    private final AtomicLong passed = new AtomicLong();
    private final AtomicLong passedOnEncoder = new AtomicLong();

    /** Creates a validated device behind this gate. */
    Device device() {
        return deviceOf(this);
    }

    /** The same without an encoder thread, as a host engine gets it. The two kinds must not draw at one time. */
    Device deviceWithoutThread() {
        return deviceOf(new BackendProvider() {
            @Override
            public GpuInfo describe(BackendOptions options) {
                return Gate.this.describe(options);
            }

            @Override
            public Backend open(BackendOptions options) {
                return Gate.this.open(options);
            }
        });
    }

    private static Device deviceOf(BackendProvider provider) {
        // For its side effect of switching validation on.
        Validation.headless(World.SIDE, World.SIDE);
        return Devices.builder(provider, World.SIDE, World.SIDE)
                .presentParameters(World.PARAMETERS)
                .noPipelineCache()
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .create();
    }

    /** Lets this many new kinds of draw pass from now on. */
    void allow(int kinds) {
        allowance.set(kinds);
    }

    long passed() {
        return passed.get();
    }

    /** Returns how many of those an encoder thread ran; a call that needs an answer runs the rest. */
    long passedOnEncoder() {
        return passedOnEncoder.get();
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
        if (allowance.get() > 0 && known.add(kind)) {
            allowance.decrementAndGet();
        }
        boolean admitted = known.contains(kind);
        if (admitted) {
            passed.incrementAndGet();
            passedOnEncoder.addAndGet(Thread.currentThread().getName().equals("brume-encoder") ? 1 : 0);
        }
        return admitted;
    }

    @Override
    public boolean worksBetweenCalls() {
        return real.worksBetweenCalls();
    }
}
