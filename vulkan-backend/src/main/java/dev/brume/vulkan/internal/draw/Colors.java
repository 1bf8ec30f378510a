package dev.brume.vulkan.internal.draw;

import java.nio.FloatBuffer;

/** Unpacks a {@code D3DCOLOR}. */
final class Colors {
    private static final float FULL = 255;

    private Colors() {}

    /** Writes red, green, blue and alpha to the first four places. */
    static void put(int argb, FloatBuffer channels) {
        channels.put(0, (argb >> 16 & 0xFF) / FULL)
                .put(1, (argb >> 8 & 0xFF) / FULL)
                .put(2, (argb & 0xFF) / FULL)
                .put(3, (argb >>> 24) / FULL);
    }
}
