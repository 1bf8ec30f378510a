package dev.brume.vulkan.internal.cache;

import java.util.concurrent.TimeUnit;

/**
 * Decides when a key that the generic pipeline can draw gets a variant of its own.
 *
 * <p>On a GPU that is at once, as the compile costs the frame nothing if a core is free for it. A software driver compiles
 * each pipeline again at its first draw, on its one queue thread, and so stalls that frame however early the pipeline was
 * created. There a key must first show that the stall will pay.
 */
final class AdoptionPolicy {
    /** The program's and the encoder's. Without more, even a compile at the lowest priority delays some frames. */
    static final int BUSY_CORES = 2;

    /** Then a state must be drawn for this long to be worth it. */
    private static final long WORTHWHILE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** The generic pipeline loses about as much time on these as the stall takes. */
    private static final long WORTHWHILE_PIXELS = 2_000_000;

    /** A shader's generic form differs from its variant only in fog, the alpha test and the like, and loses far less. */
    private static final long WORTHWHILE_SHADER_PIXELS = 128 * WORTHWHILE_PIXELS;

    /** A state that has lasted this long will last, and small triangles cost more than their pixels say. */
    private static final int WORTHWHILE_FRAMES = 1800;

    /** Many small states can come to pay in one frame. Their stalls come this far apart, so that the frame rate holds. */
    private static final int FRAMES_BETWEEN_STALLS = 60;

    private final boolean software;
    private final boolean hasSpareCore;
    private long frame;
    private long nextLateStall;

    /** What the generic pipeline has drawn for one key. */
    static final class Use {
        private long firstNanos;
        private long pixels;
        private int frames;
        private long lastFrame = -1;
    }

    AdoptionPolicy(boolean software, int cores) {
        this.software = software;
        hasSpareCore = cores > BUSY_CORES;
    }

    void endFrame() {
        frame++;
    }

    /** Returns whether a draw should wait for the variant rather than use the generic pipeline. */
    boolean waitsFor(Variant slot) {
        // The variant has paid before, and the generic pipeline would only add a stall of its own.
        return software && slot.listed;
    }

    /** Notes a draw through the generic pipeline at a time in ns, and returns whether the variant should be compiled. */
    boolean wantsVariant(Use use, boolean fixedFunction, long coverage, long now) {
        use.firstNanos = use.frames == 0 ? now : use.firstNanos;
        use.pixels += coverage;
        if (use.lastFrame != frame) {
            use.lastFrame = frame;
            use.frames++;
        }
        if (!software) {
            return hasSpareCore || now - use.firstNanos >= WORTHWHILE_NANOS;
        }
        boolean pays = use.frames >= WORTHWHILE_FRAMES
                || use.pixels >= (fixedFunction ? WORTHWHILE_PIXELS : WORTHWHILE_SHADER_PIXELS);
        if (!pays || (use.frames > FRAMES_BETWEEN_STALLS && frame < nextLateStall)) {
            return false;
        }
        nextLateStall = frame + FRAMES_BETWEEN_STALLS;
        return true;
    }
}
