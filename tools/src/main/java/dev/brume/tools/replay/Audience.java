package dev.brume.tools.replay;

import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.tools.trace.Call;

/** Hears what happens in a replay, on the player's thread. */
public interface Audience {
    /** A draw is about to be played, with its state set. */
    default void drawing(Call call, Device device) {}

    /** A frame is finished, and lies in {@code backBuffer}. */
    void presenting(Device device, Surface backBuffer);

    /** A call was played, but may not give quite what it gave when it was recorded. */
    default void note(Call call, String difference) {}
}
