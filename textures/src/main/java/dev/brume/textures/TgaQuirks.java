package dev.brume.textures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Recognises a TGA file, and has it decoded as D3DX did. Stateless. */
final class TgaQuirks {
    private static final int HEADER_BYTES = 18;
    private static final int ID_LENGTH = 0;
    private static final int MAP_TYPE = 1;
    private static final int IMAGE_TYPE = 2;
    private static final int MAP_LENGTH = 5;
    private static final int MAP_BITS = 7;
    private static final int WIDTH = 12;
    private static final int HEIGHT = 14;
    private static final int PIXEL_BITS = 16;
    private static final int DESCRIPTOR = 17;
    private static final int ALPHA_BITS_MASK = 0xF;
    private static final int FOOTER_BYTES = 26;
    private static final String FOOTER_END = "TRUEVISION-XFILE.\0";
    private static final List<Integer> IMAGE_TYPES = List.of(1, 2, 3, 9, 10, 11);
    private static final List<Integer> DEPTHS = List.of(8, 15, 16, 24, 32);

    private TgaQuirks() {}

    /** A TGA file has no magic number, only a header with few valid values. */
    static boolean isTga(ByteBuffer header) {
        return (header.get(MAP_TYPE) == 0 || header.get(MAP_TYPE) == 1)
                && IMAGE_TYPES.contains((int) header.get(IMAGE_TYPE))
                && DEPTHS.contains((int) header.get(PIXEL_BITS));
    }

    /**
     * Returns the file with the fourth byte of a 32-bit pixel declared as plain alpha. Many writers leave the count of
     * alpha bits at 0, or deny the alpha in the footer's extension, and D3DX looks at neither.
     */
    static InputStream withPlainAlpha(InputStream in, ByteBuffer header) throws IOException {
        Extent.checked(header.getChar(WIDTH), header.getChar(HEIGHT), 1, 1);
        byte[] file = in.readAllBytes();
        if (file.length > DESCRIPTOR && file[PIXEL_BITS] == Integer.SIZE) {
            file[DESCRIPTOR] = (byte) (file[DESCRIPTOR] & ~ALPHA_BITS_MASK | Byte.SIZE);
        }
        int footer = Math.max(file.length - FOOTER_BYTES, 0);
        String end = new String(file, footer, file.length - footer, StandardCharsets.ISO_8859_1);
        if (end.endsWith(FOOTER_END)) {
            Arrays.fill(file, footer, file.length, (byte) 0);
        }
        // The decoder fails on a file that has no room for a footer after its palette, such as one of 1 x 1.
        int paletteBytes = header.getChar(MAP_LENGTH) * (((header.get(MAP_BITS) & 0xFF) + Byte.SIZE - 1) / Byte.SIZE);
        int least = HEADER_BYTES + (header.get(ID_LENGTH) & 0xFF) + paletteBytes + FOOTER_BYTES;
        boolean tiny = file.length < least && file.length > least - FOOTER_BYTES;
        return new ByteArrayInputStream(tiny ? Arrays.copyOf(file, least) : file);
    }
}
