package dev.brume.internal.cache;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Lets one writer at a time, of any process, change a folder's key list. The system drops the lock of a process that
 * dies. Readers take none.
 */
final class FolderLock {
    /** What runs under the lock. */
    @FunctionalInterface
    interface Action {
        int run() throws IOException;
    }

    private static final String FILE_NAME = "pipelines.lock";
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final int POLL_MILLIS = 2;

    /** Closing any channel on a file drops the whole process's lock on it, so threads must take turns before opening. */
    private static final Object THREADS = new Object();

    private FolderLock() {}

    /** Runs an action under the lock and returns its result, or fails if another process keeps the lock for long. */
    static int holding(Path folder, Action action) throws IOException {
        synchronized (THREADS) {
            Path file = folder.resolve(FILE_NAME);
            try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE, NOFOLLOW_LINKS)) {
                long start = System.nanoTime();
                while (!tryLock(channel)) {
                    if (System.nanoTime() - start > PATIENCE.toNanos()) {
                        throw new IOException("another process keeps " + file + " locked; end it or try again");
                    }
                    pause();
                }
                return action.run();
            }
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false; // A copy of this class in another class loader has it.
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the key list");
        }
    }
}
