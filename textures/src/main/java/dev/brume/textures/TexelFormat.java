package dev.brume.textures;

import static dev.brume.D3D9.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The formats that a file can hold, with what it takes to size, recognise and filter them. */
enum TexelFormat {
    R8G8B8(D3DFMT_R8G8B8, Kind.RGB, 3, 0xFF0000, 0xFF00, 0xFF, 0),
    A8R8G8B8(D3DFMT_A8R8G8B8, Kind.RGB, 4, 0xFF0000, 0xFF00, 0xFF, 0xFF000000L),
    X8R8G8B8(D3DFMT_X8R8G8B8, Kind.RGB, 4, 0xFF0000, 0xFF00, 0xFF, 0),
    A8B8G8R8(D3DFMT_A8B8G8R8, Kind.RGB, 4, 0xFF, 0xFF00, 0xFF0000, 0xFF000000L),
    X8B8G8R8(D3DFMT_X8B8G8R8, Kind.RGB, 4, 0xFF, 0xFF00, 0xFF0000, 0),
    R5G6B5(D3DFMT_R5G6B5, Kind.RGB, 2, 0xF800, 0x7E0, 0x1F, 0),
    X1R5G5B5(D3DFMT_X1R5G5B5, Kind.RGB, 2, 0x7C00, 0x3E0, 0x1F, 0),
    A1R5G5B5(D3DFMT_A1R5G5B5, Kind.RGB, 2, 0x7C00, 0x3E0, 0x1F, 0x8000),
    A4R4G4B4(D3DFMT_A4R4G4B4, Kind.RGB, 2, 0xF00, 0xF0, 0xF, 0xF000),
    X4R4G4B4(D3DFMT_X4R4G4B4, Kind.RGB, 2, 0xF00, 0xF0, 0xF, 0),
    R3G3B2(D3DFMT_R3G3B2, Kind.RGB, 1, 0xE0, 0x1C, 0x3, 0),
    A8R3G3B2(D3DFMT_A8R3G3B2, Kind.RGB, 2, 0xE0, 0x1C, 0x3, 0xFF00),
    A8(D3DFMT_A8, Kind.RGB, 1, 0, 0, 0, 0xFF),
    A2B10G10R10(D3DFMT_A2B10G10R10, Kind.RGB, 4, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000L),
    A2R10G10B10(D3DFMT_A2R10G10B10, Kind.RGB, 4, 0x3FF00000, 0xFFC00, 0x3FF, 0xC0000000L),
    G16R16(D3DFMT_G16R16, Kind.RGB, 4, 0xFFFF, 0xFFFF0000L, 0, 0),
    A16B16G16R16(D3DFMT_A16B16G16R16, Kind.RGB, 8, 0xFFFF, 0xFFFFL << 16, 0xFFFFL << 32, 0xFFFFL << 48),
    L8(D3DFMT_L8, Kind.RGB, 1, 0xFF, 0, 0, 0),
    L16(D3DFMT_L16, Kind.RGB, 2, 0xFFFF, 0, 0, 0),
    A8L8(D3DFMT_A8L8, Kind.RGB, 2, 0xFF, 0, 0, 0xFF00),
    A4L4(D3DFMT_A4L4, Kind.RGB, 1, 0xF, 0, 0, 0xF0),
    V8U8(D3DFMT_V8U8, Kind.BUMP, 2, 0xFF, 0xFF00, 0, 0),
    CxV8U8(D3DFMT_CxV8U8, Kind.BUMP, 2, 0xFF, 0xFF00, 0, 0),
    V16U16(D3DFMT_V16U16, Kind.BUMP, 4, 0xFFFF, 0xFFFF0000L, 0, 0),
    L6V5U5(D3DFMT_L6V5U5, Kind.BUMP, 2, 0x1F, 0x3E0, 0xFC00, 0),
    X8L8V8U8(D3DFMT_X8L8V8U8, Kind.BUMP, 4, 0xFF, 0xFF00, 0xFF0000, 0),
    Q8W8V8U8(D3DFMT_Q8W8V8U8, Kind.BUMP, 4, 0xFF, 0xFF00, 0xFF0000, 0xFF000000L),
    A2W10V10U10(D3DFMT_A2W10V10U10, Kind.BUMP, 4, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000L),
    Q16W16V16U16(D3DFMT_Q16W16V16U16, Kind.BUMP, 8, 0xFFFF, 0xFFFFL << 16, 0xFFFFL << 32, 0xFFFFL << 48),
    R16F(D3DFMT_R16F, Kind.HALF, 2),
    G16R16F(D3DFMT_G16R16F, Kind.HALF, 4),
    A16B16G16R16F(D3DFMT_A16B16G16R16F, Kind.HALF, 8),
    R32F(D3DFMT_R32F, Kind.FLOAT, 4),
    G32R32F(D3DFMT_G32R32F, Kind.FLOAT, 8),
    A32B32G32R32F(D3DFMT_A32B32G32R32F, Kind.FLOAT, 16),
    DXT1(D3DFMT_DXT1, Kind.DXT, 8),
    DXT2(D3DFMT_DXT2, Kind.DXT, 16),
    DXT3(D3DFMT_DXT3, Kind.DXT, 16),
    DXT4(D3DFMT_DXT4, Kind.DXT, 16),
    DXT5(D3DFMT_DXT5, Kind.DXT, 16),
    ATI1(MAKEFOURCC('A', 'T', 'I', '1'), Kind.DXT, 8),
    ATI2(MAKEFOURCC('A', 'T', 'I', '2'), Kind.DXT, 16),
    UYVY(D3DFMT_UYVY, Kind.PAIR, 4),
    YUY2(D3DFMT_YUY2, Kind.PAIR, 4),
    R8G8_B8G8(D3DFMT_R8G8_B8G8, Kind.PAIR, 4),
    G8R8_G8B8(D3DFMT_G8R8_G8B8, Kind.PAIR, 4);

