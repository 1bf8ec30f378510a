package dev.brume.internal.format;

/**
 * A format that an image has on the GPU. Each is the Vulkan format of like name; packed ones list their channels from
 * the highest bit. The ordinals are stored in pipeline keys, so new constants go last.
 */
public enum StorageFormat {
    B8G8R8A8_UNORM(4),
    R8G8B8A8_UNORM(4),
    R5G6B5_UNORM_PACK16(2),
    A1R5G5B5_UNORM_PACK16(2),
    A2R10G10B10_UNORM_PACK32(4),
    A2B10G10R10_UNORM_PACK32(4),
    R16G16_UNORM(4),
    R16G16B16A16_UNORM(8),
    R8G8_SNORM(2),
    R8G8B8A8_SNORM(4),
    R16G16_SNORM(4),
    R16G16B16A16_SNORM(8),
    R16_SFLOAT(2),
    R16G16_SFLOAT(4),
    R16G16B16A16_SFLOAT(8),
    R32_SFLOAT(4),
    R32G32_SFLOAT(8),
    R32G32B32A32_SFLOAT(16),
    BC1_RGBA_UNORM_BLOCK(8),
    BC2_UNORM_BLOCK(16),
    BC3_UNORM_BLOCK(16),
    D16_UNORM(2),
    D24_UNORM_S8_UINT(4),
    D32_SFLOAT(4),
    D32_SFLOAT_S8_UINT(4),
    /** Holds luminance: a sampler reads its one channel as red, green and blue. */
    R8_UNORM(1);

    private static final int BLOCK_SIDE = 4;

    private final int blockBytes;

    StorageFormat(int blockBytes) {
        this.blockBytes = blockBytes;
    }

    /** Returns the bytes of a pixel or block in a transfer; for a depth format, those of its depth alone. */
    public int blockBytes() {
        return blockBytes;
    }

    /** Returns the width and height of a block: 4 if compressed, else 1. */
    public int blockSide() {
        return this == BC1_RGBA_UNORM_BLOCK || this == BC2_UNORM_BLOCK || this == BC3_UNORM_BLOCK ? BLOCK_SIDE : 1;
    }

    /** Returns whether this is a depth format. */
    public boolean isDepth() {
        return this == D16_UNORM || this == D32_SFLOAT || hasStencil();
    }

    /** Returns whether this has a stencil. */
    public boolean hasStencil() {
        return this == D24_UNORM_S8_UINT || this == D32_SFLOAT_S8_UINT;
    }

    /** Returns the bytes of a rectangle whose rows have no padding. */
    public long byteSize(int width, int height) {
        int side = blockSide();
        return (long) ((width + side - 1) / side) * ((height + side - 1) / side) * blockBytes;
    }
}
