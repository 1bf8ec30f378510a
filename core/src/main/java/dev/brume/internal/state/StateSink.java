package dev.brume.internal.state;

import dev.brume.Light;
import org.jspecify.annotations.Nullable;

/** Where setters write: the device's state, or a state block that is being recorded. Arguments are already checked. */
public interface StateSink {
    /** Sets one of the {@link Slots}. */
    void set(int slot, int value);

    /** Sets consecutive slots of one piece of state, such as a matrix. */
    void set(int slot, int[] source, int count);

    /** The same, with the bits of floats. */
    void set(int slot, float[] source, int count);

    /** Sets a binding. */
    void bind(int binding, @Nullable Bindable object);

    /** Defines a light. */
    void setLight(int index, Light light);

    /** Switches a light. */
    void enableLight(int index, boolean enable);
}
