package dev.brume.internal.format;

import static dev.brume.D3D9.*;
import static dev.brume.internal.format.StorageFormat.*;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Direct3D format of surfaces and textures: its size, its traits, and the GPU formats that can hold it. */
public enum SurfaceFormat {
    R8G8B8(D3DFMT_R8G8B8, Family.COLOR, 3, 3),
    A8R8G8B8(D3DFMT_A8R8G8B8, Family.COLOR, 4, 4),
    X8R8G8B8(D3DFMT_X8R8G8B8, Family.COLOR, 4, 3),
    R5G6B5(D3DFMT_R5G6B5, Family.COLOR, 2, 3),
    X1R5G5B5(D3DFMT_X1R5G5B5, Family.COLOR, 2, 3),
    A1R5G5B5(D3DFMT_A1R5G5B5, Family.COLOR, 2, 4),
    A4R4G4B4(D3DFMT_A4R4G4B4, Family.COLOR, 2, 4),
    R3G3B2(D3DFMT_R3G3B2, Family.COLOR, 1, 3),
    A8(D3DFMT_A8, Family.COLOR, 1, 4),
    A8R3G3B2(D3DFMT_A8R3G3B2, Family.COLOR, 2, 4),
    X4R4G4B4(D3DFMT_X4R4G4B4, Family.COLOR, 2, 3),
    A2B10G10R10(D3DFMT_A2B10G10R10, Family.COLOR, 4, 4),
    A8B8G8R8(D3DFMT_A8B8G8R8, Family.COLOR, 4, 4),
    X8B8G8R8(D3DFMT_X8B8G8R8, Family.COLOR, 4, 3),
    G16R16(D3DFMT_G16R16, Family.COLOR, 4, 2),
    A2R10G10B10(D3DFMT_A2R10G10B10, Family.COLOR, 4, 4),
    A16B16G16R16(D3DFMT_A16B16G16R16, Family.COLOR, 8, 4),
    A8P8(D3DFMT_A8P8, Family.PALETTE, 2, 4),
    P8(D3DFMT_P8, Family.PALETTE, 1, 4),
    L8(D3DFMT_L8, Family.COLOR, 1, 3),
    L16(D3DFMT_L16, Family.COLOR, 2, 3),
    A8L8(D3DFMT_A8L8, Family.COLOR, 2, 4),
    A4L4(D3DFMT_A4L4, Family.COLOR, 1, 4),
    V8U8(D3DFMT_V8U8, Family.BUMP, 2, 2),
    L6V5U5(D3DFMT_L6V5U5, Family.BUMP, 2, 3),
    X8L8V8U8(D3DFMT_X8L8V8U8, Family.BUMP, 4, 3),
    Q8W8V8U8(D3DFMT_Q8W8V8U8, Family.BUMP, 4, 4),
    V16U16(D3DFMT_V16U16, Family.BUMP, 4, 2),
    A2W10V10U10(D3DFMT_A2W10V10U10, Family.BUMP, 4, 4),
    Q16W16V16U16(D3DFMT_Q16W16V16U16, Family.BUMP, 8, 4),
    CxV8U8(D3DFMT_CxV8U8, Family.BUMP, 2, 3),
    R16F(D3DFMT_R16F, Family.FLOAT, 2, 1),
    G16R16F(D3DFMT_G16R16F, Family.FLOAT, 4, 2),
    A16B16G16R16F(D3DFMT_A16B16G16R16F, Family.FLOAT, 8, 4),
    R32F(D3DFMT_R32F, Family.FLOAT, 4, 1),
    G32R32F(D3DFMT_G32R32F, Family.FLOAT, 8, 2),
    A32B32G32R32F(D3DFMT_A32B32G32R32F, Family.FLOAT, 16, 4),
    DXT1(D3DFMT_DXT1, Family.COMPRESSED, 8, 4),
    DXT2(D3DFMT_DXT2, Family.COMPRESSED, 16, 4),
    DXT3(D3DFMT_DXT3, Family.COMPRESSED, 16, 4),
    DXT4(D3DFMT_DXT4, Family.COMPRESSED, 16, 4),
    DXT5(D3DFMT_DXT5, Family.COMPRESSED, 16, 4),
    /** The drivers' code for blocks of one channel, laid out like the alpha of DXT5. */
    ATI1(MAKEFOURCC('A', 'T', 'I', '1'), Family.COMPRESSED, 8, 3),
    /** The drivers' code for pairs of such blocks, green first, which games use for normal maps. */
    ATI2(MAKEFOURCC('A', 'T', 'I', '2'), Family.COMPRESSED, 16, 3),
    UYVY(D3DFMT_UYVY, Family.PAIR, 4, 3),
    YUY2(D3DFMT_YUY2, Family.PAIR, 4, 3),
    R8G8_B8G8(D3DFMT_R8G8_B8G8, Family.PAIR, 4, 3),
    G8R8_G8B8(D3DFMT_G8R8_G8B8, Family.PAIR, 4, 3),
    D16_LOCKABLE(D3DFMT_D16_LOCKABLE, Family.DEPTH, 2, 4),
    D16(D3DFMT_D16, Family.DEPTH, 2, 4),
    D32(D3DFMT_D32, Family.DEPTH, 4, 4),
    D32_LOCKABLE(D3DFMT_D32_LOCKABLE, Family.DEPTH, 4, 4),
    D32F_LOCKABLE(D3DFMT_D32F_LOCKABLE, Family.DEPTH, 4, 4),
    D24X8(D3DFMT_D24X8, Family.DEPTH, 4, 4),
    D15S1(D3DFMT_D15S1, Family.DEPTH_STENCIL, 2, 4),
    D24S8(D3DFMT_D24S8, Family.DEPTH_STENCIL, 4, 4),
    D24X4S4(D3DFMT_D24X4S4, Family.DEPTH_STENCIL, 4, 4),
    D24FS8(D3DFMT_D24FS8, Family.DEPTH_STENCIL, 4, 4),
    /** The drivers' four-character code for a D24S8 whose depth a shader reads without a comparison. */
    INTZ(MAKEFOURCC('I', 'N', 'T', 'Z'), Family.DEPTH_STENCIL, 4, 4),
    /** The drivers' code for a D16 whose depth a shader reads as red, with 0 in green and blue. */
    DF16(MAKEFOURCC('D', 'F', '1', '6'), Family.DEPTH, 2, 1),
    /** The same for D24X8. */
    DF24(MAKEFOURCC('D', 'F', '2', '4'), Family.DEPTH, 4, 1),
    /** The drivers' code for a render target that keeps nothing. Its locks have the layout of A8R8G8B8. */
    NULL(MAKEFOURCC('N', 'U', 'L', 'L'), Family.COLOR, 4, 4),
    /** Video in planes of luma, V and U. It is kept as YUY2, and only its locks have {@link VideoPlanes}. */
    YV12(MAKEFOURCC('Y', 'V', '1', '2'), Family.PAIR, 4, 3),
    /** The same, with one plane of U and V in turns. */
    NV12(MAKEFOURCC('N', 'V', '1', '2'), Family.PAIR, 4, 3);

