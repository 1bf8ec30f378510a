package dev.brume.internal.key;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link PipelineKey} in the making. The device keeps one, and rewrites only the fields whose state changed. */
public final class KeyBuilder {
    /** The hash is a sum with one of these for each word, so it can follow the few words that change. */
    private static final long[] MULTIPLIERS = new SplittableRandom(1)
            .longs(KeyField.WORDS)
            .map(value -> value | 1)
            .toArray();

    /** For each role, the bits that its fields have in each word. */
    private static final int[][] ROLE_MASKS = roleMasks();

    /** For each role, the words in which it has any. */
    private static final int[][] ROLE_WORDS = roleWords();

    private final int[] words = new int[KeyField.WORDS];
    private long sum;
    private @Nullable ShaderCode vertexShader;
    private @Nullable ShaderCode pixelShader;

    /** Starts with all fields 0. */
    public KeyBuilder() {}

    /** Starts from a key. */
    public KeyBuilder(PipelineKey key) {
        System.arraycopy(key.words, 0, words, 0, words.length);
        sum = key.sum;
        shaders(key.vertexShader(), key.pixelShader());
    }

    private static int[][] roleMasks() {
        int[][] masks = new int[KeyField.Role.values().length][KeyField.WORDS];
        for (KeyField field : KeyField.values()) {
            for (int index = 0; index < field.count(); index++) {
                int bit = field.bitOf(index);
                masks[field.role().ordinal()][bit >> 5] |= ((1 << field.bits()) - 1) << bit;
            }
        }
        return masks;
    }

    private static int[][] roleWords() {
        int[][] words = new int[ROLE_MASKS.length][];
        Arrays.setAll(
                words,
                role -> IntStream.range(0, KeyField.WORDS)
                        .filter(word -> ROLE_MASKS[role][word] != 0)
                        .toArray());
        return words;
    }

    /** Returns the bits that a role's fields have in each word of a key. */
    public static int[] bitsOf(KeyField.Role role) {
        return ROLE_MASKS[role.ordinal()].clone();
    }

    /** Sets a field that has one value. */
    public KeyBuilder set(KeyField field, int value) {
        return set(field, 0, value);
    }

    /** Sets a field that has one value to 1 or 0. */
    public KeyBuilder set(KeyField field, boolean value) {
        return set(field, 0, value ? 1 : 0);
    }

    /** Sets one of a field's values to 1 or 0. */
    public KeyBuilder set(KeyField field, int index, boolean value) {
        return set(field, index, value ? 1 : 0);
    }

    /** Sets one of a field's values. */
    public KeyBuilder set(KeyField field, int index, int value) {
        int bit = field.bitOf(index);
        replace(bit >> 5, ((1 << field.bits()) - 1) << bit, value << bit);
        return this;
    }

    private void replace(int word, int mask, int bits) {
        int before = words[word];
        int after = (before & ~mask) | (bits & mask);
        words[word] = after;
        sum += ((long) after - before) * MULTIPLIERS[word];
    }

    /** Returns a field that has one value. */
    public int get(KeyField field) {
        return field.read(words, 0);
    }

    /** Returns one of a field's values. */
    public int get(KeyField field, int index) {
        return field.read(words, index);
    }

    /** Sets the shaders. */
    public KeyBuilder shaders(@Nullable ShaderCode vertex, @Nullable ShaderCode pixel) {
        vertexShader = vertex;
        pixelShader = pixel;
        return this;
    }

    /** Sets to 0 all fields from {@code first} to {@code last}, in the order of their declaration. */
    public KeyBuilder clear(KeyField first, KeyField last) {
        int end = last.bitOf(last.count());
        for (int bit = first.firstBit(); bit < end; bit = (bit | (Integer.SIZE - 1)) + 1) {
            int length = Math.min(end - bit, Integer.SIZE - bit % Integer.SIZE);
            replace(bit / Integer.SIZE, -1 >>> (Integer.SIZE - length) << bit, 0);
        }
        return this;
    }

    /** Sets to 0 all fields of a role. */
    public KeyBuilder clear(KeyField.Role role) {
        int[] masks = ROLE_MASKS[role.ordinal()];
        for (int word : ROLE_WORDS[role.ordinal()]) {
            if ((words[word] & masks[word]) != 0) {
                replace(word, masks[word], 0);
            }
        }
        return this;
    }

    /** Returns the hash code that the key would have. */
    public int hash() {
        return (int) (sum >>> Integer.SIZE) + 31 * Objects.hashCode(vertexShader) + Objects.hashCode(pixelShader);
    }

    /** Returns whether {@link #build} would give a key equal to this one. */
    public boolean matches(PipelineKey key) {
        return Arrays.equals(words, key.words)
                && Objects.equals(vertexShader, key.vertexShader())
                && Objects.equals(pixelShader, key.pixelShader());
    }

    /** Returns the key. */
    public PipelineKey build() {
        return new PipelineKey(words.clone(), sum, vertexShader, pixelShader, hash());
    }
}
