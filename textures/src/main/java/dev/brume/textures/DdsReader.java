package dev.brume.textures;

import static dev.brume.D3D9.*;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a DDS file. Writers disagree on the header's flags and sizes, so it trusts only what it needs, and lets the
 * file's length decide where the header is in doubt. Memory grows with the bytes that are there, not with those promised.
 * An instance reads one file.
 */
final class DdsReader {
    private static final int HEADER_BYTES = 128;
    private static final int FLAGS = 8;
    private static final int HEIGHT = 12;
    private static final int WIDTH = 16;
    private static final int PITCH = 20;
    private static final int DEPTH = 24;
    private static final int MIP_COUNT = 28;
    private static final int CAPS2 = 112;

    private static final int DDSD_PITCH = 0x8;
    private static final int DDSD_MIPMAPCOUNT = 0x20000;
    private static final int DDSD_DEPTH = 0x800000;
    private static final int DDSCAPS2_CUBEMAP = 0x200;
    private static final int DDSCAPS2_CUBEMAP_ALLFACES = 0xFC00;
    private static final int DDSCAPS2_VOLUME = 0x200000;

    private static final int DX10_BYTES = 20;
    private static final int DIMENSION_TEXTURE3D = 4;
    private static final int MISC_TEXTURECUBE = 0x4;
    private static final int ALPHA_MODE_MASK = 0x7;
    private static final int ALPHA_MODE_PREMULTIPLIED = 2;

    private static final int MAX_STATED_LEVELS = 32;

    /**
     * One way in which the texels may lie.
     *
     * @param levels the levels of each face
     * @param padded whether rows are padded to four bytes, as DirectDraw's were
     */
    private record Layout(int levels, boolean padded) {}

    private final ByteBuffer header;
    private final DdsPixelFormat format;
    private final int type;
    private final int faces;
    private final Extent size;

    private DdsReader(ByteBuffer header, DdsPixelFormat format, int type) throws IOException {
        this.header = header;
        this.format = format;
        this.type = type;
        faces = type == D3DRTYPE_CUBETEXTURE ? TextureData.CUBE_FACES : 1;
        long depth = type == D3DRTYPE_VOLUMETEXTURE ? Math.max(unsigned(DEPTH), 1) : 1;
        size = Extent.checked(unsigned(WIDTH), unsigned(HEIGHT), depth, faces);
        if (faces > 1 && size.width() != size.height()) {
            throw new IOException("its cube faces are " + size.width() + " x " + size.height() + "; make them square");
        }
    }

    /** Reads a stream from its magic number on. */
    static TextureData read(InputStream in) throws IOException {
        ByteBuffer header = readPart(in, HEADER_BYTES, "header");
        if (DdsPixelFormat.hasDx10Header(header)) {
            return withDx10Header(header, readPart(in, DX10_BYTES, "DX10 header"))
                    .readTexels(in);
        }
        DdsPixelFormat format = DdsPixelFormat.hasPalette(header)
                ? DdsPixelFormat.indexed(header, readPart(in, DdsPixelFormat.PALETTE_BYTES, "palette"))
                : DdsPixelFormat.legacy(header);
        return new DdsReader(header, format, legacyType(header)).readTexels(in);
    }

    private static DdsReader withDx10Header(ByteBuffer header, ByteBuffer extra) throws IOException {
        int dxgiFormat = extra.getInt();
        boolean volume = extra.getInt() == DIMENSION_TEXTURE3D;
        boolean cube = (extra.getInt() & MISC_TEXTURECUBE) != 0;
        long elements = Integer.toUnsignedLong(extra.getInt());
        boolean premultiplied = (extra.getInt() & ALPHA_MODE_MASK) == ALPHA_MODE_PREMULTIPLIED;
        if (elements > 1) {
            throw new IOException(
                    "it is an array of " + elements + " textures, which Direct3D 9 lacks; save each in its own file");
        }
        int type = volume ? D3DRTYPE_VOLUMETEXTURE : cube ? D3DRTYPE_CUBETEXTURE : D3DRTYPE_TEXTURE;
        return new DdsReader(header, DdsPixelFormat.dxgi(dxgiFormat, premultiplied), type);
    }

