package dev.brume.internal.stream;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.Targets;
import org.jspecify.annotations.Nullable;

/** Appends commands to the encoder's open chunk, and copies the bytes that they name into a ring. */
final class Writer {
    private static final int RING_BYTES = 2 << 20;

    /** A chunk with this many bytes is handed over, so that the encoder finds them still in the cache. */
    private static final int CHUNK_BYTES = 64 << 10;

    /** Half the ring, so that the open chunk never waits for room that only it could free. */
    private static final int MOST_CHUNK_BYTES = RING_BYTES / 2;

    private final Encoder encoder;
    private final byte[] ring = new byte[RING_BYTES];
    private Chunk chunk;
    private long nextByte;
    private boolean borrows;

    Writer(Encoder encoder) {
        this.encoder = encoder;
        chunk = encoder.open();
    }

    /** Makes sure that commands of this size, headers included, lie in one chunk with the bytes that they name. */
    void reserve(int references, int words) {
        if (nextByte - chunk.firstByte >= CHUNK_BYTES || !fits(references, words)) {
            handOver();
        }
    }

    private boolean fits(int references, int words) {
        return chunk.wordCount + words <= Chunk.WORDS && chunk.referenceCount + references <= Chunk.REFERENCES;
    }

    /** Begins a command, of which exactly this many references and words must follow. */
    Writer begin(Op op, int references, int words) {
        if (!fits(references, words + 1)) {
            handOver();
        }
        return word(Chunk.header(op, references, words));
    }

    Writer word(int value) {
        chunk.words[chunk.wordCount++] = value;
        return this;
    }

    Writer flag(boolean value) {
        return word(value ? 1 : 0);
    }

    void words(int[] source, int from, int count) {
        System.arraycopy(source, from, chunk.words, chunk.wordCount, count);
        chunk.wordCount += count;
    }

    Writer reference(@Nullable Object value) {
        chunk.references[chunk.referenceCount++] = value;
        return this;
    }

    Writer targets(Targets targets) {
        for (Attachment color : targets.colors) {
            reference(color);
        }
        return reference(targets.depth)
                .word(targets.srgbMask)
                .word(targets.width)
                .word(targets.height);
    }

    Writer region(ImageRegion region) {
        reference(region.image()).word(region.layer()).word(region.level());
        word(region.left()).word(region.top()).word(region.right()).word(region.bottom());
        return word(region.front()).word(region.back());
    }

    /**
     * Appends a reference to an array that has these bytes, and their offset in it. Bytes too many for the ring stay
     * where they are, and then {@link #end} runs the commands before the caller can change them.
     */
    Writer bytes(byte[] source, int start, int size) {
        int offset = (int) (nextByte % RING_BYTES);
        int skipped = size > RING_BYTES - offset ? RING_BYTES - offset : 0;
        long end = nextByte + skipped + size;
        if (end - chunk.firstByte > MOST_CHUNK_BYTES) {
            borrows = true;
            // Else a series of large uploads could stay stuck before the ring's end.
            nextByte += size <= MOST_CHUNK_BYTES ? skipped : 0;
            return reference(source).word(start);
        }
        encoder.awaitBytesFreeBefore(end - RING_BYTES);
        int place = skipped > 0 ? 0 : offset;
        System.arraycopy(source, start, ring, place, size);
        nextByte = end;
        return reference(ring).word(place);
    }

    /** Ends the commands of one operation. */
    void end() {
        if (borrows) {
            drain();
        }
    }

    /** Lets the encoder have the commands so far. */
    void handOver() {
        if (chunk.wordCount > 0) {
            use(encoder.handOver());
        }
    }

    /** Returns when all commands so far have run. Those that were not handed over run on the calling thread. */
    void drain() {
        borrows = false;
        use(encoder.drain());
    }

    private void use(Chunk empty) {
        chunk = empty;
        empty.firstByte = nextByte;
    }
}
