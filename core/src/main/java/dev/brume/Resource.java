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
}
