package dev.brume.internal.state;

import dev.brume.internal.Names;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The facts about one render, stage or sampler state.
 *
 * @param name its constant
 * @param initial its default
 * @param isFloat whether it holds the bits of a float
 * @param low the lowest of a run of values that have a meaning
 * @param high the highest of them
 * @param alsoValid which other values have one; most states have none, and so a setter seldom makes this call
 * @param fallback what any other value draws as
 * @param expected the valid values, in words
 * @param dirty the {@link Dirty} groups that depend on it; none if it has no effect on any modern driver
 * @param blocks the partial state blocks that hold it: {@link #VERTEX}, {@link #PIXEL}, both or neither
 */
public record StateSpec(
        String name,
        int initial,
        boolean isFloat,
        int low,
        int high,
        IntPredicate alsoValid,
        int fallback,
        String expected,
        int dirty,
        int blocks) {
    /** A state is in {@code D3DSBT_VERTEXSTATE}. */
    public static final int VERTEX = 1;
    /** A state is in {@code D3DSBT_PIXELSTATE}. */
    public static final int PIXEL = 2;

    /** Returns whether a value has a meaning. */
    public boolean accepts(int value) {
        return (value >= low && value <= high) || alsoValid.test(value);
    }

    /** Returns the value that draws use. */
    public int effective(int value) {
        return accepts(value) ? value : fallback;
    }

    /** Builds the specs of one family of states, a group with the same dirty bits and blocks at a time. */
    static final class Table {
        private final Map<Integer, String> names;
        private final @Nullable StateSpec[] specs;
        private int dirty;
        private int blocks;

        Table(String prefix, int size) {
            names = Names.all(prefix);
            specs = new StateSpec[size];
        }

        Table group(int groupDirty, int groupBlocks) {
            dirty = groupDirty;
            blocks = groupBlocks;
            return this;
        }

        Table any(int state, int initial) {
            return put(
                    state, initial, false, Integer.MIN_VALUE, Integer.MAX_VALUE, value -> false, initial, "any value");
        }

        Table real(int state, float initial) {
            return put(
                    state,
                    Float.floatToRawIntBits(initial),
                    true,
                    Integer.MIN_VALUE,
                    Integer.MAX_VALUE,
                    value -> false,
                    0,
                    "a float");
        }

        Table range(int state, int initial, int min, int max, String prefix) {
            return put(
                    state,
                    initial,
                    false,
                    min,
                    max,
                    value -> false,
                    initial,
                    "a " + prefix + " of " + min + " to " + max);
        }

        Table checked(int state, int initial, IntPredicate valid, String expected) {
            return add(state, initial, false, valid, initial, expected);
        }

        /** Adds a state of patches, which are refused: any value but its default is reported. */
        Table patch(int state, int initial, boolean isFloat) {
            return add(state, initial, isFloat, value -> false, initial, "its default, as patches are not implemented");
        }

        Table add(int state, int initial, boolean isFloat, IntPredicate valid, int fallback, String expected) {
            return put(state, initial, isFloat, initial, initial, valid, fallback, expected);
        }

        private Table put(
                int state,
                int initial,
                boolean isFloat,
                int low,
                int high,
                IntPredicate alsoValid,
                int fallback,
                String expected) {
            String name = Objects.requireNonNull(names.get(state));
            specs[state] =
                    new StateSpec(name, initial, isFloat, low, high, alsoValid, fallback, expected, dirty, blocks);
            return this;
        }

        @Nullable
        StateSpec[] build() {
            return specs;
        }
    }
}
