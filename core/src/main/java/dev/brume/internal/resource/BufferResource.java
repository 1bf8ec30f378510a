package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.GeometryBuffer;
import dev.brume.IndexBuffer;
import dev.brume.VertexBuffer;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.stream.CommandStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A vertex or index buffer. Its bytes are on the heap, and draws either copy what they need from there or read the GPU's
 * copy; see {@link #uploadIfItPays}.
 */
public abstract class BufferResource extends Child implements GeometryBuffer, GpuCopy {
    /** What an upload that may interrupt a pass costs, in bytes that could have been copied instead. */
    private static final int UPLOAD_OVERHEAD = 64 << 10;
    /** What a draw from the heap costs beyond its bytes. */
    private static final int STREAM_OVERHEAD = 256;

    private final int size;

    /** The size once more, as what the storage pool tells buffers apart by. */
    private final Object kind;

    private final int usage;
    private final int pool;
    private final BufferLocks locks;
    private @Nullable GpuBuffer copy;
    private @Nullable String name;
    private int staleStart;
    private int staleEnd;
    private long streamed;
    private long version;

    /** Whether a lock has discarded the contents since the last upload. */
    private boolean discarded;

    BufferResource(Context context, String call, int size, int usage, int pool) {
        super(context);
        if (size <= 0) {
            throw Errors.invalid("%s: length is %d; give the size in bytes, at least 1", call, size);
        }
        Errors.inRange(call, "pool", pool, D3DPOOL_DEFAULT, D3DPOOL_SYSTEMMEM);
        if ((usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL | D3DUSAGE_AUTOGENMIPMAP)) != 0) {
            throw Errors.invalid(
                    "%s: usage 0x%X has a flag of textures; use D3DUSAGE_DYNAMIC, D3DUSAGE_WRITEONLY or 0",
                    call, usage);
        }
        this.size = size;
        kind = size;
        this.usage = usage;
        this.pool = pool;
        locks = new BufferLocks(
                Bytes.allocate(call, size), (usage & D3DUSAGE_DYNAMIC) != 0, this instanceof Indices, context.warnings);
        staleEnd = size;
    }

    /** Returns the contents as of the last {@link #collectLocks}. */
    public final byte[] bytes() {
        return locks.contents();
    }

    /** Returns a number that is the same only while the contents are known to be. */
    public final long version() {
        return locks.isUnsteady() ? ++version : version;
    }

    /** Returns the GPU's copy if it is up to date. */
    public final @Nullable GpuBuffer currentCopy() {
        return staleStart < staleEnd || locks.isUnsteady() ? null : copy;
    }

    /**
     * Brings the GPU's copy up to date, unless a draw that needs {@code length} bytes had better copy them from the heap. A buffer
     * is uploaded once the draws since its last write have copied as much as the upload costs. So a static buffer is
     * resident from about its first draw, and one that is rewritten between draws is not, whatever its pool and flags.
     */
    public final void uploadIfItPays(long length) {
        if (staleStart < staleEnd) {
            streamed += length + STREAM_OVERHEAD;
            boolean isNewAndStatic = copy == null && (usage & D3DUSAGE_DYNAMIC) == 0;
            if (streamed
                    >= (discarded || locks.isUnsteady() ? size : (long) staleEnd - staleStart)
                            + (isNewAndStatic ? 0 : UPLOAD_OVERHEAD)) {
                upload();
            }
        }
    }

    private void upload() {
        CommandStream gpu = context.gpu();
        if (locks.seal(context.call())) {
            written(0, size);
        }
        GpuBuffer current = copy == null || discarded ? takeNewStorage() : copy;
        if (staleStart < staleEnd) {
            gpu.upload(current, bytes(), staleStart, staleEnd - staleStart);
        }
        staleStart = size;
        staleEnd = 0;
    }

    /** Earlier draws go on reading the old storage, so the upload need not wait for them. */
    private GpuBuffer takeNewStorage() {
        GpuBuffer next = (GpuBuffer) context.storage.take(kind);
        if (next == null) {
            next = context.create(backend -> backend.createBuffer(size));
        }
        if (copy != null) {
            context.storage.leave(kind, copy, size);
        }
        copy = next;
        discarded = false;
        staleStart = 0;
        staleEnd = size;
        context.track(this);
        context.name(next, name);
        return next;
    }

    @Override
    public final ByteBuffer lock(int offset, int length, int flags) {
        try (Turn turn = context.turn()) {
            enter("lock");
            if (offset < 0 || offset > size) {
                throw Errors.invalid(
                        "lock: offset %d and size %d are not in this buffer of %d bytes; lock a part of it",
                        offset, length, size);
            }
            // Direct3D lets a lock reach past the end, and programs do it. To Direct3D a negative size is a huge one.
            int end = length <= 0 ? size : (int) Math.min(size, (long) offset + length);
            ByteBuffer bytes = locks.lock(offset, end, flags);
            discarded |= (flags & D3DLOCK_DISCARD) != 0;
            return bytes;
        }
    }

    @Override
    public final void unlock() {
        try (Turn turn = context.turn()) {
            enter("unlock");
            locks.unlock();
        }
    }

    /** Replaces bytes, for the device's own writes. */
    public final void write(int offset, byte[] source) {
        locks.overwrite(offset, source);
        written(offset, offset + source.length);
    }

    /** Makes what locks have written so far visible to a draw. Direct3D tolerates drawing from a locked buffer. */
    public final void collectLocks() {
        if (locks.collect()) {
            written(locks.writtenStart(), locks.writtenEnd());
        }
    }

    private void written(int start, int end) {
        staleStart = Math.min(staleStart, start);
        staleEnd = Math.max(staleEnd, end);
        streamed = 0;
        version++;
    }

    @Override
    public final void preLoad() {
        try (Turn turn = context.turn()) {
            enter("preLoad");
            collectLocks();
            upload();
        }
    }

    @Override
    public final void setName(String newName) {
        try (Turn turn = context.turn()) {
            enter("setName");
            name = Errors.present("setName", "name", newName);
            context.name(copy, newName);
        }
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final int usage() {
        return usage;
    }

    @Override
    public final int pool() {
        return pool;
    }

    @Override
    public final void forget() {
        copy = null;
        written(0, size);
    }

    @Override
    public final void uploadAgain() {
        written(0, size);
    }

    @Override
    public final void evictIfManaged() {
        if (pool == D3DPOOL_MANAGED) {
            dispose();
        }
    }

    @Override
    protected final void dispose() {
        context.stream.release(copy);
        context.untrack(this);
        forget();
    }

    /** A vertex buffer. */
    public static final class Vertices extends BufferResource implements VertexBuffer {
        private final int fvf;

        public Vertices(Context context, int size, int usage, int fvf, int pool) {
            super(context, "createVertexBuffer", size, usage, pool);
            this.fvf = fvf;
        }

        @Override
        public int fvf() {
            return fvf;
        }

        @Override
        public int getType() {
            return D3DRTYPE_VERTEXBUFFER;
        }

        @Override
        public int format() {
            return D3DFMT_VERTEXDATA;
        }
    }

    /** An index buffer. */
    public static final class Indices extends BufferResource implements IndexBuffer {
        private final int indexSize;

        public Indices(Context context, int size, int usage, int format, int pool) {
            super(context, "createIndexBuffer", size, usage, pool);
            indexSize = sizeOf("createIndexBuffer", format);
        }

        /** Returns the bytes of an index of a format. */
        public static int sizeOf(String call, int format) {
            if (format != D3DFMT_INDEX16 && format != D3DFMT_INDEX32) {
                throw Errors.invalid(
                        "%s: the format is %s; use D3DFMT_INDEX16 or D3DFMT_INDEX32",
                        call, Names.of("D3DFMT_", format));
            }
            return format == D3DFMT_INDEX16 ? Short.BYTES : Integer.BYTES;
        }

        public int indexSize() {
            return indexSize;
        }

        @Override
        public int getType() {
            return D3DRTYPE_INDEXBUFFER;
        }

        @Override
        public int format() {
            return indexSize == Short.BYTES ? D3DFMT_INDEX16 : D3DFMT_INDEX32;
        }
    }
}
