package dev.brume.internal.backend;

import dev.brume.internal.key.UniformBlock;
import java.util.Arrays;

/** The values of one {@link UniformBlock}, as the bits of its 32-bit words. */
public final class UniformData {
    /** The words. */
    public final int[] words;
    /** How many words, from the first, the shaders read now. */
    public int length;
    /** Changes whenever the words or the length do, so that a backend uploads a block once. */
    public long version;

    private UniformData(UniformBlock block) {
        words = new int[block.capacity()];
    }

    /** Returns one for each block, by ordinal. */
    public static UniformData[] allBlocks() {
        return Arrays.stream(UniformBlock.values()).map(UniformData::new).toArray(UniformData[]::new);
    }
}
