package dev.brume.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Converts pixels between Direct3D's formats and the GPU's. The caller has checked sizes and formats. Safe on any
 * thread. Plain copies, palettes and formats with at most eight bits a channel reach the GPU without an allocation.
 */
public final class PixelCodec {
    private static final int WHITE = 0xFFFFFFFF;
    private static final Map<SurfaceFormat, PixelLayout> LAYOUTS = new ConcurrentHashMap<>();

    private PixelCodec() {}

    /** Returns the value of a 16-bit float. */
    public static float fromHalf(short half) {
        return FloatLayout.fromHalf(Short.toUnsignedInt(half));
    }

    /**
     * Converts a rectangle for an upload, into rows without padding.
     *
     * @param palette 256 {@code D3DCOLOR}s for P8 and A8P8; null stands for opaque white
     * @param storage one of the format's {@link SurfaceFormat#textureStorage} or {@link SurfaceFormat#targetStorage}
     */
    public static void toStorage(
            SurfaceFormat format,
            PixelRows source,
            int @Nullable [] palette,
            StorageFormat storage,
            byte[] out,
            int outOffset) {
        if (format.isCopyOf(storage)) {
            int rowBytes = format.rowBytes(source.width());
            for (int row = 0; row < format.rows(source.height()); row++) {
                System.arraycopy(source.bytes(), source.start(row), out, outOffset + row * rowBytes, rowBytes);
            }
        } else if (storage == StorageFormat.B8G8R8A8_UNORM) {
            expand(format, source, palette, out, outOffset);
        } else {
            PixelRows destination = tight(storage, out, outOffset, source);
            convert(layout(format), source, PixelLayout.of(storage), destination);
        }
    }

    /** Converts downloaded rows without padding to any format that is neither compressed nor indexed. */
    public static void fromStorage(StorageFormat storage, byte[] in, SurfaceFormat format, PixelRows destination) {
        if (format.isCopyOf(storage)) {
            int rowBytes = format.rowBytes(destination.width());
            for (int row = 0; row < format.rows(destination.height()); row++) {
                System.arraycopy(in, row * rowBytes, destination.bytes(), destination.start(row), rowBytes);
            }
        } else {
            convert(PixelLayout.of(storage), tight(storage, in, 0, destination), layout(format), destination);
        }
    }

    /** Converts between rectangles of one size, whose formats are {@link SurfaceFormat#isConvertible convertible}. */
    public static void convert(SurfaceFormat from, PixelRows source, SurfaceFormat to, PixelRows destination) {
        convert(layout(from), source, layout(to), destination);
    }

    /** Returns the {@code D3DCOLOR}s that a sampler reads from a rectangle, clamped to 0 to 1, top row first. */
    public static int[] toArgb(SurfaceFormat format, PixelRows source, int @Nullable [] palette) {
        int[] argb = new int[source.width() * source.height()];
        // A strip at a time, so that a large surface is not held twice.
        int strip = format.blockHeight();
        byte[] bytes = new byte[source.width() * strip * Integer.BYTES];
        for (int top = 0; top < source.height(); top += strip) {
            int height = Math.min(strip, source.height() - top);
            PixelRows rows = new PixelRows(source.bytes(), source.start(top / strip), 0, source.width(), height);
            expand(format, rows, palette, bytes, 0);
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer()
                    .get(argb, top * source.width(), height * source.width());
        }
        return argb;
    }

    /**
     * Fills a rectangle with the nearest that the format has to a {@code D3DCOLOR}. In P8 and A8P8 the index is the
     * color's low byte.
     */
    public static void fill(SurfaceFormat format, PixelRows destination, int argb) {
        byte[] block = block(format, argb);
        int rowBytes = format.rowBytes(destination.width());
        byte[] bytes = destination.bytes();
        for (int row = 0; row < format.rows(destination.height()); row++) {
            if (row > 0) {
                System.arraycopy(bytes, destination.offset(), bytes, destination.start(row), rowBytes);
                continue;
            }
            for (int at = 0; at < rowBytes; at += block.length) {
                System.arraycopy(block, 0, bytes, destination.offset() + at, block.length);
            }
        }
    }

