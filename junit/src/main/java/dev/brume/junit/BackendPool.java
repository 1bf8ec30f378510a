package dev.brume.junit;

import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.vulkan.internal.HeadlessProvider;
import dev.brume.vulkan.internal.context.Loader;
import dev.brume.vulkan.internal.context.Switches;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * The backends that no test is using. Opening one and compiling its pipelines is what a device costs, and all that a
 * program can set lives in the device in front of it; so backends are reused, and devices never are. Thread-safe.
 */
final class BackendPool implements Owned {
    private static final int MOST_SHOWN = 10;

    private final Deque<Entry> idle = new ConcurrentLinkedDeque<>();

    /** All that a backend was opened with. */
    record Kind(BackendOptions options, Switches switches, boolean validated) {
        static Kind of(BackendOptions options) {
            return new Kind(options, Switches.read(), Setting.VALIDATE.isOn(true));
        }
    }

    /** A backend, and where its validation messages arrive. */
    record Entry(Kind kind, Backend backend, Queue<String> findings) {}

    /** Removes and returns an idle backend of this kind, or opens one. */
    Entry take(Kind kind) {
        return List.copyOf(idle).stream()
                .filter(entry -> entry.kind.equals(kind) && idle.remove(entry))
                .findFirst()
                .orElseGet(() -> open(kind, new ConcurrentLinkedQueue<>()));
    }

    static Entry open(Kind kind, Queue<String> findings) {
        try {
            return new Entry(
                    kind, new HeadlessProvider(kind.validated ? findings::add : null).open(kind.options), findings);
        } catch (D3DException e) {
            if (!Loader.lacksDriver(e)) {
                throw e;
            }
            if (Setting.SKIP.isOn(false)) {
                throw new TestAbortedException(e.getMessage(), e);
            }
            throw new AssertionFailedError(
                    e.getMessage() + ". To skip such tests instead, " + Setting.SKIP.howToTurnOn(), e);
        }
    }

    void giveBack(Entry entry) {
        idle.addFirst(entry);
    }

    @Override
    public void close() {
        List<String> findings = new ArrayList<>();
        for (Entry entry = idle.poll(); entry != null; entry = idle.poll()) {
            entry.backend.close();
            findings.addAll(entry.findings);
        }
        assertNone(findings);
    }

    static void assertNone(Collection<String> findings) {
        if (!findings.isEmpty()) {
            throw new AssertionFailedError("The Vulkan validation layer gave %d message(s). %s=false turns it off.%n%s"
                    .formatted(
                            findings.size(),
                            Setting.VALIDATE.property(),
                            String.join(
                                    System.lineSeparator(),
                                    findings.stream()
                                            .distinct()
                                            .limit(MOST_SHOWN)
                                            .toList())));
        }
    }
}
