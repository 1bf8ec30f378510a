package dev.brume.vulkan.internal.cache;

/**
 * Decides when a key that the generic pipeline can draw gets a variant of its own.
 *
 * <p>On a GPU that is at once, as the compile costs the frame nothing. A software driver compiles each pipeline again
 * at its first draw, on its one queue thread, and so stalls that frame however early the pipeline was created. There a
 * key must first show that the stall will pay.
 */
final class AdoptionPolicy {
    /** The generic pipeline loses about as much time on these as the stall takes. */
    private static final long WORTHWHILE_PIXELS = 1_000_000;
    /** A shader's generic form differs from its variant only in fog, the alpha test and the like, and loses far less. */
    private static final long WORTHWHILE_SHADER_PIXELS = 256 * WORTHWHILE_PIXELS;
    /** A state that has lasted this long will last, and small triangles cost more than their pixels say. */
    private static final int WORTHWHILE_FRAMES = 600;

    /** Many states can grow that old in one frame. Their stalls come this far apart, so that the frame rate holds. */
    private static final int FRAMES_BETWEEN_STALLS = 60;

    private final boolean software;
    private long frame;
    private long nextAdoptionByAge;

    AdoptionPolicy(boolean software) {
        this.software = software;
    }

    void endFrame() {
        frame++;
    }

    /** Returns whether a draw should wait for the variant rather than use the generic pipeline. */
    boolean waitsFor(Variant slot) {
        // The variant has paid before, and the generic pipeline would only add a stall of its own.
        return software && slot.listed;
    }

    /** Notes a draw through the generic pipeline, and returns whether the variant should be compiled. */
    boolean wantsVariant(Variant slot, long coverage) {
        slot.genericCoverage += coverage;
        if (slot.lastGenericFrame != frame) {
            slot.lastGenericFrame = frame;
            slot.genericFrames++;
        }
        long worthwhile = slot.key.isFixedFunction() ? WORTHWHILE_PIXELS : WORTHWHILE_SHADER_PIXELS;
        if (!software || slot.genericCoverage >= worthwhile) {
            return true;
        }
        if (slot.genericFrames < WORTHWHILE_FRAMES || frame < nextAdoptionByAge) {
            return false;
        }
        nextAdoptionByAge = frame + FRAMES_BETWEEN_STALLS;
        return true;
    }
}
