package dev.brume;

/** Anything that a {@link Device} created. Closing the device closes it too. */
public interface DeviceChild extends AutoCloseable {
    /** Returns the device that created this. */
    Device getDevice();

    /**
     * Gives this up, like the last {@code Release}. It lives on while it is bound, held by a state block or in use on the
     * GPU. A second call does nothing, and neither does closing what a texture or the device owns, such as a level's
     * surface or the back buffer.
     */
    @Override
    void close();
}
