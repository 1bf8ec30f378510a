package dev.brume.internal.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder of checksummed files that can be made again, each named by the hash of what it was made from. The least
 * recently used go when it is full. Safe on any thread, and beside other processes.
 */
final class BlobStore {
    /**
     * The bounds of a store.
     *
     * @param blobBytes the largest blob
     * @param files the most files
     * @param totalBytes the most bytes of all files
     */
    record Limits(int blobBytes, int files, long totalBytes) {}

    /** A file of the store. */
    record Entry(Path file, long size, FileTime used) {}

    private record Header(int format, int length, int checksum) {}

    private static final long MAGIC = 0x424C42454D555242L; // "BRUMEBLB"
    private static final int FORMAT = 1;
    private static final int HEADER_BYTES = Long.BYTES + 3 * Integer.BYTES;
    private static final Pattern FILE_NAME = Pattern.compile("[0-9a-f]{" + Digests.NAME_LENGTH + "}\\.bin");
    private static final Duration LONGEST_WRITE = Duration.ofMinutes(10);

    private final Path folder;
    private final Limits limits;

    // What may still be added before the folder is counted again. Guarded by this.
    private int spareFiles;
    private long spareBytes;

    BlobStore(Path folder, Limits limits) {
        this.folder = folder;
        this.limits = limits;
    }

    /** Returns the blob that was saved for a source, or null if it is absent, unreadable or not whole. */
    byte @Nullable [] load(String source) {
        String name = name(source);
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file)) {
            return null;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Header header = readHeader(in);
            if (header == null || header.format != FORMAT || header.length < 0 || header.length > limits.blobBytes) {
                return null;
            }
            byte[] blob = in.readNBytes(header.length);
            // The checksum covers the name, so that a file under another's name is not taken for it.
            if (blob.length != header.length || Digests.checksum(name, blob) != header.checksum) {
                return null;
            }
            markUsed(file);
            return blob;
        } catch (IOException e) {
            return null;
        }
    }

    /** Saves a blob, unless a newer release's file has its name. */
    void save(String source, byte[] blob) throws IOException {
        if (blob.length > limits.blobBytes) {
            throw new IOException("an entry of " + folder + " would have " + blob.length + " bytes; the limit is "
                    + limits.blobBytes);
        }
        String name = name(source);
        Path file = folder.resolve(name);
        if (isNewer(file)) {
            return;
        }
        Files.createDirectories(folder);
        reserve(file, HEADER_BYTES + blob.length);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.putLong(MAGIC).putInt(FORMAT).putInt(blob.length).putInt(Digests.checksum(name, blob));
        AtomicFile.write(file, false, out -> {
            out.write(header.array());
            out.write(blob);
        });
    }

    /** Lists the store's files, the most recently used first. Other files in the folder are not its business. */
    List<Entry> entries() throws IOException {
        List<Entry> entries = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return entries;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder,
                file -> FILE_NAME.matcher(String.valueOf(file.getFileName())).matches())) {
            for (Path file : files) {
                try {
                    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                    if (attributes.isRegularFile()) {
                        entries.add(new Entry(file, attributes.size(), attributes.lastModifiedTime()));
                    }
                } catch (NoSuchFileException e) {
                    // Another process has just evicted it.
                }
            }
        }
        entries.sort(Comparator.comparing(Entry::used).reversed());
        return entries;
    }

    private synchronized void reserve(Path file, long size) throws IOException {
        if (spareFiles < 1 || spareBytes < size) {
            // An eighth is freed at a time, so that a full folder is not listed at every save.
            spareFiles = Math.max(limits.files / 8, 1);
            spareBytes = Math.max(limits.totalBytes / 8, size);
            evict(file, limits.files - spareFiles, limits.totalBytes - spareBytes);
        }
        spareFiles--;
        spareBytes -= size;
    }

    private void evict(Path replaced, int filesToKeep, long bytesToKeep) throws IOException {
        AtomicFile.deleteLeftovers(folder, LONGEST_WRITE);
        int files = 0;
        long bytes = 0;
        for (Entry entry : entries()) {
            if (entry.file.equals(replaced)) {
                continue;
            }
            if (files < filesToKeep && bytes + entry.size <= bytesToKeep) {
                files++;
                bytes += entry.size;
            } else if (!isNewer(entry.file)) {
                Files.deleteIfExists(entry.file);
            }
        }
    }

    private static boolean isNewer(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Header header = readHeader(in);
            return header != null && header.format > FORMAT;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static @Nullable Header readHeader(InputStream in) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.remaining() < HEADER_BYTES || bytes.getLong() != MAGIC) {
            return null;
        }
        return new Header(bytes.getInt(), bytes.getInt(), bytes.getInt());
    }

    private static void markUsed(Path file) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException e) {
            // The folder is read-only, so nothing is evicted from it either.
        }
    }

    private static String name(String source) {
        return Digests.name(source.getBytes(StandardCharsets.UTF_8)) + ".bin";
    }
}
