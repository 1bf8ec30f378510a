package dev.brume.textures;

import static dev.brume.D3D9.*;
import static dev.brume.textures.TexelFormat.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a DDS file's {@code DDS_PIXELFORMAT} or DXGI format means.
 *
 * @param stored the format of the file's texels, or one of the same size if they need {@code toArgb}
 * @param toArgb converts a texel that has no usable Direct3D format of its own; null for all others
 * @param redFirst whether blocks of two channels hold red before green, as BC5 does and ATI2 does not
 */
record DdsPixelFormat(TexelFormat stored, @Nullable IntUnaryOperator toArgb, boolean redFirst) {
    static final int PALETTE_BYTES = 256 * Integer.BYTES;

    // Places in the file's header.
    private static final int FLAGS = 80;
    private static final int FOUR_CC = 84;
    private static final int BIT_COUNT = 88;
    private static final int MASKS = 92;

    private static final int DDPF_ALPHAPIXELS = 0x1;
    private static final int DDPF_ALPHA = 0x2;
    private static final int DDPF_FOURCC = 0x4;
    private static final int DDPF_PALETTEINDEXED8 = 0x20;
    private static final int DDPF_RGB = 0x40;
    private static final int DDPF_LUMINANCE = 0x20000;
    private static final int DDPF_BUMPLUMINANCE = 0x40000;
    private static final int DDPF_BUMPDUDV = 0x80000;
    private static final int DX10 = 'D' | 'X' << 8 | '1' << 16 | '0' << 24;
    private static final int BC4U = MAKEFOURCC('B', 'C', '4', 'U');
    private static final int BC5U = MAKEFOURCC('B', 'C', '5', 'U');

    DdsPixelFormat(TexelFormat stored, @Nullable IntUnaryOperator toArgb) {
        this(stored, toArgb, false);
    }

    /** Returns whether a {@code DDS_HEADER_DXT10} follows the header. */
    static boolean hasDx10Header(ByteBuffer header) {
        return fourCc(header) == DX10;
    }

    /** Returns whether a palette follows the header. */
    static boolean hasPalette(ByteBuffer header) {
        int code = fourCc(header);
        return code == 0
                ? (header.getInt(FLAGS) & DDPF_PALETTEINDEXED8) != 0
                : code == D3DFMT_P8 || code == D3DFMT_A8P8;
    }

    /** Returns the four-character code or {@code D3DFMT}, or 0 if the masks count. */
    private static int fourCc(ByteBuffer header) {
        int flags = header.getInt(FLAGS);
        // Some writers give a code and forget its flag; others leave rubbish in it beside valid masks.
        boolean masked = (flags & ~DDPF_ALPHAPIXELS) != 0 && (flags & DDPF_FOURCC) == 0;
        return masked ? 0 : header.getInt(FOUR_CC);
    }

    /** Reads the format of a file with a palette of {@code PALETTEENTRY}s, whose flags are alpha. */
    static DdsPixelFormat indexed(ByteBuffer header, ByteBuffer entries) {
        int[] palette = new int[PALETTE_BYTES / Integer.BYTES];
        Arrays.setAll(palette, i -> Integer.rotateRight(Integer.reverseBytes(entries.getInt(i * Integer.BYTES)), 8));
        if (fourCc(header) == D3DFMT_A8P8 || header.getInt(BIT_COUNT) == Short.SIZE) {
            return new DdsPixelFormat(A8L8, texel -> palette[texel & 0xFF] & 0xFFFFFF | texel >> 8 << 24);
        }
        // Writers that know nothing of alpha leave all the flags 0.
        int opaque = Arrays.stream(palette).allMatch(color -> color >>> 24 == 0) ? 0xFF000000 : 0;
        return new DdsPixelFormat(L8, texel -> palette[texel] | opaque);
    }

    /** Reads the format of a file with neither a palette nor a DX10 header. */
    static DdsPixelFormat legacy(ByteBuffer header) throws IOException {
        int code = fourCc(header);
        if (code == 0) {
            return masked(header);
        }
        TexelFormat format = code == BC4U ? ATI1 : code == BC5U ? ATI2 : TexelFormat.of(code);
        if (format == null) {
            String letters = StandardCharsets.ISO_8859_1
                    .decode(header.slice(FOUR_CC, Integer.BYTES))
                    .toString();
            throw unsupported(letters.matches("[ -~]+") ? "'" + letters + "'" : Integer.toUnsignedString(code));
        }
        return new DdsPixelFormat(format, null, code == BC5U);
    }

