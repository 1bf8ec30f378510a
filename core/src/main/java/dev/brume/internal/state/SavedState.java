package dev.brume.internal.state;

import static dev.brume.D3D9.*;

import dev.brume.Light;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The contents of a state block: which slots, bindings and lights it covers, and their values. */
public final class SavedState {
    private final int[] slots;
    private final int[] values;
    private final int[] bindings;
    private final @Nullable Bindable[] objects;
    private final Lights.Entry[] definitions;
    private final Lights.Entry[] switches;

    /** On Windows a block that was not recorded keeps the stream offsets of its creation. */
    private boolean keepsOffsets;

    private SavedState(Recorder recorded) {
        slots = recorded.slots.stream().toArray();
        values = Arrays.stream(slots).map(slot -> recorded.values[slot]).toArray();
        bindings = recorded.bindings.stream().toArray();
        objects = new Bindable[bindings.length];
        Arrays.setAll(objects, i -> recorded.objects[bindings[i]]);
        definitions = entries(recorded.definitions);
        switches = entries(recorded.switches);
    }

    private static Lights.Entry[] entries(Lights lights) {
        return IntStream.range(0, lights.size()).mapToObj(lights::get).toArray(Lights.Entry[]::new);
    }

    /** Captures the states of a {@code D3DSBT} type. Of the lights it covers those that are defined now. */
    public static SavedState of(int type, StateStore store) {
        Recorder cover = new Recorder();
        int part = type == D3DSBT_VERTEXSTATE ? StateSpec.VERTEX : StateSpec.PIXEL;
        for (int slot = 0; slot < Slots.NUMBERED; slot++) {
            StateSpec spec = store.spec(slot);
            cover.slots.set(slot, spec != null && (type == D3DSBT_ALL || (spec.blocks() & part) != 0));
        }
        if (type == D3DSBT_ALL) {
            cover.slots.set(Slots.NUMBERED, Slots.VALUES);
            cover.bindings.set(0, Slots.LINGERING);
        } else if (type == D3DSBT_VERTEXSTATE) {
            cover.slots.set(Slots.STREAM_FREQUENCIES, Slots.VERTEX_CONSTANTS.end());
            cover.bindings.set(Slots.DECLARATION);
            cover.bindings.set(Slots.VERTEX_SHADER);
        } else {
            cover.slots.set(Slots.PIXEL_CONSTANTS.bools(), Slots.PIXEL_CONSTANTS.end());
            cover.bindings.set(Slots.PIXEL_SHADER);
        }
        for (int i = 0; type != D3DSBT_PIXELSTATE && i < store.lights().size(); i++) {
            cover.definitions.define(store.lights().get(i).index);
            cover.switches.define(store.lights().get(i).index);
        }
        cover.slots.clear(
                Slots.VERTEX_CONSTANTS.floats() + store.vertexFloats() * Slots.VECTOR, Slots.VERTEX_CONSTANTS.end());
        SavedState saved = cover.finish();
        saved.capture(store);
        saved.keepsOffsets = true;
        return saved;
    }

    public void capture(StateStore store) {
        for (int i = 0; i < slots.length; i++) {
            if (!keepsOffsets || slots[i] < Slots.STREAM_OFFSETS || slots[i] >= Slots.STREAM_STRIDES) {
                values[i] = store.get(slots[i]);
            }
        }
        for (int i = 0; i < bindings.length; i++) {
            hold(objects, i, store.bound(bindings[i]));
        }
        for (Lights.Entry saved : definitions) {
            Lights.Entry current = store.lights().find(saved.index);
            saved.light.set(current != null ? current.light : new Lights.Entry(saved.index).light);
        }
        for (Lights.Entry saved : switches) {
            Lights.Entry current = store.lights().find(saved.index);
            saved.enabled = current != null && current.enabled;
        }
    }

    public void apply(StateSink sink) {
        for (int i = 0; i < slots.length; i++) {
            sink.set(slots[i], values[i]);
        }
        for (int i = 0; i < bindings.length; i++) {
            // On Windows a block that saw no vertex layout leaves the current one.
            if (objects[i] != null || bindings[i] != Slots.DECLARATION) {
                sink.bind(bindings[i], objects[i]);
            }
        }
        for (Lights.Entry saved : definitions) {
            sink.setLight(saved.index, saved.light);
        }
        for (Lights.Entry saved : switches) {
            sink.enableLight(saved.index, saved.enabled);
        }
    }

    /** Lets go of the resources. */
    public void release() {
        for (int i = 0; i < objects.length; i++) {
            hold(objects, i, null);
        }
    }

    private static void hold(@Nullable Bindable[] holder, int index, @Nullable Bindable object) {
        Bindable before = holder[index];
        holder[index] = object;
        if (object != null) {
            object.retain();
        }
        if (before != null) {
            before.release();
        }
    }

    /** Collects what the setters are given between {@code BeginStateBlock} and {@code EndStateBlock}. */
    public static final class Recorder implements StateSink {
        private final BitSet slots = new BitSet();
        private final int[] values = new int[Slots.VALUES];
        private final BitSet bindings = new BitSet();
        private final @Nullable Bindable[] objects = new Bindable[Slots.BINDINGS];
        private final Lights definitions = new Lights();
        private final Lights switches = new Lights();

        @Override
        public void set(int slot, int value) {
            slots.set(slot);
            values[slot] = value;
        }

        @Override
        public void set(int slot, int[] source, int count) {
            slots.set(slot, slot + count);
            System.arraycopy(source, 0, values, slot, count);
        }

        @Override
        public void set(int slot, float[] source, int count) {
            for (int i = 0; i < count; i++) {
                set(slot + i, Float.floatToRawIntBits(source[i]));
            }
        }

        @Override
        public void bind(int binding, @Nullable Bindable object) {
            bindings.set(binding);
            hold(objects, binding, object);
        }

        @Override
        public void setLight(int index, Light light) {
            definitions.define(index).light.set(light);
        }

        @Override
        public void enableLight(int index, boolean enable) {
            switches.define(index).enabled = enable;
        }

        /** Returns the block, which takes over the references. Call once. */
        public SavedState finish() {
            return new SavedState(this);
        }
    }
}
