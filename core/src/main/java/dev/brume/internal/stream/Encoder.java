package dev.brume.internal.stream;

import dev.brume.internal.Backoff;
import dev.brume.internal.Turn;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A ring of chunks, and the thread that runs them in order. Whoever holds {@link #turn} may use the backend: the thread
 * for one chunk at a time, or a call of the device that needs an answer. Such a call runs what is left itself, and so
 * never waits for the thread to wake. The thread starts with the first chunk that is handed over.
 */
final class Encoder {
    /** Bounds how far the program runs ahead: by about 2,000 draws. */
    private static final int CHUNKS = 32;

    final Turn turn = new Turn(null);

    private final Decoder decoder;
    private final Chunk[] chunks = new Chunk[CHUNKS];

    /** How many chunks were handed over, and so the number of the open one. Only a call of the device writes it. */
    private volatile long handedOver;

    /** How many have run. Only the holder of the turn writes it. */
    private volatile long finished;

    private volatile boolean asleep;
    private volatile boolean stopped;
    private volatile @Nullable Thread thread;

    /** Without a thread, each chunk runs when it is handed over. */
    Encoder(Decoder decoder, boolean threaded) {
        this.decoder = decoder;
        stopped = !threaded;
        chunks[0] = new Chunk();
    }

    /** Returns the chunk that is being written. */
    Chunk open() {
        return chunk(handedOver);
    }

    private Chunk chunk(long number) {
        return chunks[(int) (number % CHUNKS)];
    }

    /** Returns the number of chunks that were handed over. */
    long position() {
        return handedOver;
    }

    /**
     * Returns whether the caller had better run the open chunk, of so many words: the thread would have to be woken for it,
     * the GPU has nothing to do meanwhile, and no command will wait.
     */
    boolean isQuickerWithoutThread(int wordCount) {
        if (stopped || finished != handedOver || !(asleep || thread == null)) {
            return false;
        }
        try (Turn mine = turn.take()) {
            return decoder.runsAtOnce(open(), wordCount);
        }
    }

    /** Passes the open chunk to the thread, and returns the next, once that is free. */
    Chunk handOver() {
        if (stopped || (thread == null && !start())) {
            return drain();
        }
        long next = handedOver + 1;
        handedOver = next;
        if (asleep) {
            asleep = false;
            LockSupport.unpark(thread);
        }
        await(next - CHUNKS + 1);
        return open();
    }

    private boolean start() {
        try {
            Arrays.setAll(chunks, i -> i == 0 ? chunks[0] : new Chunk());
            // An inherited thread-local value could refer to the device, which would then never be found forgotten.
            Thread started = new Thread(null, this::work, "brume-encoder", 0, false);
            started.setDaemon(true);
            EncoderThreads.add(this);
            started.start();
            thread = started;
        } catch (OutOfMemoryError noRoomForAThread) {
            stop();
        }
        return !stopped;
    }

    /** Waits until this many chunks have run. */
    void await(long count) {
        for (int attempt = 0; finished < count; attempt++) {
            if (stopped) {
                runNext();
            } else {
                Backoff.pause(attempt);
            }
        }
    }

    /** Waits until no chunk that was handed over has bytes before this place in the ring. */
    void awaitBytesFreeBefore(long place) {
        for (long oldest = finished; oldest < handedOver && chunk(oldest).firstByte < place; oldest = finished) {
            await(oldest + 1);
        }
    }

    /** Runs all chunks, the open one too, and returns that, empty. */
    Chunk drain() {
        try (Turn mine = turn.take()) {
            while (finished < handedOver) {
                runOldest();
            }
            decoder.run(open());
            return open();
        }
    }

    private void runNext() {
        try (Turn mine = turn.take()) {
            if (finished < handedOver && !(stopped && Thread.currentThread().equals(thread))) {
                runOldest();
            }
        }
    }

    private void runOldest() {
        long number = finished;
        try {
            decoder.run(chunk(number));
        } finally {
            finished = number + 1;
        }
    }

    private void work() {
        try {
            for (int idle = 0; !stopped; idle++) {
                if (finished < handedOver) {
                    runNext();
                    idle = 0;
                } else if (Backoff.spins(idle)) {
                    // Within a frame the next chunk is microseconds away, and waking a thread costs the program more.
                    Backoff.pause(idle);
                } else {
                    sleep();
                    idle = 0;
                }
            }
        } finally {
            stopped = true;
        }
    }

    private void sleep() {
        asleep = true;
        if (finished == handedOver && !stopped) {
            Thread.interrupted();
            LockSupport.park(this);
        }
        asleep = false;
    }

    /** Ends the thread after the chunk that it is running. From now on the device's calls run chunks. */
    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
        EncoderThreads.remove(this);
    }

    /** Waits for the thread to end after {@link #stop}, for at most this long. */
    void join(long millis) {
        Thread running = thread;
        boolean interrupted = Thread.interrupted();
        try {
            if (running != null) {
                running.join(millis);
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
