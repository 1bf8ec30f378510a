package dev.brume.vulkan.internal.frame;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The uploads before one render pass, and what the pass does with its targets. The {@link Planner} owns and reuses it. */
public final class Pass {
    /** The slot of the depth; the colour targets have those before it. */
    public static final int DEPTH = PipelineKey.TARGETS;

    /** The slot of the stencil, which is the depth's attachment with operations of its own. */
    public static final int STENCIL = DEPTH + 1;

    static final int SLOTS = STENCIL + 1;

    public final List<Upload> uploads = new ArrayList<>();
    public final Targets targets = new Targets();

    /** The images that its draws sample. */
    public final List<GpuImage> sampled = new ArrayList<>();

    /** The backend's own number for the commands inside the pass, or -1 if it only clears. */
    public int commands;

    /** Whether its draws sample the depth attachment, and so nothing in it writes to that. */
    public boolean samplesDepth;

    long number;
    boolean writesDepth;

    /** The slots that it clears as it begins, and those that it does not store, as masks. */
    int cleared;

    int unstored;

    /** A {@code D3DCOLOR}, the bits of a depth, or a stencil value. */
    final int[] clearValues = new int[SLOTS];

    /** For each attachment, the pass whose results it takes up with nothing in between, and the slot there. */
    final @Nullable Pass[] previous = new Pass[SLOTS];

    final int[] previousSlots = new int[SLOTS];

    /** Whether the depth that it begins with was discarded. */
    boolean followsDiscard;

    Pass() {}

    void reset(long newNumber) {
        number = newNumber;
        uploads.clear();
        sampled.clear();
        Arrays.fill(targets.colors, null);
        targets.depth = null;
        Arrays.fill(previous, null);
        commands = -1;
        samplesDepth = false;
        writesDepth = false;
        followsDiscard = false;
        cleared = 0;
        unstored = 0;
    }

    /** Returns whether there is anything to do but the uploads. */
    public boolean renders() {
        return commands >= 0 || cleared != 0;
    }

    public @Nullable Attachment attachment(int slot) {
        return slot < DEPTH ? targets.colors[slot] : targets.depth;
    }

    public boolean clears(int slot) {
        return (cleared >> slot & 1) != 0;
    }

    public int clearValue(int slot) {
        return clearValues[slot];
    }

    public boolean stores(int slot) {
        return (unstored >> slot & 1) == 0;
    }

    public boolean isSrgb(int slot) {
        return (targets.srgbMask >> slot & 1) != 0;
    }

    void clear(int slot, int value) {
        cleared |= 1 << slot;
        clearValues[slot] = value;
        writesDepth |= slot >= DEPTH;
    }

    /** Returns whether the pass's area is the whole of an attachment. */
    boolean covers(Attachment attachment) {
        ImageDesc desc = attachment.image().desc();
        return targets.width == desc.width(attachment.level()) && targets.height == desc.height(attachment.level());
    }

    void detach(int slot) {
        if (slot < DEPTH) {
            targets.colors[slot] = null;
        } else {
            targets.depth = null;
        }
        cleared &= ~(1 << slot);
        previous[slot] = null;
    }
}
