package dev.brume.vulkan.internal.frame;

import dev.brume.internal.backend.ImageDesc;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the {@link Planner} knows of one buffer or image. */
public final class History {
    /** The number of the last pass that used it, or 0. */
    long lastPass;

    /** That pass and the slot there, if it was an attachment and nothing was uploaded to it since. */
    @Nullable
    Pass attachedTo;

    int slot;

    /** The number of the last pass that it had uploads before, or 0; and for each layer, the levels that those wrote. */
    long lastUploads;

    final int[] uploadedLevels;

    /** Whether the program has let go of the contents since they were last drawn to. */
    boolean discarded;

    /** Whether it has drawn on discarded contents all the same. Desktop drivers keep them, and so from now on does Brume. */
    boolean outlivesDiscards;

    /** For each layer, the levels that were never written, and so must be zeroed before they are read. */
    private final int[] blankLevels;

    private int blankCount;

    private History(int layers, int blank) {
        uploadedLevels = new int[layers];
        blankLevels = new int[layers];
        Arrays.fill(blankLevels, (1 << blank) - 1);
        blankCount = layers * blank;
    }

    /** Returns the history of a buffer, or of one level of an image that someone else owns. */
    public static History ofUnknownContents() {
        return new History(1, 0);
    }

    /** Returns the history of a new image, which is to read as zeros. */
    public static History ofNewImage(ImageDesc desc) {
        return new History(desc.layers(), desc.levels());
    }

    /** Returns whether any plan has used it. */
    public boolean wasPlanned() {
        return lastPass != 0 || lastUploads != 0;
    }

    boolean hasBlanks() {
        return blankCount > 0;
    }

    /** Notes that a level is written now, and returns whether it was blank. */
    public boolean fill(int layer, int level) {
        boolean blank = (blankLevels[layer] >> level & 1) != 0;
        blankLevels[layer] &= ~(1 << level);
        blankCount -= blank ? 1 : 0;
        return blank;
    }
}
