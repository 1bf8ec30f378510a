package dev.brume.internal.device;

import dev.brume.DeviceChild;
import dev.brume.internal.Turn;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.Context;
import dev.brume.internal.state.SavedState;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateSink;
import dev.brume.internal.state.StateStore;
import org.jspecify.annotations.Nullable;

/** What all setters and getters share: where a setter writes now, and how a program's numbers become slots. */
final class Setters {
    /** The slot of a state that Direct3D lacks. It does not check a setter's numbers, and programs rely on that. */
    static final int NOWHERE = -1;

    private final Context context;
    private final StateStore state;
    private final int[] values;
    private SavedState.@Nullable Recorder recorder;

    /** Whether setters write to the state of an open device. */
    private boolean direct = true;

    Setters(Context context) {
        this.context = context;
        state = context.state;
        values = state.values();
    }

    /** Returns the device's state, or the block that is being recorded. */
    StateSink sink() {
        SavedState.Recorder block = recorder;
        return block != null ? block : state;
    }

    SavedState.@Nullable Recorder recorder() {
        return recorder;
    }

    void recordInto(SavedState.@Nullable Recorder block) {
        recorder = block;
        direct = block == null;
    }

    /** Makes every setter take the turn, and so find that the device is closed. */
    void close() {
        direct = false;
    }

    /**
     * Returns whether setting a slot to this value would do nothing. This needs no turn: if another thread is changing the
     * slot, the caller's turn counts as having come at the moment of this look.
     */
    boolean holds(int slot, int value) {
        return values[slot] == value && direct;
    }

    /** The same for a binding. What is bound is alive, and is this device's. */
    boolean isBound(int binding, @Nullable Object object) {
        return state.bound(binding) == object && direct;
    }

    /** Takes the turn, unless there is nothing to do, and sets a binding. */
    void bind(String call, int binding, String name, @Nullable DeviceChild child, Class<? extends Child> type) {
        if (!isBound(binding, child)) {
            try (Turn turn = context.turn()) {
                context.requireOpen(call);
                sink().bind(binding, Child.ownOrNull(context, call, name, child, type));
            }
        }
    }

    /** Takes the turn, and returns what is bound. */
    <T> @Nullable T bound(String call, int binding, Class<T> type) {
        try (Turn turn = context.turn()) {
            context.requireOpen(call);
            return type.cast(state.bound(binding));
        }
    }

    /** Returns the index of a sampler as the API numbers it, or {@link #NOWHERE}. */
    int samplerIndex(String call, int sampler) {
        context.requireOpen(call);
        int index = Slots.samplerIndex(sampler);
        return index >= 0 ? index : nowhere(call, "sampler", sampler, "0 to 15, or D3DVERTEXTEXTURESAMPLER0 to 3");
    }

    /** Logs a call's first number that names nothing. A program's loop may pass many, in every frame. */
    int nowhere(String call, String name, int number, String expected) {
        if (context.warnings.isNew(call)) {
            context.warnings.once(
                    call,
                    call + ": " + name + " " + number + " does not exist, so the call has no effect; use " + expected);
        }
        return NOWHERE;
    }
}
