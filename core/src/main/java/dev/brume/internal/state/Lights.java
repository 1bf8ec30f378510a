package dev.brume.internal.state;

import static dev.brume.D3D9.*;

import dev.brume.Light;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lights that a program has defined, under any indices, in their order. */
public final class Lights {
    /** One light. Until it is set, it is Direct3D's default: white, directional, and shining along z. */
    public static final class Entry {
        public final int index;
        public final Light light = new Light();
        public boolean enabled;

        Entry(int index) {
            this.index = index;
            light.type = D3DLIGHT_DIRECTIONAL;
            light.diffuse.set(1, 1, 1, 0);
            light.direction.set(0, 0, 1);
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /** Returns a light, or null if it is not defined. */
    public @Nullable Entry find(int index) {
        int position = position(index);
        return position < 0 ? null : entries.get(position);
    }

    Entry define(int index) {
        int position = position(index);
        if (position < 0) {
            position = ~position;
            entries.add(position, new Entry(index));
        }
        return entries.get(position);
    }

    /** Returns where a light is, or the complement of where it belongs. Unlike a map, this boxes nothing. */
    private int position(int index) {
        int low = 0;
        int high = entries.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = Integer.compareUnsigned(entries.get(middle).index, index);
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order < 0 ? high : middle - 1;
        }
        return ~low;
    }

    public int size() {
        return entries.size();
    }

    /** Returns a light by its position among the defined ones. */
    public Entry get(int position) {
        return entries.get(position);
    }

    void clear() {
        entries.clear();
    }
}
