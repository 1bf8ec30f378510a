package dev.brume.internal.cache;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file so that a reader, or the next start after a kill, finds all of the old or all of the new. */
final class AtomicFile {
    /** Writes a file's content. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String SUFFIX = ".brume-tmp";
    private static final int MOVE_ATTEMPTS = 10;
    private static final Duration MOVE_PAUSE = Duration.ofMillis(20);

    private AtomicFile() {}

    /**
     * Writes a temporary file beside the target, and renames it.
     *
     * @param durable whether the content must reach the disk first, so that a power cut cannot lose the old content
     */
    static void write(Path target, boolean durable, Content content) throws IOException {
        String unique = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        Path temporary = target.resolveSibling(unique + SUFFIX);
        FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
        try {
            try (channel) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                if (durable) {
                    channel.force(true);
                }
            }
            move(temporary, target);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void move(Path temporary, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (AccessDeniedException e) {
                // Windows refuses while a reader or a virus scanner has the target open.
                if (attempt == MOVE_ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(MOVE_PAUSE.toNanos());
            }
        }
    }

    /** Deletes the temporary files that killed writers left in a folder, if they are at least this old. */
    static void deleteLeftovers(Path folder, Duration age) throws IOException {
        Instant newest = Instant.now().minus(age);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path file : files) {
                try {
                    if (age.isZero()
                            || Files.getLastModifiedTime(file).toInstant().isBefore(newest)) {
                        Files.delete(file);
                    }
                } catch (NoSuchFileException e) {
                    // Its writer has just renamed it.
                }
            }
        }
    }
}
