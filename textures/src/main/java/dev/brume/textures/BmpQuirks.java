package dev.brume.textures;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Finds the alpha of a BMP file that ImageIO decodes as opaque, though it keeps the bits. Stateless. */
final class BmpQuirks {
    private static final int HEADER_SIZE = 14;
    private static final int COMPRESSION = 30;
    private static final int ALPHA_MASK = 66;
    private static final int SMALLEST_HEADER_WITH_ALPHA = 56;
    private static final int BI_BITFIELDS = 3;

    private BmpQuirks() {}

    /** Applies the header's alpha mask; without one, D3DX takes a 32-bit pixel's spare byte unless it is 0 throughout. */
    static BufferedImage withAlpha(BufferedImage image, ByteBuffer header) {
        if (!(image.getColorModel() instanceof DirectColorModel opaque) || opaque.hasAlpha()) {
            return image;
        }
        DataBuffer words = image.getRaster().getDataBuffer();
        int bits = DataBuffer.getDataTypeSize(words.getDataType());
        boolean declared =
                header.getInt(HEADER_SIZE) >= SMALLEST_HEADER_WITH_ALPHA && header.getInt(COMPRESSION) == BI_BITFIELDS;
        int alpha = declared ? header.getInt(ALPHA_MASK) : 0xFF000000;
        int[] masks = {opaque.getRedMask(), opaque.getGreenMask(), opaque.getBlueMask(), alpha};
        // Only the bits above the color can be alpha.
        long spare = (1L << bits) - 1
                & -(Integer.toUnsignedLong(Integer.highestOneBit(masks[0] | masks[1] | masks[2])) << 1);
        if (alpha == 0
                || Integer.toUnsignedLong(alpha) != spare
                || !declared && IntStream.range(0, words.getSize()).allMatch(i -> (words.getElem(i) & alpha) == 0)) {
            return image;
        }
        return new BufferedImage(
                new DirectColorModel(bits, masks[0], masks[1], masks[2], alpha),
                Raster.createPackedRaster(words, image.getWidth(), image.getHeight(), image.getWidth(), masks, null),
                false,
                null);
    }
}
