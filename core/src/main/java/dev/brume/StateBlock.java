package dev.brume;

/** Saved values for a fixed set of states. It keeps the resources that it names alive. */
public interface StateBlock extends DeviceChild {
    /** Replaces the saved values with the device's current ones. */
    void capture();

    /** Sets the saved values on the device. */
    void apply();
}
