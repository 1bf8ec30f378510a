package dev.brume.internal.resource;

import dev.brume.Device;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Palettes;
import dev.brume.internal.state.StateStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the children of one device share: its state, and the way to its backend. */
public final class Context {
    private static final System.Logger LOG = System.getLogger("dev.brume");
    private static final int MAX_WARNINGS = 1000;

    /** The draws that the device holds back to merge them. */
    public interface HeldDraws {
        boolean isEmpty();

        /** Hands them to the backend. They are gone afterwards, even if that fails. */
        void flush();
    }

    /** The device, which is also the monitor that guards everything. */
    public final Device device;

    public final StateStore state;
    public final Palettes palettes = new Palettes();
    public final FormatRules formats;

    private final BackendLink link;
    private final Set<GpuCopy> copies = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<GpuObject> releases = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private @Nullable HeldDraws held;
    private byte[] scratch = {};
    private String currentCall = "create";
    private boolean closed;

    public Context(Device device, BackendLink link) {
        this.device = device;
        this.link = link;
        GpuInfo info = link.info();
        formats = new FormatRules(info);
        state = new StateStore(info.limits().pointSize());
    }

    public void holdDrawsIn(HeldDraws draws) {
        held = draws;
    }

    /** Begins a call that may reach the backend, whose failures then bear its name. */
    public void enter(String call) {
        currentCall = call;
        requireOpen(call);
    }

    /** Refuses a call on a closed device. A setter needs no more, and so saves the collector's write barrier. */
    public void requireOpen(String call) {
        if (closed) {
            throw Errors.invalid("%s: the device is closed; create a new one", call);
        }
    }

    public boolean isClosed() {
        return closed;
    }

    public void markClosed() {
        closed = true;
        copies.clear();
    }

    /** Returns the backend, once the held draws have reached it, so that whatever is done next comes after them. */
    public Backend gpu() {
        flush();
        return link.usable(currentCall);
    }

    /** Returns the backend without handing it the held draws. */
    public Backend gpuOutOfOrder() {
        return link.usable(currentCall);
    }

    /** Hands the held draws to the backend. */
    public void flush() {
        if (held != null && !held.isEmpty()) {
            held.flush();
        }
        while (!releases.isEmpty()) {
            link.release(releases.remove(releases.size() - 1));
        }
    }

    /** Frees a GPU object, once no held draw can refer to it. Never fails. */
    void release(@Nullable GpuObject object) {
        if (object == null) {
            return;
        }
        if (held == null || held.isEmpty()) {
            link.release(object);
        } else {
            releases.add(object);
        }
    }

    void track(GpuCopy copy) {
        copies.add(copy);
    }

    void untrack(GpuCopy copy) {
        copies.remove(copy);
    }

    /** Drops the GPU's copies of managed resources. */
    public void evictManaged() {
        flush();
        List.copyOf(copies).forEach(GpuCopy::evictIfManaged);
        state.markDirty(Dirty.SAMPLERS);
    }

    /** Forgets every object of the lost backend, and opens a new one. */
    public void recover() {
        releases.clear();
        copies.forEach(GpuCopy::forget);
        copies.clear();
        link.reopen();
    }

    /** Returns at least {@code size} bytes for a conversion, valid until the next call. */
    byte[] scratch(long size) {
        if (size > Bytes.KEPT_SCRATCH) {
            return Bytes.allocate("converting pixels", size);
        }
        scratch = Bytes.atLeast(scratch, (int) size);
        return scratch;
    }

    /** Logs something that Direct3D tolerates but that has no effect, once for each topic. */
    public void warnOnce(String topic, String message) {
        if (warned.size() < MAX_WARNINGS && warned.add(topic)) {
            LOG.log(System.Logger.Level.WARNING, message);
        }
    }

    /** Returns whether a topic has been logged, so that a caller can skip building its message. */
    public boolean hasWarned(String topic) {
        return warned.contains(topic);
    }
}
