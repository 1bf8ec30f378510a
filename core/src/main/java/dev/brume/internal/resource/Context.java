package dev.brume.internal.resource;

import dev.brume.Device;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.Warnings;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.state.Dirty;
import dev.brume.internal.state.Palettes;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.stream.CommandStream;
import dev.brume.internal.stream.StoragePool;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the children of one device share: its turn, its state, and its stream. */
public final class Context {
    public final Device device;
    public final StateStore state;
    public final Palettes palettes = new Palettes();
    public final Warnings warnings = new Warnings();
    public final FormatRules formats;

    /** For what cannot fail; all else goes through {@link #gpu}. */
    public final CommandStream stream;

    public final StoragePool storage;

    /** Whether a scene has begun and not ended. */
    public boolean inScene;

    private final Turn turn;
    private final Set<GpuCopy> copies = Collections.newSetFromMap(new IdentityHashMap<>());
    private byte[] scratch = {};
    private String currentCall = "create";
    private int failuresSeen;
    private boolean closed;

    public Context(Device device, CommandStream stream) {
        this.device = device;
        this.stream = stream;
        turn = new Turn(device);
        storage = new StoragePool(stream);
        formats = new FormatRules(stream.info());
        state = new StateStore(stream.info().limits().pointSize());
    }

    /** Waits until no other thread is in a call of the device or of its children. The turn guards everything. */
    public Turn turn() {
        return turn.take();
    }

    /** Begins a call that may reach the backend, whose failures then bear its name. */
    @SuppressWarnings(
            "ReferenceEquality") // Storing a reference costs the collector's barrier, and the names are constants.
    public void enter(String call) {
        if (currentCall != call) {
            currentCall = call;
        }
        requireOpen(call);
        if (failuresSeen != stream.failures()) {
            distrustUploads();
        }
    }

    /** Comes before the first call after a reported failure does anything, so that it cannot rely on a lost upload. */
    private void distrustUploads() {
        failuresSeen = stream.failures();
        copies.forEach(GpuCopy::uploadAgain);
        state.markDirty(Dirty.SAMPLERS);
    }

    /** Returns the name that {@link #enter} was given last. */
    String call() {
        return currentCall;
    }

    /** Refuses a call on a closed device. */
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

    /** Returns the stream, or throws an earlier command's failure, or refuses a lost device. */
    public CommandStream gpu() {
        stream.check(currentCall);
        return stream;
    }

    /** Creates an object of the backend's. If memory is short, first gives back what discards have left. */
    <T extends GpuObject> T create(Function<Backend, T> creation) {
        return gpu().create(currentCall, creation, storage);
    }

    void name(@Nullable GpuObject object, @Nullable String name) {
        if (object != null && name != null) {
            stream.name(currentCall, object, name);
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
        List.copyOf(copies).forEach(GpuCopy::evictIfManaged);
        storage.clear();
        state.markDirty(Dirty.SAMPLERS);
    }

    /** Forgets every object of the lost backend, and opens a new one. */
    public void recover() {
        copies.forEach(GpuCopy::forget);
        copies.clear();
        storage.clear();
        stream.reopen();
    }

    /** Returns at least {@code size} bytes for a conversion, valid until the next call. */
    byte[] scratch(long size) {
        if (size > Bytes.KEPT_SCRATCH) {
            return Bytes.allocate("converting pixels", size);
        }
        scratch = Bytes.atLeast(scratch, (int) size);
        return scratch;
    }
}