    /** The families of layouts. Luminance counts as RGB that has only red, and ATI1 and ATI2 as DXT. */
    enum Kind {
        RGB,
        BUMP,
        HALF,
        FLOAT,
        DXT,
        PAIR
    }

    static final int DXT_SIDE = 4;

    private final int code;
    private final Kind kind;
    private final int blockBytes;

    @SuppressWarnings("ImmutableEnumChecker") // Never written, and handed out as a copy.
    private final long[] masks;

    TexelFormat(int code, Kind kind, int blockBytes, long... masks) {
        this.code = code;
        this.kind = kind;
        this.blockBytes = blockBytes;
        this.masks = masks;
    }

    /** Returns the format with this {@code D3DFMT} value, or null. */
    static @Nullable TexelFormat of(int code) {
        return Arrays.stream(values())
                .filter(format -> format.code == code)
                .findFirst()
                .orElse(null);
    }

    /** Returns the first format whose red, green, blue and alpha lie under these masks, or null. */
    static @Nullable TexelFormat of(Kind kind, int bytes, long[] masks) {
        return Arrays.stream(values())
                .filter(format -> format.kind == kind && format.blockBytes == bytes)
                .filter(format -> Arrays.equals(format.masks, masks))
                .findFirst()
                .orElse(null);
    }

    int code() {
        return code;
    }

    Kind kind() {
        return kind;
    }

    int blockBytes() {
        return blockBytes;
    }

    /** Returns the masks of red, green, blue and alpha in an RGB or bump format. */
    long[] masks() {
        return masks.clone();
    }

    /** Returns how many of the channels, from the first, are signed integers. */
    int signedChannels() {
        return switch (this) {
            case V8U8, CxV8U8, V16U16, L6V5U5, X8L8V8U8 -> 2;
            case A2W10V10U10 -> 3;
            case Q8W8V8U8, Q16W16V16U16 -> 4;
            default -> 0;
        };
    }

    /** Returns whether the texels are colors from 0 to 1, which A8R8G8B8 can stand for. */
    boolean isColor() {
        return kind == Kind.RGB || kind == Kind.DXT || kind == Kind.PAIR;
    }

    boolean isLuminance() {
        return kind == Kind.RGB && masks[0] != 0 && masks[1] == 0;
    }

    boolean isPremultiplied() {
        return this == DXT2 || this == DXT4;
    }

    /** Returns whether texels share bytes, so that they must be decoded before they can be filtered. */
    boolean isBlocks() {
        return blockWidth() > 1;
    }

    int blockWidth() {
        return kind == Kind.PAIR ? 2 : blockHeight();
    }

    int blockHeight() {
        return kind == Kind.DXT ? DXT_SIDE : 1;
    }

    int rowBytes(int width) {
        return (width + blockWidth() - 1) / blockWidth() * blockBytes;
    }

    int rows(int height) {
        return (height + blockHeight() - 1) / blockHeight();
    }
}
