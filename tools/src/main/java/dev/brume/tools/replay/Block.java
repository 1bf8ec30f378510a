package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import dev.brume.SurfaceDesc;

/** The smallest piece of a format that has whole bytes: one pixel, a pair of video pixels, or a compressed block. */
record Block(int width, int height, int bytes) {
    private static final int COMPRESSED_SIDE = 4;
    private static final int ATI1 = 'A' | 'T' << 8 | 'I' << 16 | '1' << 24;
    private static final int ATI2 = 'A' | 'T' << 8 | 'I' << 16 | '2' << 24;

    static Block of(int format) {
        return switch (format) {
            case D3DFMT_DXT1, ATI1 -> new Block(COMPRESSED_SIDE, COMPRESSED_SIDE, 8);
            case D3DFMT_DXT2, D3DFMT_DXT3, D3DFMT_DXT4, D3DFMT_DXT5, ATI2 ->
                new Block(COMPRESSED_SIDE, COMPRESSED_SIDE, 16);
            case D3DFMT_UYVY, D3DFMT_YUY2, D3DFMT_R8G8_B8G8, D3DFMT_G8R8_G8B8 -> new Block(2, 1, 4);
            default -> new Block(1, 1, pixelBytes(format));
        };
    }

    /**
     * Returns the pitches at which a program's bytes lie. Direct3D does not know a vendor's blocks, and reports a byte for
     * each pixel; the blocks follow each other without a gap all the same.
     */
    static Mapping.Pitches pitches(SurfaceDesc desc, int recordedRow, int recordedSlice) {
        if (desc.format() != ATI1 && desc.format() != ATI2) {
            return new Mapping.Pitches(recordedRow, recordedSlice);
        }
        Mapping.Extent whole = of(desc.format()).extent(desc.width(), desc.height(), 1);
        return new Mapping.Pitches(whole.rowBytes(), whole.rowBytes() * whole.rows());
    }

    /** Returns the size of a lock of so many pixels. */
    Mapping.Extent extent(int pixelsWide, int pixelsHigh, int slices) {
        return new Mapping.Extent((pixelsWide + width - 1) / width * bytes, (pixelsHigh + height - 1) / height, slices);
    }

    private static int pixelBytes(int format) {
        return switch (format) {
            case D3DFMT_R3G3B2, D3DFMT_A8, D3DFMT_P8, D3DFMT_L8, D3DFMT_A4L4, D3DFMT_S8_LOCKABLE -> 1;
            case D3DFMT_R5G6B5,
                    D3DFMT_X1R5G5B5,
                    D3DFMT_A1R5G5B5,
                    D3DFMT_A4R4G4B4,
                    D3DFMT_X4R4G4B4,
                    D3DFMT_A8R3G3B2,
                    D3DFMT_A8P8,
                    D3DFMT_A8L8,
                    D3DFMT_L16,
                    D3DFMT_V8U8,
                    D3DFMT_L6V5U5,
                    D3DFMT_CxV8U8,
                    D3DFMT_R16F,
                    D3DFMT_D16,
                    D3DFMT_D16_LOCKABLE,
                    D3DFMT_D15S1 -> 2;
            case D3DFMT_R8G8B8 -> 3;
            case D3DFMT_A8R8G8B8,
                    D3DFMT_X8R8G8B8,
                    D3DFMT_A8B8G8R8,
                    D3DFMT_X8B8G8R8,
                    D3DFMT_A2B10G10R10,
                    D3DFMT_A2R10G10B10,
                    D3DFMT_G16R16,
                    D3DFMT_X8L8V8U8,
                    D3DFMT_Q8W8V8U8,
                    D3DFMT_V16U16,
                    D3DFMT_A2W10V10U10,
                    D3DFMT_G16R16F,
                    D3DFMT_R32F,
                    D3DFMT_D32,
                    D3DFMT_D32_LOCKABLE,
                    D3DFMT_D32F_LOCKABLE,
                    D3DFMT_D24S8,
                    D3DFMT_D24X8,
                    D3DFMT_D24X4S4,
                    D3DFMT_D24FS8 -> 4;
            case D3DFMT_A16B16G16R16, D3DFMT_Q16W16V16U16, D3DFMT_A16B16G16R16F, D3DFMT_G32R32F -> 8;
            case D3DFMT_A32B32G32R32F -> 16;
            default -> throw new Unplayable("the layout in memory of format 0x%x is not known".formatted(format));
        };
    }
}
