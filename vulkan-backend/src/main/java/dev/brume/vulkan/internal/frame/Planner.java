package dev.brume.vulkan.internal.frame;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.Targets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a list of {@link Pass}es from draws, clears and uploads in the order of their calls. All passes but the last are
 * closed or open; the last has not begun, and holds the uploads that must come after the open one. It allocates nothing
 * once it has seen a plan as long. Belongs to the backend's calling thread.
 */
public final class Planner {
    private final List<Pass> passes = new ArrayList<>(List.of(new Pass()));
    private final List<Upload> uploads = new ArrayList<>();
    private int begun;
    private int uploadCount;
    private @Nullable Pass open;

    /** Passes are numbered across plans, so that a {@link History} need not be told when a plan ends. */
    private long firstNumber = 1;

    public Planner() {
        passes.get(0).reset(firstNumber);
    }

    /** Returns the open pass if a draw or a clear like this can join it. */
    public @Nullable Pass joinable(Targets targets, boolean samplesDepth, boolean writesDepth) {
        Pass pass = open;
        if (pass == null
                || (samplesDepth && pass.writesDepth)
                || (writesDepth && pass.samplesDepth)
                || !pass.targets.sameAs(targets)) {
            return null;
        }
        pass.samplesDepth |= samplesDepth;
        pass.writesDepth |= writesDepth;
        return pass;
    }

    /** Closes the open pass, and begins one. */
    public Pass begin(Targets targets, boolean samplesDepth, boolean writesDepth) {
        Pass pass = passes.get(begun);
        if (begun + 1 == passes.size()) {
            passes.add(new Pass());
        }
        passes.get(++begun).reset(pass.number + 1);
        open = pass;
        pass.targets.set(targets);
        pass.samplesDepth = samplesDepth;
        pass.writesDepth = writesDepth;
        for (int slot = 0; slot <= Pass.DEPTH; slot++) {
            Attachment attachment = pass.attachment(slot);
            if (attachment != null) {
                attach(pass, slot, attachment);
            }
        }
        return pass;
    }

    private void attach(Pass pass, int slot, Attachment attachment) {
        History history = historyOf(attachment.image());
        boolean mayClear = slot < Pass.DEPTH || !pass.samplesDepth;
        Pass last = lastAttached(history);
        if (history.fill(attachment.layer(), attachment.level())) {
            if (mayClear && pass.covers(attachment)) {
                for (int part = slot; part <= lastPart(slot); part++) {
                    pass.clear(part, 0);
                }
            } else {
                zero(pass, attachment.image(), attachment.layer(), attachment.level());
            }
        } else if (last != null && Attachment.same(last.attachment(history.slot), attachment)) {
            boolean alike = last.targets.width == pass.targets.width
                    && last.targets.height == pass.targets.height
                    && last.isSrgb(history.slot) == pass.isSrgb(slot);
            takeUp(pass, slot, last, history.slot, last.commands < 0 && alike && mayClear);
        }
        pass.followsDiscard |= history.discarded;
        history.discarded = false;
        history.lastPass = pass.number;
        history.attachedTo = pass;
        history.slot = slot;
    }

    /** Links an attachment to the last pass that had it, or if that pass only clears, takes the attachment from it. */
    private static void takeUp(Pass pass, int slot, Pass last, int lastSlot, boolean takesClear) {
        for (int part = slot, from = lastSlot; part <= lastPart(slot); part++, from++) {
            pass.previous[part] = takesClear ? last.previous[from] : last;
            pass.previousSlots[part] = takesClear ? last.previousSlots[from] : from;
            if (takesClear) {
                if (last.clears(from)) {
                    pass.clear(part, last.clearValue(from));
                }
                last.detach(from);
            }
        }
    }

    private static int lastPart(int slot) {
        return slot == Pass.DEPTH ? Pass.STENCIL : slot;
    }

    private @Nullable Pass lastAttached(History history) {
        return history.lastPass >= firstNumber ? history.attachedTo : null;
    }

    /** Makes a clear of all of the open pass's area part of how that begins. Returns false if it has commands already. */
    public boolean clearAtStart(int flags, int argb, float z, int stencil) {
        Pass pass = Objects.requireNonNull(open);
        if (pass.commands >= 0) {
            return false;
        }
        for (int slot = 0; slot < Pass.DEPTH && (flags & D3DCLEAR_TARGET) != 0; slot++) {
            if (pass.targets.colors[slot] != null) {
                pass.clear(slot, argb);
            }
        }
        if ((flags & D3DCLEAR_ZBUFFER) != 0) {
            pass.clear(Pass.DEPTH, Float.floatToRawIntBits(z));
        }
        if ((flags & D3DCLEAR_STENCIL) != 0) {
            pass.clear(Pass.STENCIL, stencil);
        }
        return true;
    }

    /** Notes that the open pass reads vertices or indices from a buffer. */
    public void read(History buffer) {
        buffer.lastPass = firstNumber + begun - 1;
    }