    private static final SurfaceFormat[] ALL = values();
    private static final int DXT_SIDE = 4;

    private final int code;
    private final Family family;
    private final int blockBytes;
    private final int channels;

    SurfaceFormat(int code, Family family, int blockBytes, int channels) {
        this.code = code;
        this.family = family;
        this.blockBytes = blockBytes;
        this.channels = channels;
    }

    /** Returns the format with this {@code D3DFMT} value, or null if no surface can have it. */
    public static @Nullable SurfaceFormat of(int d3dFormat) {
        for (SurfaceFormat format : ALL) {
            if (format.code == d3dFormat) {
                return format;
            }
        }
        return null;
    }

    /** Returns the {@code D3DFMT} value. */
    public int code() {
        return code;
    }

    /** Returns the pixels across a block, which is the unit of memory and of locks. */
    public int blockWidth() {
        return family == Family.PAIR ? 2 : blockHeight();
    }

    /** Returns the pixels down a block. */
    public int blockHeight() {
        return isCompressed() ? DXT_SIDE : 1;
    }

    public int blockBytes() {
        return blockBytes;
    }

    /** Returns the bytes of a row of blocks that covers {@code width} pixels. */
    public int rowBytes(int width) {
        return (width + blockWidth() - 1) / blockWidth() * blockBytes;
    }

    /** Returns the rows of blocks that cover {@code height} pixels. */
    public int rows(int height) {
        return (height + blockHeight() - 1) / blockHeight();
    }

    public boolean isDepth() {
        return family == Family.DEPTH || hasStencil();
    }

    public boolean hasStencil() {
        return family == Family.DEPTH_STENCIL;
    }

    /** Returns whether a sampler compares a coordinate with this format's depth, rather than reading it. */
    public boolean isCompared() {
        return isDepth() && this != INTZ && this != DF16 && this != DF24;
    }

