package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.PipelineCounts;
import java.util.function.Function;

/** Holds a device's backend across losses. It does not refer to the device, so it can clean up after a forgotten one. */
public final class BackendLink {
    private final BackendProvider provider;
    private final BackendOptions options;
    private LossWatch backend;
    private final GpuInfo info;
    private PipelineCounts earlier = new PipelineCounts(0, 0, 0, 0);
    private boolean open = true;

    public BackendLink(BackendProvider provider, BackendOptions options) {
        this.provider = provider;
        this.options = options;
        backend = new LossWatch(provider.open(options));
        info = backend.info();
    }

    GpuInfo info() {
        return info;
    }

    /** Returns the counts of all backends so far. */
    public PipelineCounts pipelineCounts() {
        if (!open) {
            return earlier;
        }
        PipelineCounts now = backend.pipelineCounts();
        return new PipelineCounts(
                earlier.hits() + now.hits(),
                earlier.misses() + now.misses(),
                earlier.compiled() + now.compiled(),
                earlier.compileNanos() + now.compileNanos());
    }

    /** Runs an action on the backend itself, for code that knows its class. */
    public <T> T unwrapped(Function<Backend, T> action) {
        return backend.unwrapped(action);
    }

    public boolean isLost() {
        return !open || backend.isLost();
    }

    Backend usable(String call) {
        if (isLost()) {
            throw new D3DException(
                    D3DERR_DEVICELOST, call + ": the device is lost; call reset, and draw render targets again");
        }
        return backend;
    }

    void release(GpuObject object) {
        if (!isLost()) {
            backend.release(object);
        }
    }

    void reopen() {
        close();
        // The loading screen that the progress callback drew is long gone.
        backend = new LossWatch(provider.open(new BackendOptions(
                options.gpu(), options.pipelineMode(), options.cacheFolder(), options.shippedKeyLists(), null)));
        open = true;
    }

    public void close() {
        if (open) {
            earlier = pipelineCounts();
            open = false;
            backend.close();
        }
    }
}
