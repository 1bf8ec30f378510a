package dev.brume.internal.state;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The palettes of a device. Each definition is a new array, so a texture can tell by identity whether its own changed. */
public final class Palettes {
    /** The colours in a palette. */
    public static final int ENTRIES = 256;
    /** The highest palette number. */
    public static final int LAST = 0xFFFF;

    private final Map<Integer, int[]> palettes = new HashMap<>();

    public void define(int number, int[] colors) {
        palettes.put(number, colors.clone());
    }

    /** Returns a palette, which must not be changed, or null if it is not defined. */
    public int @Nullable [] find(int number) {
        return palettes.get(number);
    }

    public void clear() {
        palettes.clear();
    }
}
