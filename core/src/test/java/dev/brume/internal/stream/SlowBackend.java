package dev.brume.internal.stream;

import dev.brume.PipelineMode;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.PipelineCounts;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** A backend that does only what a test tells it to, and that can be kept from getting on. */
final class SlowBackend implements BackendProvider {
    /** The threads that have called it. */
    final Set<Thread> callers = ConcurrentHashMap.newKeySet();

    /** Gets the name and the arguments of each call. */
    volatile BiConsumer<String, Object[]> onCall = (name, arguments) -> {};

    /** What it says of its GPU. It never has a pipeline ready. */
    volatile boolean idle = true;

    private final boolean threaded;
    private volatile CompletableFuture<Void> permission = CompletableFuture.completedFuture(null);

    SlowBackend(boolean threaded) {
        this.threaded = threaded;
    }

    CommandStream stream() {
        return new CommandStream(this, new BackendOptions(null, PipelineMode.DETERMINISTIC, null, List.of(), null));
    }

    /** Makes every call wait until {@link #resume}. */
    void stall() {
        permission = new CompletableFuture<>();
    }

    void resume() {
        permission.complete(null);
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Backend open(BackendOptions options) {
        return (Backend) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, arguments) -> {
                    callers.add(Thread.currentThread());
                    permission.join();
                    onCall.accept(method.getName(), arguments);
                    return switch (method.getName()) {
                        case "pipelineCounts" -> new PipelineCounts(0, 0, 0, 0);
                        case "mark" -> 0L;
                        case "isFinished" -> true;
                        case "isIdle" -> idle;
                        case "drawsAtOnce" -> false;
                        default -> null;
                    };
                });
    }

    @Override
    public boolean worksBetweenCalls() {
        return threaded;
    }
}
