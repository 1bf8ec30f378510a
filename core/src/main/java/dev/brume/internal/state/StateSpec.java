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
 * @param valid which values have a meaning
 * @param fallback what any other value draws as
 * @param expected the valid values, in words
 * @param dirty the {@link Dirty} groups that depend on it; none if it has no effect on any modern driver
 * @param blocks the partial state blocks that hold it: {@link #VERTEX}, {@link #PIXEL}, both or neither
 */
public record StateSpec(
        String name, int initial, boolean isFloat, Values valid, int fallback, String expected, int dirty, int blocks) {
    /** A state is in {@code D3DSBT_VERTEXSTATE}. */
    public static final int VERTEX = 1;
    /** A state is in {@code D3DSBT_PIXELSTATE}. */
    public static final int PIXEL = 2;

    /** A run of values, and any others. Most states have no others, and so a setter seldom calls the predicate. */
    public record Values(int low, int high, IntPredicate others) {
        static final Values ALL = between(Integer.MIN_VALUE, Integer.MAX_VALUE);

        static Values between(int low, int high) {
            return new Values(low, high, value -> false);
        }

        boolean contains(int value) {
            return (value >= low && value <= high) || others.test(value);
        }
    }

    /** Returns whether a value has a meaning. */
    public boolean accepts(int value) {
        return valid.contains(value);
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
            return add(state, initial, false, Values.ALL, initial, "any value");
        }

        Table real(int state, float initial) {
            return add(state, Float.floatToRawIntBits(initial), true, Values.ALL, 0, "a float");
        }

        Table range(int state, int initial, int min, int max, String prefix) {
            return add(
                    state,
                    initial,
                    false,
                    Values.between(min, max),
                    initial,
                    "a " + prefix + " of " + min + " to " + max);
        }

        Table checked(int state, int initial, IntPredicate valid, String expected) {
            return add(state, initial, false, valid, initial, expected);
        }

        /** Adds a state of patches, which are refused: any value but its default is reported. */
        Table patch(int state, int initial, boolean isFloat) {
            return add(
                    state,
                    initial,
                    isFloat,
                    Values.between(initial, initial),
                    initial,
                    "its default, as patches are not implemented");
        }

        /** Adds a state of patches that a vendor's driver took for a switch, which one code turns on. */
        Table vendor(int state, int code, String letters) {
            return add(
                    state,
                    0,
                    true,
                    value -> value == code,
                    0,
                    "0 or the code " + letters + ", as patches are not implemented");
        }

        Table add(int state, int initial, boolean isFloat, IntPredicate valid, int fallback, String expected) {
            return add(state, initial, isFloat, new Values(initial, initial, valid), fallback, expected);
        }

        private Table add(int state, int initial, boolean isFloat, Values valid, int fallback, String expected) {
            String name = Objects.requireNonNull(names.get(state));
            specs[state] = new StateSpec(name, initial, isFloat, valid, fallback, expected, dirty, blocks);
            return this;
        }

        @Nullable
        StateSpec[] build() {
            return specs;
        }
    }
}
