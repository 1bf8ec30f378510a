package dev.brume.opengl;

import dev.brume.Surface;
import org.jspecify.annotations.Nullable;

/** A way into OpenGL for surfaces of one size and format. It is used inside {@link GlState#enter}. */
interface Route extends AutoCloseable {
    Plane color();

    @Nullable
    Plane depth();

    /** Returns whether it can carry more frames, which may end with a device loss. */
    boolean isUsable();

    /** Starts a frame on its way. */
    void send(Surface color, @Nullable Surface depth);

    /** Puts the newest frame that has arrived in the planes, waiting for all if asked, and returns whether they changed. */
    boolean receive(boolean wait);

    /** Notes that the commands so far read the planes. */
    default void noteRead() {}

    @Override
    void close();
}
