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

    // The open chunk's array and counts. Its own counts are written once, as the encoder reads its neighbours.
    private int[] words;
    private int wordCount;
    private int referenceCount;

    private long nextByte;
    private boolean borrows;

    Writer(Encoder encoder) {
        this.encoder = encoder;
        chunk = encoder.open();
        words = chunk.words;
    }

    /** Makes sure that commands of this size, headers included, lie in one chunk with the bytes that they name. */
    void reserve(int moreReferences, int moreWords) {
        if (nextByte - chunk.firstByte >= CHUNK_BYTES || !fits(moreReferences, moreWords)) {
            handOver();
        }
    }

    private boolean fits(int moreReferences, int moreWords) {
        return wordCount + moreWords <= Chunk.WORDS && referenceCount + moreReferences <= Chunk.REFERENCES;
    }

    /** Begins a command, of which exactly this many references and words must follow. */
    Writer begin(Op op, int moreReferences, int moreWords) {
        if (!fits(moreReferences, moreWords + 1)) {
            handOver();
        }
        return word(Chunk.header(op, moreReferences, moreWords));
    }

    Writer word(int value) {
        words[wordCount++] = value;
        return this;
    }

    Writer flag(boolean value) {
        return word(value ? 1 : 0);
    }

    void words(int[] source, int from, int count) {
        System.arraycopy(source, from, words, wordCount, count);
        wordCount += count;
    }

    Writer reference(@Nullable Object value) {
        chunk.references[referenceCount++] = value;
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
        if (wordCount > 0) {
            seal();
            use(encoder.handOver());
        }
    }

    /** Gets the commands so far on their way to the GPU by the shortest way that has no wait. */
    void flush() {
        if (encoder.isQuickerWithoutThread(wordCount)) {
            drain();
        } else {
            handOver();
        }
    }

    /** Returns when all commands so far have run. Those that were not handed over run on the calling thread. */
    void drain() {
        borrows = false;
        seal();
        use(encoder.drain());
    }

    private void seal() {
        chunk.wordCount = wordCount;
        chunk.referenceCount = referenceCount;
        wordCount = 0;
        referenceCount = 0;
    }

    private void use(Chunk empty) {
        chunk = empty;
        words = empty.words;
        empty.firstByte = nextByte;
    }
}