    private static int legacyType(ByteBuffer header) throws IOException {
        int caps = header.getInt(CAPS2);
        if ((caps & DDSCAPS2_CUBEMAP) != 0) {
            int present = Integer.bitCount(caps & DDSCAPS2_CUBEMAP_ALLFACES);
            if (present != 0 && present != TextureData.CUBE_FACES) {
                throw new IOException("its cube has only " + present + " faces; save it with all six");
            }
            return D3DRTYPE_CUBETEXTURE;
        }
        boolean deep = (header.getInt(FLAGS) & DDSD_DEPTH) != 0 && header.getInt(DEPTH) > 1;
        return deep || (caps & DDSCAPS2_VOLUME) != 0 ? D3DRTYPE_VOLUMETEXTURE : D3DRTYPE_TEXTURE;
    }

    private static ByteBuffer readPart(InputStream in, int length, String name) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new IOException("it ends inside its " + name + "; get a whole copy");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private TextureData readTexels(InputStream in) throws IOException {
        List<Layout> layouts = layouts();
        long most = layouts.stream().mapToLong(this::length).max().orElseThrow();
        if (most > LimitedStream.MAX_BYTES) {
            throw LimitedStream.tooLarge();
        }
        byte[] bytes = in.readNBytes((int) most);
        for (Layout layout : layouts) {
            if (length(layout) <= bytes.length) {
                return split(ByteBuffer.wrap(bytes), layout);
            }
        }
        throw new IOException("it has " + bytes.length + " bytes of pixels where its header promises "
                + length(layouts.get(layouts.size() - 1)) + "; get a whole copy");
    }

    /** Returns the layouts that the header allows, in the order to try them. */
    private List<Layout> layouts() {
        int flags = header.getInt(FLAGS);
        int stated = (int) Math.max(Math.min(unsigned(MIP_COUNT), MAX_STATED_LEVELS), 1);
        List<Layout> layouts = new ArrayList<>();
        int padded = pitch(size, true);
        if ((flags & DDSD_PITCH) != 0 && header.getInt(PITCH) == padded && padded != pitch(size, false)) {
            layouts.add(new Layout(stated, true));
        }
        layouts.add(new Layout(stated, false));
        // Some writers count more levels than there can be, and some leave a count without its flag or its levels.
        layouts.add(new Layout(Math.min(stated, size.fullChain()), false));
        if ((flags & DDSD_MIPMAPCOUNT) == 0) {
            layouts.add(new Layout(1, false));
        }
        return layouts;
    }

    private long length(Layout layout) {
        long length = 0;
        for (int level = 0; level < layout.levels; level++) {
            Extent extent = size.level(level);
            length += (long) pitch(extent, layout.padded) * rows(extent);
        }
        return length * faces;
    }

    private TextureData split(ByteBuffer bytes, Layout layout) {
        List<List<Level>> result = new ArrayList<>();
        int at = 0;
        for (int face = 0; face < faces; face++) {
            List<Level> levels = new ArrayList<>();
            for (int level = 0; level < layout.levels; level++) {
                Extent extent = size.level(level);
                int pitch = pitch(extent, layout.padded);
                if (level < size.fullChain()) {
                    levels.add(format.convert(level(bytes.slice(at, pitch * rows(extent)), extent, pitch)));
                }
                at += pitch * rows(extent);
            }
            result.add(levels);
        }
        return new TextureData(type, result);
    }

    private Level level(ByteBuffer bytes, Extent extent, int pitch) {
        int tight = pitch(extent, false);
        if (pitch == tight) {
            return new Level(format.stored(), extent, bytes.order(ByteOrder.LITTLE_ENDIAN));
        }
        Level level = Level.allocate(format.stored(), extent);
        for (int row = 0; row < rows(extent); row++) {
            level.bytes().put(row * tight, bytes, row * pitch, tight);
        }
        return level;
    }

    private int pitch(Extent extent, boolean padded) {
        int tight = format.stored().rowBytes(extent.width());
        return padded ? tight + Integer.BYTES - 1 & -Integer.BYTES : tight;
    }

    private int rows(Extent extent) {
        return format.stored().rows(extent.height()) * extent.depth();
    }

    private long unsigned(int at) {
        return Integer.toUnsignedLong(header.getInt(at));
    }
}
