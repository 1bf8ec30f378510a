package dev.brume.internal.stream;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.PipelineCounts;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A device's backend across losses, and the failure that no call has reported yet. */
final class BackendLink {
    final GpuInfo info;

    private final BackendProvider provider;
    private final BackendOptions options;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private Backend backend;
    private PipelineCounts earlier = new PipelineCounts(0, 0, 0, 0);
    private boolean open = true;
    private volatile boolean lost;

    BackendLink(BackendProvider provider, BackendOptions options) {
        this.provider = provider;
        this.options = options;
        backend = provider.open(options);
        info = backend.info();
    }

    Backend backend() {
        return backend;
    }

    /** Returns whether the backend reported a loss, or is closed. */
    boolean isLost() {
        return lost;
    }

    /** Remembers a loss, and returns the failure. */
    <T extends Throwable> T watch(T thrown) {
        if (thrown instanceof D3DException refusal && refusal.code() == D3DERR_DEVICELOST) {
            lost = true;
        }
        return thrown;
    }

    /** Keeps the first failure, or a loss, which matters more. */
    void noteFailure(Throwable thrown) {
        if (thrown instanceof D3DException refusal && refusal.code() == D3DERR_DEVICELOST) {
            failure.set(thrown);
            lost = true;
        } else {
            failure.compareAndSet(null, thrown);
        }
    }

    @Nullable
    Throwable takeFailure() {
        return failure.get() == null ? null : failure.getAndSet(null);
    }

    /** Returns the counts of all backends so far. */
    PipelineCounts pipelineCounts() {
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

    void reopen() {
        close();
        // The loading screen that the progress callback drew is long gone.
        backend = provider.open(new BackendOptions(
                options.gpu(), options.pipelineMode(), options.cacheFolder(), options.shippedKeyLists(), null));
        open = true;
        lost = false;
    }

    void close() {
        if (open) {
            earlier = pipelineCounts();
            open = false;
            lost = true;
            backend.close();
        }
    }

    /** Returns whether there is a loss or a failure to report. */
    boolean isTroubled() {
        return lost || failure.get() != null;
    }
}
