package dev.brume.tools.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * A recorded argument or result, never changed once read. Booleans, enumerations and bit masks arrive as plain
 * integers, and a pointer to one thing as a {@link Sequence} of one. Asking a value for what it is not throws
 * {@link Mismatch}.
 */
public sealed interface Value {
    /** An integer of any width and sign. */
    record Whole(long value) implements Value {}

    /** A floating-point number. Direct3D takes none wider than this. */
    record Real(float value) implements Value {}

    /** A pointer whose target was not recorded, such as an object or locked memory. */
    record Address(long value) implements Value {
        /** A null pointer, and any argument that the recording leaves out. */
        public static final Address NULL = new Address(0);
    }

    /** A narrow or wide string. */
    record Text(String value) implements Value {}

    /** Raw memory. */
    record Blob(ByteBuffer data) implements Value {}

    /** The elements of an array, or the members of a structure in their order. */
    record Sequence(List<Value> items) implements Value {}

    /** A value of another kind than its call should have. */
    final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Mismatch(String expected, Value found) {
            super("the recording holds " + describe(found) + " where " + expected + " belongs");
        }

        private static String describe(Value value) {
            if (value instanceof Sequence sequence) {
                return "a list of " + sequence.items().size();
            }
            if (value instanceof Address) {
                return value.isNull() ? "nothing" : "a bare pointer";
            }
            return value instanceof Text ? "a string" : value instanceof Blob ? "a blob" : "a number";
        }
    }

    /** Returns whether this is a null pointer. */
    default boolean isNull() {
        return this instanceof Address address && address.value() == 0;
    }

    /** Returns an integer or an address. */
    default long asLong() {
        if (this instanceof Whole whole) {
            return whole.value();
        }
        if (this instanceof Address address) {
            return address.value();
        }
        throw new Mismatch("an integer", this);
    }

    /** Returns the 32 bits of a {@code DWORD}, which for a floating-point number are its bit pattern. */
    default int asInt() {
        return this instanceof Real real ? Float.floatToRawIntBits(real.value()) : (int) asLong();
    }

    /** Returns a number. */
    default float asFloat() {
        return this instanceof Real real ? real.value() : (float) asLong();
    }

    /** Returns a new little-endian view of a blob. */
    default ByteBuffer asBytes() {
        if (this instanceof Blob blob) {
            return blob.data().duplicate().order(ByteOrder.LITTLE_ENDIAN);
        }
        throw new Mismatch("a blob", this);
    }

    /** Returns the elements or members; a null pointer has none. */
    default List<Value> items() {
        if (isNull()) {
            return List.of();
        }
        throw new Mismatch("a list", this);
    }

    /** Returns one element or member. */
    default Value item(int index) {
        List<Value> items = items();
        if (index >= items.size()) {
            throw new Mismatch("a list of at least " + (index + 1), this);
        }
        return items.get(index);
    }

    /** Returns what a pointer to one thing points at; itself for a null pointer. */
    default Value target() {
        return isNull() ? this : item(0);
    }

    /**
     * Returns the numbers in this value in the order in which they lie in memory, however arrays and structures nest
     * them. Versions of apitrace differ in that nesting, but not in the order.
     *
     * @param minimum how many there must be
     */
    default List<Value> flatten(int minimum) {
        List<Value> leaves = new ArrayList<>();
        items().forEach(item -> collect(item, leaves));
        if (leaves.size() < minimum) {
            throw new Mismatch("a list of " + minimum, isNull() ? this : new Sequence(leaves));
        }
        return leaves;
    }

    private static void collect(Value value, List<Value> leaves) {
        if (value instanceof Sequence sequence) {
            sequence.items().forEach(item -> collect(item, leaves));
        } else {
            leaves.add(value);
        }
    }
}