    private static byte[] block(SurfaceFormat format, int argb) {
        byte[] block = new byte[format.blockBytes()];
        if (format.isPalette()) {
            LittleEndian.put(block, 0, block.length, argb & 0xFF | argb >>> 24 << 8);
        } else if (format == SurfaceFormat.ATI1 || format == SurfaceFormat.ATI2) {
            // Red is the last half-block, and so takes the place of green in ATI1.
            block[0] = (byte) (argb >> 8);
            block[block.length - Long.BYTES] = (byte) (argb >> 16);
        } else if (format.isCompressed()) {
            fillDxtBlock(format, block, argb);
        } else {
            byte[] color = new byte[Integer.BYTES];
            LittleEndian.putInt(color, 0, argb);
            convert(
                    PackedLayout.ARGB,
                    new PixelRows(color, 0, 0, 1, 1),
                    layout(format),
                    new PixelRows(block, 0, 0, 1, 1));
        }
        return block;
    }

    /** Makes every texel take the block's first color and alpha, or DXT1's transparent black. */
    private static void fillDxtBlock(SurfaceFormat format, byte[] block, int argb) {
        int alpha = argb >>> 24;
        int colors = block.length - Long.BYTES;
        if (format == SurfaceFormat.DXT1 && alpha < 0x80) {
            LittleEndian.putInt(block, Integer.BYTES, -1);
            return;
        }
        System.arraycopy(block(SurfaceFormat.R5G6B5, argb), 0, block, colors, Short.BYTES);
        if (format == SurfaceFormat.DXT2 || format == SurfaceFormat.DXT3) {
            LittleEndian.put(block, 0, colors, Math.round(alpha / 17f) * 0x1111111111111111L);
        } else if (format != SurfaceFormat.DXT1) {
            block[0] = (byte) alpha;
        }
    }

    /** Writes rows of A8R8G8B8 without padding. */
    private static void expand(SurfaceFormat format, PixelRows source, int @Nullable [] palette, byte[] out, int at) {
        int pitch = source.width() * Integer.BYTES;
        if (format.isCompressed()) {
            new DxtDecoder(format).expand(source, out, at);
        } else if (format.isPalette()) {
            for (int y = 0; y < source.height(); y++) {
                lookUp(format, source, y, palette, out, at + y * pitch);
            }
        } else if (format == SurfaceFormat.A8R8G8B8 || format == SurfaceFormat.X8R8G8B8) {
            int opaque = format.hasAlpha() ? 0 : 0xFF000000;
            for (int y = 0; y < source.height(); y++) {
                for (int x = 0, from = source.start(y); x < pitch; x += Integer.BYTES) {
                    LittleEndian.putInt(
                            out, at + y * pitch + x, LittleEndian.getInt(source.bytes(), from + x) | opaque);
                }
            }
        } else if (layout(format) instanceof PackedLayout packed && packed.isNarrow()) {
            for (int y = 0; y < source.height(); y++) {
                packed.expand(source.bytes(), source.start(y), source.width(), out, at + y * pitch);
            }
        } else {
            convert(layout(format), source, PackedLayout.ARGB, tight(StorageFormat.B8G8R8A8_UNORM, out, at, source));
        }
    }

    private static void lookUp(
            SurfaceFormat format, PixelRows source, int y, int @Nullable [] palette, byte[] out, int at) {
        byte[] in = source.bytes();
        for (int x = 0; x < source.width(); x++) {
            int from = source.start(y) + x * format.blockBytes();
            int color = palette == null ? WHITE : palette[in[from] & 0xFF];
            if (format == SurfaceFormat.A8P8) {
                color = color & 0xFFFFFF | in[from + 1] << 24;
            }
            LittleEndian.putInt(out, at + x * Integer.BYTES, color);
        }
    }

    private static void convert(PixelLayout from, PixelRows source, PixelLayout to, PixelRows destination) {
        float[] rgba = new float[source.width() * PixelLayout.CHANNELS];
        for (int y = 0; y < source.height(); y++) {
            from.decode(source.bytes(), source.start(y), source.width(), rgba);
            to.encode(rgba, source.width(), destination.bytes(), destination.start(y));
        }
    }

    private static PixelRows tight(StorageFormat storage, byte[] bytes, int offset, PixelRows size) {
        return new PixelRows(bytes, offset, size.width() * storage.blockBytes(), size.width(), size.height());
    }

    private static PixelLayout layout(SurfaceFormat format) {
        return LAYOUTS.computeIfAbsent(format, SurfaceFormat::layout);
    }
}