    /** Returns whether Fetch4 applies: the format has one channel, which is read without a comparison. */
    public boolean canFetch4() {
        return switch (this) {
            case DF16, DF24, INTZ, L8, L16, A8, R16F, R32F, ATI1 -> true;
            default -> false;
        };
    }

    /** Returns whether a lock has {@link VideoPlanes}. */
    public boolean isPlanar() {
        return this == YV12 || this == NV12;
    }

    /** Returns whether alpha can be other than 1; in P8 it comes from the palette. */
    public boolean hasAlpha() {
        return channels == PixelLayout.CHANNELS && !isDepth();
    }

    /** Returns whether red, green and blue are each kept, as far as a render target is concerned. */
    public boolean hasColors() {
        return channels >= PixelLayout.ALPHA && !isDepth() && this != L8 && this != NULL;
    }

    public boolean isPalette() {
        return family == Family.PALETTE;
    }

    /** Returns whether this has blocks of 4 x 4 pixels. */
    public boolean isCompressed() {
        return family == Family.COMPRESSED;
    }

    /** Returns whether each pixel holds a colour of its own, which {@link PixelCodec#convert} can read and write. */
    public boolean isConvertible() {
        return family == Family.COLOR || family == Family.BUMP || family == Family.FLOAT;
    }

    /** Returns whether this has signed channels. */
    public boolean isBump() {
        return family == Family.BUMP;
    }

    /** Returns whether this is a color format of floats. */
    public boolean isFloat() {
        return family == Family.FLOAT;
    }

    /** Returns how many of red, green, blue and alpha a sampler reads from the storage; the rest read as 1. */
    public int channels() {
        return channels;
    }

    /**
     * Returns the formats that can hold a texture of this format, best first. Narrow formats are widened to
     * B8G8R8A8, which needs no swizzle and can be read as sRGB.
     */
    public List<StorageFormat> textureStorage() {
        return switch (this) {
            case A8B8G8R8, X8B8G8R8 -> List.of(R8G8B8A8_UNORM);
            case A2B10G10R10 -> List.of(A2B10G10R10_UNORM_PACK32);
            case A2R10G10B10 -> List.of(A2R10G10B10_UNORM_PACK32, A2B10G10R10_UNORM_PACK32);
            case G16R16 -> List.of(R16G16_UNORM, R16G16_SFLOAT);
            case A16B16G16R16, L16 -> List.of(R16G16B16A16_UNORM, R16G16B16A16_SFLOAT);
            case V8U8 -> List.of(R8G8_SNORM);
            case Q8W8V8U8 -> List.of(R8G8B8A8_SNORM);
            case V16U16 -> List.of(R16G16_SNORM, R16G16_SFLOAT);
            case L6V5U5, X8L8V8U8, A2W10V10U10, Q16W16V16U16, CxV8U8 ->
                List.of(R16G16B16A16_SNORM, R16G16B16A16_SFLOAT);
            case DXT1 -> List.of(BC1_RGBA_UNORM_BLOCK, B8G8R8A8_UNORM);
            case DXT2, DXT3 -> List.of(BC2_UNORM_BLOCK, B8G8R8A8_UNORM);
            case DXT4, DXT5 -> List.of(BC3_UNORM_BLOCK, B8G8R8A8_UNORM);
            default -> isDepth() || isFloat() ? targetStorage() : List.of(B8G8R8A8_UNORM);
        };
    }

    /**
     * Returns the formats that can hold a render target or depth buffer of this format, best first; none if Direct3D
     * hardware does not draw to it. Floats never stand in for integers here, because they would not clamp.
     */
    public List<StorageFormat> targetStorage() {
        return switch (this) {
            case A8R8G8B8, X8R8G8B8, A4R4G4B4, X4R4G4B4, A8B8G8R8, X8B8G8R8, A2B10G10R10, A2R10G10B10 ->
                textureStorage();
            case NULL -> List.of(B8G8R8A8_UNORM);
            case L8 -> List.of(R8_UNORM);
            case R5G6B5 -> List.of(R5G6B5_UNORM_PACK16, B8G8R8A8_UNORM);
            case X1R5G5B5, A1R5G5B5 -> List.of(A1R5G5B5_UNORM_PACK16, B8G8R8A8_UNORM);
            case G16R16 -> List.of(R16G16_UNORM);
            case A16B16G16R16 -> List.of(R16G16B16A16_UNORM);
            case R16F -> List.of(R16_SFLOAT);
            case G16R16F -> List.of(R16G16_SFLOAT);
            case A16B16G16R16F -> List.of(R16G16B16A16_SFLOAT);
            case R32F -> List.of(R32_SFLOAT);
            case G32R32F -> List.of(R32G32_SFLOAT);
            case A32B32G32R32F -> List.of(R32G32B32A32_SFLOAT);
            case D16, D16_LOCKABLE, DF16 -> List.of(D16_UNORM);
            case D32, D32_LOCKABLE, D32F_LOCKABLE -> List.of(D32_SFLOAT, D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT);
            case D24X8, DF24 -> List.of(D24_UNORM_S8_UINT, D32_SFLOAT, D32_SFLOAT_S8_UINT);
            case D15S1, D24S8, D24X4S4, INTZ -> List.of(D24_UNORM_S8_UINT, D32_SFLOAT_S8_UINT);
            case D24FS8 -> List.of(D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT);
            default -> List.of();
        };
    }

