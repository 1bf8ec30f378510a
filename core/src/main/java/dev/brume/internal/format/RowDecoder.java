package dev.brume.internal.format;

/**
 * Turns rows of an image on the GPU into little-endian words: {@code D3DCOLOR}s as {@link PixelCodec#toArgb} has them, or
 * depths as floats. It owns its rows, so that decoding allocates nothing. One thread at a time.
 */
public final class RowDecoder {
    private static final int MAX_DEPTH_16 = 0xFFFF;
    private static final int MAX_DEPTH_24 = 0xFFFFFF;

    private final SurfaceFormat format;
    private final StorageFormat storage;
    private final PixelLayout formatLayout;
    private final PixelLayout storageLayout;
    private final int width;
    private final byte[] row;
    private final byte[] words;
    private final float[] rgba;

    /** Prepares for rows of a format that is neither compressed nor indexed. */
    public RowDecoder(SurfaceFormat format, StorageFormat storage, int width) {
        this.format = format;
        this.storage = storage;
        this.width = width;
        formatLayout = format.layout();
        storageLayout = PixelLayout.of(storage);
        row = new byte[width * Math.max(storage.blockBytes(), format.blockBytes())];
        words = new byte[width * Integer.BYTES];
        rgba = new float[width * PixelLayout.CHANNELS];
    }

    /** Returns whether this was prepared with these values. */
    public boolean suits(SurfaceFormat otherFormat, StorageFormat otherStorage, int otherWidth) {
        return format == otherFormat && storage == otherStorage && width == otherWidth;
    }

    /** Returns where the next row is to be put. */
    public byte[] row() {
        return row;
    }

    /** Returns the bytes of a stored row. */
    public int rowBytes() {
        return width * storage.blockBytes();
    }

    /** Returns the words of {@link #row}, which are valid until that is filled again. */
    public byte[] decode() {
        if (storage.isDepth()) {
            return depths();
        }
        if (!format.isCopyOf(storage)) {
            // The GPU may hold more bits or channels than the format has.
            storageLayout.decode(row, 0, width, rgba);
            formatLayout.encode(rgba, width, row, 0);
        }
        if (format == SurfaceFormat.A8R8G8B8) {
            return row;
        }
        if (format == SurfaceFormat.X8R8G8B8) {
            for (int x = 0; x < width; x++) {
                LittleEndian.putInt(row, x * Integer.BYTES, LittleEndian.getInt(row, x * Integer.BYTES) | 0xFF000000);
            }
            return row;
        }
        if (formatLayout instanceof PackedLayout packed && packed.isNarrow()) {
            packed.expand(row, 0, width, words, 0);
        } else {
            formatLayout.decode(row, 0, width, rgba);
            PackedLayout.ARGB.encode(rgba, width, words, 0);
        }
        return words;
    }

    private byte[] depths() {
        if (storage == StorageFormat.D16_UNORM) {
            for (int x = 0; x < width; x++) {
                putDepth(x, LittleEndian.getShort(row, x * Short.BYTES), MAX_DEPTH_16);
            }
            return words;
        }
        if (storage == StorageFormat.D24_UNORM_S8_UINT) {
            for (int x = 0; x < width; x++) {
                putDepth(x, LittleEndian.getInt(row, x * Integer.BYTES) & MAX_DEPTH_24, MAX_DEPTH_24);
            }
            return words;
        }
        return row;
    }

    private void putDepth(int x, int value, float max) {
        LittleEndian.putInt(words, x * Float.BYTES, Float.floatToRawIntBits(value / max));
    }
}
