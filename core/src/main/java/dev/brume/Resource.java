package dev.brume;

/** A buffer, texture or surface. */
public interface Resource extends DeviceChild {
    /** Returns the {@code D3DRTYPE}. */
    int getType();

    /** Returns the {@code D3DUSAGE} bits. */
    int usage();

    /** Returns the {@code D3DPOOL}. */
    int pool();

    /** Returns the {@code D3DFMT}. */
    int format();

    /** Names this in graphics debuggers such as RenderDoc. */
    void setName(String name);

    /** Uploads now what the next draw would have had to. */
    void preLoad();

    /**
     * Sets the priority of a managed buffer or texture, and returns the one before. Surfaces and other pools keep 0.
     * Brume evicts nothing by itself, so the value is only stored.
     */
    int setPriority(int priority);

    /** Returns the value of {@link #setPriority}. */
    int getPriority();
}