    /** Notes that the open pass samples an image. */
    public void sample(GpuImage image, History history) {
        Pass pass = Objects.requireNonNull(open);
        if (history.hasBlanks()) {
            zeroBlanks(pass, image, history);
        }
        if (history.lastPass != pass.number) {
            history.lastPass = pass.number;
            history.attachedTo = null;
            pass.sampled.add(image);
        }
    }

    private void zeroBlanks(Pass pass, GpuImage image, History history) {
        for (int layer = 0; layer < image.desc().layers(); layer++) {
            for (int level = 0; level < image.desc().levels(); level++) {
                if (history.fill(layer, level)) {
                    zero(pass, image, layer, level);
                }
            }
        }
    }

    /** No pass has touched a blank level, so it can be zeroed even before one that uses the others. */
    private void zero(Pass latest, GpuImage image, int layer, int level) {
        History history = historyOf(image);
        add(history.lastPass < firstNumber ? passes.get(0) : latest, history, layer, level)
                .region
                .setLevel(image, layer, level);
    }

    /** Plans a copy from {@code source} to a part of a buffer. */
    public void upload(GpuBuffer buffer, int offset, int size, GpuBuffer source, int sourceOffset) {
        History history = historyOf(buffer);
        Upload upload = add(placeFor(history), history, 0, 0);
        upload.buffer = buffer;
        upload.offset = offset;
        upload.size = size;
        upload.source = source;
        upload.sourceOffset = sourceOffset;
    }

    /** Plans a copy from {@code source} to a region, or to its depth. */
    public void upload(ImageRegion region, GpuBuffer source, int sourceOffset) {
        History history = historyOf(region.image());
        Pass pass = placeFor(history);
        if (history.fill(region.layer(), region.level())
                && (!region.isWhole() || region.image().desc().format().hasStencil())) {
            zero(pass, region.image(), region.layer(), region.level());
        }
        Upload upload = add(pass, history, region.layer(), region.level());
        upload.region.set(region);
        upload.source = source;
        upload.sourceOffset = sourceOffset;
        history.attachedTo = null;
    }

    /** Returns the pass that an upload goes before: the first, the open one, or one that does not begin until it is needed. */
    private Pass placeFor(History history) {
        if (history.lastPass < firstNumber) {
            return passes.get(0);
        }
        if (open != null && history.lastPass < open.number) {
            return open;
        }
        open = null;
        return passes.get(begun);
    }

    private Upload add(Pass pass, History history, int layer, int level) {
        if (uploadCount == uploads.size()) {
            uploads.add(new Upload());
        }
        Upload upload = uploads.get(uploadCount++);
        upload.buffer = null;
        upload.source = null;
        upload.isFirst = history.lastUploads != pass.number;
        if (upload.isFirst) {
            history.lastUploads = pass.number;
            Arrays.fill(history.uploadedLevels, 0);
        }
        upload.overwrites = (history.uploadedLevels[layer] >> level & 1) != 0;
        history.uploadedLevels[layer] |= 1 << level;
        pass.uploads.add(upload);
        return upload;
    }

    /** Notes that the program has let go of what a depth image holds. */
    public void discard(GpuImage image) {
        History history = historyOf(image);
        Pass last = lastAttached(history);
        if (last != null && !history.outlivesDiscards) {
            last.unstored |= 1 << Pass.DEPTH | 1 << Pass.STENCIL;
            history.discarded = true;
            // Later draws must not join a pass that does not store them.
            open = last == open ? null : open;
        }
    }

    /** Settles what each pass stores, and returns the number of passes. {@link #clear} must follow. */
    public int finish() {
        for (int index = 0; index < begun; index++) {
            Pass pass = passes.get(index);
            for (int slot = 0; slot < Pass.SLOTS; slot++) {
                Pass previous = pass.previous[slot];
                if (previous != null) {
                    boolean overwritten =
                            pass.clears(slot) && pass.covers(Objects.requireNonNull(pass.attachment(slot)));
                    int bit = 1 << pass.previousSlots[slot];
                    previous.unstored = overwritten ? previous.unstored | bit : previous.unstored & ~bit;
                }
            }
            Attachment depth = pass.targets.depth;
            if (depth != null && pass.followsDiscard && pass.commands >= 0 && !pass.clears(Pass.DEPTH)) {
                historyOf(depth.image()).outlivesDiscards = true;
            }
        }
        return passes.get(begun).uploads.isEmpty() ? begun : begun + 1;
    }

    public Pass pass(int index) {
        return passes.get(index);
    }

    /** Starts the next plan. */
    public void clear() {
        firstNumber += begun + 1;
        begun = 0;
        uploadCount = 0;
        open = null;
        passes.get(0).reset(firstNumber);
    }

    private static History historyOf(GpuObject object) {
        return ((Planned) object).history();
    }
}
