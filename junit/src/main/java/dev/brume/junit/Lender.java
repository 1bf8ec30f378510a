package dev.brume.junit;

import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.vulkan.internal.HeadlessProvider;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Lends one device its backend, and another after each loss, and gathers their validation messages. */
final class Lender implements BackendProvider {
    private final BackendPool pool;
    private final boolean cold;
    private final Queue<String> findings = new ConcurrentLinkedQueue<>();

    Lender(BackendPool pool, boolean cold) {
        this.pool = pool;
        this.cold = cold;
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        return new HeadlessProvider().describe(options);
    }

    @Override
    public Backend open(BackendOptions options) {
        BackendPool.Kind kind = BackendPool.Kind.of(options);
        if (cold) {
            return BackendPool.open(kind, findings).backend();
        }
        Loan loan = new Loan(pool.take(kind));
        return (Backend) Proxy.newProxyInstance(Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, loan);
    }

    /** Fails if a backend that has been given back had a validation message. */
    void assertSilent() {
        BackendPool.assertNone(findings);
    }

    /** Forwards the device's calls, which never overlap, and undoes them in place of closing the backend. */
    private final class Loan implements InvocationHandler {
        private final BackendPool.Entry entry;
        private final Backend backend;
        private final PipelineCounts before;
        private final Set<GpuObject> created = Collections.newSetFromMap(new IdentityHashMap<>());
        private boolean reusable = true;
        private boolean ended;

        Loan(BackendPool.Entry entry) {
            this.entry = entry;
            backend = entry.backend();
            before = backend.pipelineCounts();
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
            if (ended) {
                // The backend may be another test's by now. A closed device only ever releases or closes again.
                return null;
            }
            switch (method.getName()) {
                case "close" -> {
                    end();
                    return null;
                }
                case "pipelineCounts" -> {
                    return countsSinceLent();
                }
                // What is done to the backend directly cannot be undone.
                case "itself" -> reusable = false;
                case "release" -> created.remove(arguments == null ? null : arguments[0]);
                default -> {}
            }
            try {
                Object result = method.invoke(backend, arguments);
                if (result instanceof GpuObject object) {
                    created.add(object);
                }
                return result;
            } catch (InvocationTargetException e) {
                reusable = false;
                throw e.getCause();
            }
        }

        private PipelineCounts countsSinceLent() {
            PipelineCounts now = backend.pipelineCounts();
            return new PipelineCounts(
                    now.hits() - before.hits(),
                    now.misses() - before.misses(),
                    now.compiled() - before.compiled(),
                    now.compileNanos() - before.compileNanos());
        }

        private void end() {
            ended = true;
            if (reusable && tidy() && entry.findings().isEmpty()) {
                pool.giveBack(entry);
            } else {
                backend.close();
                findings.addAll(entry.findings());
            }
        }

        /** Frees what the device left, and waits, so that every message about its work has arrived. */
        private boolean tidy() {
            try {
                created.forEach(backend::release);
                backend.await(backend.mark());
                return true;
            } catch (D3DException e) {
                return false;
            }
        }
    }
}
