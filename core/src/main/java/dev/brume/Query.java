package dev.brume;

/** A question to the GPU that is answered later. */
public interface Query extends DeviceChild {
    /** Returns the {@code D3DQUERYTYPE}. */
    int getType();

    /** Marks the start ({@code D3DISSUE_BEGIN}) or end ({@code D3DISSUE_END}) of what is measured. A type that measures no span ignores the start. */
    void issue(int flags);

    /**
     * Returns whether the answer has arrived, as {@code GetData} does with {@code S_OK}. Never waits.
     *
     * @param flags {@code D3DGETDATA_FLUSH} to hand pending work to the GPU, without which a polling loop may not end
     */
    boolean isDone(int flags);

    /**
     * Waits for the answer and returns it: 1 for an event, the samples that passed for occlusion, ticks for a timestamp,
     * ticks a second for its frequency, and 0 for "not disjoint".
     */
    long getData();
}