    private static DdsPixelFormat masked(ByteBuffer header) throws IOException {
        int flags = header.getInt(FLAGS);
        int bits = header.getInt(BIT_COUNT);
        long[] masks = new long[Channels.MAX];
        Arrays.setAll(masks, i -> Integer.toUnsignedLong(header.getInt(MASKS + i * Integer.BYTES)));
        String description = "of %d bits with the masks %x, %x, %x and %x"
                .formatted(Integer.toUnsignedLong(bits), masks[0], masks[1], masks[2], masks[3]);
        boolean bump = (flags & (DDPF_BUMPDUDV | DDPF_BUMPLUMINANCE)) != 0;
        if (!bump) {
            tidyColorMasks(flags, masks);
        }
        // A8L8 is found with the bits of its luminance alone, and X1R5G5B5 with 15.
        int bytes = bits == Byte.SIZE && masks[3] == 0xFF00 ? 2 : (bits + Byte.SIZE - 1) / Byte.SIZE;
        if (bytes < 1 || bytes > Integer.BYTES) {
            throw unsupported(description);
        }
        if (masks[1] == A2R10G10B10.masks()[1] && (!bump || masks[0] > masks[2])) {
            // D3DX reads and writes the 10-bit formats with the masks of red and blue exchanged.
            masks = new long[] {masks[2], masks[1], masks[0], masks[3]};
        }
        TexelFormat format = TexelFormat.of(bump ? Kind.BUMP : Kind.RGB, bytes, masks);
        if (format != null) {
            return new DdsPixelFormat(format, null);
        }
        ColorMasks fields = new ColorMasks((int) masks[0], (int) masks[1], (int) masks[2], (int) masks[3]);
        if (bump || (flags & DDPF_RGB) == 0 || !fields.fit(bytes)) {
            throw unsupported(description);
        }
        TexelFormat sameSize = new TexelFormat[] {L8, L16, R8G8B8, A8R8G8B8}[bytes - 1];
        return new DdsPixelFormat(sameSize, fields::toArgb);
    }

    /** Clears the masks that the flags do not vouch for, and the copies of a luminance mask. */
    private static void tidyColorMasks(int flags, long[] masks) {
        if ((flags & (DDPF_ALPHAPIXELS | DDPF_ALPHA)) == 0) {
            masks[3] = 0;
        }
        if ((flags & (DDPF_RGB | DDPF_LUMINANCE)) == 0) {
            Arrays.fill(masks, 0, 3, 0);
        } else if ((flags & DDPF_LUMINANCE) != 0 || masks[0] == masks[1]) {
            Arrays.fill(masks, 1, 3, 0);
        }
    }

    /** Returns the counterpart of a {@code DXGI_FORMAT}. The typeless and sRGB forms count as the plain one. */
    static DdsPixelFormat dxgi(int number, boolean premultiplied) throws IOException {
        TexelFormat format =
                switch (number) {
                    case 2 -> A32B32G32R32F;
                    case 10 -> A16B16G16R16F;
                    case 11 -> A16B16G16R16;
                    case 13 -> Q16W16V16U16;
                    case 16 -> G32R32F;
                    case 24 -> A2B10G10R10;
                    case 27, 28, 29 -> A8B8G8R8;
                    case 31 -> Q8W8V8U8;
                    case 34 -> G16R16F;
                    case 35 -> G16R16;
                    case 37 -> V16U16;
                    case 41 -> R32F;
                    case 49 -> A8L8;
                    case 51 -> V8U8;
                    case 54 -> R16F;
                    case 56 -> L16;
                    case 61 -> L8;
                    case 65 -> A8;
                    case 68 -> G8R8_G8B8;
                    case 69 -> R8G8_B8G8;
                    case 70, 71, 72 -> DXT1;
                    case 73, 74, 75 -> premultiplied ? DXT2 : DXT3;
                    case 76, 77, 78 -> premultiplied ? DXT4 : DXT5;
                    case 79, 80 -> ATI1;
                    case 82, 83 -> ATI2;
                    case 85 -> R5G6B5;
                    case 86 -> A1R5G5B5;
                    case 87, 90, 91 -> A8R8G8B8;
                    case 88, 92, 93 -> X8R8G8B8;
                    case 107 -> YUY2;
                    case 115 -> A4R4G4B4;
                    default -> throw unsupported("DXGI_FORMAT " + Integer.toUnsignedString(number));
                };
        return new DdsPixelFormat(format, null, format == ATI2);
    }

    private static IOException unsupported(String format) {
        return new IOException("its format " + format + " is none of Direct3D 9's; save it as DXT5 or A8R8G8B8");
    }

    /** Returns the format that {@link #convert} gives. */
    TexelFormat result() {
        return toArgb == null ? stored : A8R8G8B8;
    }

    /** Returns a level of the file in a format that Direct3D has. The given one may be changed. */
    Level convert(Level level) {
        ByteBuffer bytes = level.bytes();
        for (int at = 0; redFirst && at < bytes.limit(); at += stored.blockBytes()) {
            long red = bytes.getLong(at);
            bytes.putLong(at, bytes.getLong(at + Long.BYTES)).putLong(at + Long.BYTES, red);
        }
        if (toArgb == null) {
            return level;
        }
        Level result = Level.allocate(A8R8G8B8, level.size());
        int size = stored.blockBytes();
        for (int i = 0; i < level.size().texels(); i++) {
            int texel = (int) Channels.word(bytes, i * size, size);
            result.bytes().putInt(i * Integer.BYTES, toArgb.applyAsInt(texel));
        }
        return result;
    }
}
