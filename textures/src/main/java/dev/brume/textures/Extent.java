package dev.brume.textures;

import java.io.IOException;

/**
 * The size of a level, in texels.
 *
 * @param width across
 * @param height down
 * @param depth in slices; 1 except in a volume
 */
record Extent(int width, int height, int depth) {
    static final int MAX_SIDE = 16_384;
    static final int MAX_TEXELS = 8192 * 8192;

    /** Returns the size that a file states, or refuses it before anything of that size is allocated. */
    static Extent checked(long width, long height, long depth, int faces) throws IOException {
        String size = width + " x " + height + (depth == 1 ? "" : " x " + depth) + (faces == 1 ? "" : " x 6 faces");
        if (width < 1 || height < 1 || depth < 1) {
            throw new IOException("its size is " + size + "; give a picture with at least one pixel");
        }
        if (width > MAX_SIDE || height > MAX_SIDE || depth > MAX_SIDE || width * height * depth * faces > MAX_TEXELS) {
            throw new IOException("its size is " + size + ", past the limit of " + MAX_SIDE + " a side and "
                    + MAX_TEXELS + " pixels; scale it down");
        }
        return new Extent((int) width, (int) height, (int) depth);
    }

    /** Returns the size of a level, if this is that of level 0. */
    Extent level(int level) {
        return new Extent(Math.max(width >> level, 1), Math.max(height >> level, 1), Math.max(depth >> level, 1));
    }

    /** Returns the number of levels down to one texel. */
    int fullChain() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(width | height | depth);
    }

    boolean covers(Extent other) {
        return width >= other.width && height >= other.height && depth >= other.depth;
    }

    int texels() {
        return width * height * depth;
    }
}
