package dev.brume.textures;

import static dev.brume.D3D9.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads a DDS file. Writers disagree on the header's flags and sizes, so it trusts only what it needs, and lets the
 * file's length decide where the header is in doubt. An instance reads one file.
 */
final class DdsReader implements ImageFile {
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
     * @param levels the levels of each face that are whole
     * @param padded whether rows are padded to four bytes, as DirectDraw's were
     * @param faceBytes the distance from one face to the next
     */
    private record Layout(int levels, boolean padded, long faceBytes) {}

    private final FileBytes file;
    private final int start;
    private final ByteBuffer header;
    private final DdsPixelFormat format;
    private final int type;
    private final int faces;
    private final Extent size;

    private DdsReader(FileBytes file, ByteBuffer header, DdsPixelFormat format, int type) throws IOException {
        this.file = file;
        this.start = header.limit();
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

    static DdsReader open(FileBytes file) throws IOException {
        ByteBuffer header = file.require(HEADER_BYTES, "header");
        if (DdsPixelFormat.hasDx10Header(header)) {
            return withDx10Header(file, file.require(HEADER_BYTES + DX10_BYTES, "DX10 header"));
        }
        if (DdsPixelFormat.hasPalette(header)) {
            header = file.require(HEADER_BYTES + DdsPixelFormat.PALETTE_BYTES, "palette");
            return new DdsReader(
                    file, header, DdsPixelFormat.indexed(header, from(header, HEADER_BYTES)), legacyType(header));
        }
        return new DdsReader(file, header, DdsPixelFormat.legacy(header), legacyType(header));
    }

    private static DdsReader withDx10Header(FileBytes file, ByteBuffer header) throws IOException {
        ByteBuffer extra = from(header, HEADER_BYTES);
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
        return new DdsReader(file, header, DdsPixelFormat.dxgi(dxgiFormat, premultiplied), type);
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

    private static ByteBuffer from(ByteBuffer bytes, int start) {
        return bytes.slice(start, bytes.limit() - start).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public ImageInfo info() throws IOException {
        int levels = Math.min(layout(texels().limit()).levels, size.fullChain());
        return new ImageInfo(
                size.width(),
                size.height(),
                size.depth(),
                levels,
                format.result().code(),
                type,
                ImageInfo.FileFormat.DDS);
    }

    @Override
    public TextureData decode() throws IOException {
        ByteBuffer bytes = texels();
        Layout layout = layout(bytes.limit());
        List<List<Level>> result = new ArrayList<>();
        for (int face = 0; face < faces; face++) {
            List<Level> levels = new ArrayList<>();
            int at = (int) (face * layout.faceBytes);
            for (int level = 0; level < Math.min(layout.levels, size.fullChain()); level++) {
                Extent extent = size.level(level);
                int pitch = pitch(extent, layout.padded);
                levels.add(format.convert(level(bytes.slice(at, pitch * rows(extent)), extent, pitch)));
                at += pitch * rows(extent);
            }
            result.add(levels);
        }
        return new TextureData(type, result);
    }

    /** Returns as much of what the header promises as there is. */
    private ByteBuffer texels() throws IOException {
        long most = whole(statedLevels(), mayBePadded()).faceBytes * faces;
        if (most > FileBytes.MAX_BYTES) {
            throw FileBytes.tooLarge();
        }
        return from(file.upTo(start + most), start);
    }

    /** Returns the layout that explains how many bytes of texels there are. */
    private Layout layout(int length) throws IOException {
        int stated = statedLevels();
        // Some writers count more levels than there can be.
        int possible = Math.min(stated, size.fullChain());
        for (Layout layout : List.of(whole(stated, mayBePadded()), whole(stated, false), whole(possible, false))) {
            if (layout.faceBytes * faces <= length) {
                return layout;
            }
        }
        for (Layout layout : shortened(possible)) {
            if (layout.faceBytes * faces == length) {
                return layout;
            }
        }
        // A count without its flag may be rubbish, and so may what follows the first level.
        int promised = (header.getInt(FLAGS) & DDSD_MIPMAPCOUNT) == 0 ? 1 : possible;
        long faceBytes = whole(promised, mayBePadded()).faceBytes;
        // The file was cut in its last face, unless all six could be short in some unknown way.
        boolean cut = faces == 1 || length % faces != 0 || promised == 1;
        for (int levels = promised; cut && levels > 0; levels--) {
            if ((faces - 1) * faceBytes + whole(levels, mayBePadded()).faceBytes <= length) {
                return new Layout(trusted(levels), mayBePadded(), faceBytes);
            }
        }
        throw new IOException("it has " + length + " bytes of pixels where its header promises " + faceBytes * faces
                + "; get a whole copy");
    }

    /** Returns the ways in which writers give the last levels of each face too few bytes, or leave them out. */
    private List<Layout> shortened(int stated) {
        List<Layout> layouts = new ArrayList<>();
        TexelFormat stored = format.stored();
        int blockTexels = stored.blockWidth() * stored.blockHeight();
        if (size.width() % stored.blockWidth() == 0 && size.height() % stored.blockHeight() == 0) {
            for (int least : List.of(0, 1, stored.blockBytes())) {
                long byTexels = IntStream.range(0, stated)
                        .mapToLong(level ->
                                Math.max((long) size.level(level).texels() * stored.blockBytes() / blockTexels, least))
                        .sum();
                layouts.add(new Layout(trusted(stated), false, byTexels));
            }
        }
        for (int levels = stated - 1; levels > 0; levels--) {
            layouts.add(whole(levels, mayBePadded()));
            layouts.add(whole(levels, false));
        }
        return layouts;
    }

    /** In a file that is short, a level that is not made of whole blocks may have been given too few bytes. */
    private int trusted(int levels) {
        int count = 1;
        while (count < levels
                && size.level(count).width() % format.stored().blockWidth() == 0
                && size.level(count).height() % format.stored().blockHeight() == 0) {
            count++;
        }
        return count;
    }

    private Layout whole(int levels, boolean padded) {
        long length = IntStream.range(0, levels)
                .mapToObj(size::level)
                .mapToLong(extent -> (long) pitch(extent, padded) * rows(extent))
                .sum();
        return new Layout(levels, padded, length);
    }

    private int statedLevels() {
        return (int) Math.max(Math.min(unsigned(MIP_COUNT), MAX_STATED_LEVELS), 1);
    }

    private boolean mayBePadded() {
        int padded = pitch(size, true);
        return (header.getInt(FLAGS) & DDSD_PITCH) != 0
                && header.getInt(PITCH) == padded
                && padded != pitch(size, false);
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