    /** Returns whether {@code storage} has this format's own bytes, so that a transfer is a plain copy. */
    public boolean isCopyOf(StorageFormat storage) {
        return switch (this) {
            case A8R8G8B8, X8R8G8B8 -> storage == B8G8R8A8_UNORM;
            case A8B8G8R8, X8B8G8R8 -> storage == R8G8B8A8_UNORM;
            case R5G6B5 -> storage == R5G6B5_UNORM_PACK16;
            case X1R5G5B5, A1R5G5B5 -> storage == A1R5G5B5_UNORM_PACK16;
            case A2B10G10R10 -> storage == A2B10G10R10_UNORM_PACK32;
            case A2R10G10B10 -> storage == A2R10G10B10_UNORM_PACK32;
            case G16R16 -> storage == R16G16_UNORM;
            case A16B16G16R16 -> storage == R16G16B16A16_UNORM;
            case V8U8 -> storage == R8G8_SNORM;
            case Q8W8V8U8 -> storage == R8G8B8A8_SNORM;
            case V16U16 -> storage == R16G16_SNORM;
            case Q16W16V16U16 -> storage == R16G16B16A16_SNORM;
            case R16F -> storage == R16_SFLOAT;
            case G16R16F -> storage == R16G16_SFLOAT;
            case A16B16G16R16F -> storage == R16G16B16A16_SFLOAT;
            case R32F -> storage == R32_SFLOAT;
            case G32R32F -> storage == R32G32_SFLOAT;
            case A32B32G32R32F -> storage == R32G32B32A32_SFLOAT;
            case DXT1 -> storage == BC1_RGBA_UNORM_BLOCK;
            case DXT2, DXT3 -> storage == BC2_UNORM_BLOCK;
            case DXT4, DXT5 -> storage == BC3_UNORM_BLOCK;
            case L8 -> storage == R8_UNORM;
            case D16, D16_LOCKABLE, DF16 -> storage == D16_UNORM;
            case D32F_LOCKABLE -> storage == D32_SFLOAT || storage == D32_SFLOAT_S8_UINT;
            default -> false;
        };
    }

    /** Returns the layout of a format that is neither compressed nor indexed. */
    PixelLayout layout() {
        return switch (this) {
            case CxV8U8 -> new NormalLayout();
            case UYVY -> PairLayout.UYVY;
            case NULL -> PackedLayout.ARGB;
            case YUY2, YV12, NV12 -> PairLayout.YUY2;
            case R8G8_B8G8 -> PairLayout.R8G8_B8G8;
            case G8R8_G8B8 -> PairLayout.G8R8_G8B8;
            case R16F, G16R16F, A16B16G16R16F -> FloatLayout.halves(channels);
            case R32F, G32R32F, A32B32G32R32F -> FloatLayout.singles(channels);
            case D32F_LOCKABLE -> FloatLayout.singles(1);
            case D16_LOCKABLE, DF16 -> D16.layout();
            case DF24 -> D24X8.layout();
            case D32_LOCKABLE -> D32.layout();
            case D24FS8, INTZ -> D24S8.layout(); // They cannot be locked, so no program sees their bits.
            case P8, A8P8, DXT1, DXT2, DXT3, DXT4, DXT5, ATI1, ATI2 ->
                throw new IllegalArgumentException("colors cannot be converted to " + this);
            default -> new PackedLayout(name());
        };
    }

    private enum Family {
        COLOR,
        PALETTE,
        BUMP,
        FLOAT,
        COMPRESSED,
        PAIR,
        DEPTH,
        DEPTH_STENCIL
    }
}
