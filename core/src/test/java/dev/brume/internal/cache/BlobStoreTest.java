package dev.brume.internal.cache;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlobStoreTest {
    private static final BlobStore.Limits LIMITS = new BlobStore.Limits(1000, 8, 4000);
    private static final byte[] BLOB = {1, 2, 3, 4, 5, 6, 7, 8};
    private static final int FORMAT_BYTE = 8;

    @TempDir
    private Path folder;

    private BlobStore store;
    private Path file;

    @BeforeEach
    void saveOne() throws IOException {
        store = new BlobStore(folder, LIMITS);
        store.save("../source", BLOB);
        file = store.entries().get(0).file();
    }

    @Test
    void aBlobIsFoundByItsSourceAlone() {
        assertArrayEquals(BLOB, new BlobStore(folder, LIMITS).load("../source"));
        assertNull(store.load("source"));
        assertEquals(folder, file.getParent());
    }

    @Test
    void noCutOrFlippedFileReachesTheDriver() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int bit = 0; bit < whole.length * Byte.SIZE; bit++) {
            byte[] flipped = whole.clone();
            flipped[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            Files.write(file, flipped);
            assertNull(store.load("../source"), "bit " + bit);
            Files.write(file, Arrays.copyOf(whole, bit / Byte.SIZE));
            assertNull(store.load("../source"), "cut at " + bit / Byte.SIZE);
        }
        store.save("../source", BLOB);
        assertArrayEquals(BLOB, store.load("../source"));
    }

    @Test
    void aFileUnderAnothersNameIsNotTakenForIt() throws IOException {
        Path first = Files.move(file, folder.resolve("first"));
        store.save("other", new byte[8]);
        Files.move(first, store.entries().get(0).file(), StandardCopyOption.REPLACE_EXISTING);
        assertNull(store.load("other"));
    }

    @Test
    void aNewerFileIsNeitherReplacedNorEvicted() throws IOException {
        byte[] newer = Files.readAllBytes(file);
        newer[FORMAT_BYTE] = 2;
        Files.write(file, newer);
        store.save("../source", new byte[4]);
        for (int i = 0; i < 20; i++) {
            store.save("filler " + i, BLOB);
        }
        assertNull(store.load("../source"));
        assertArrayEquals(newer, Files.readAllBytes(file));
    }

    @Test
    void theFolderStaysWithinItsLimitsAndKeepsWhatIsUsed() throws IOException {
        Path bystander = Files.writeString(folder.resolve("notes.bin"), "mine");
        for (int i = 0; i < 40; i++) {
            for (BlobStore.Entry entry : store.entries()) {
                Files.setLastModifiedTime(
                        entry.file(), FileTime.fromMillis(entry.used().toMillis() - 10_000));
            }
            assertArrayEquals(BLOB, store.load("../source"));
            store.save("filler " + i, new byte[i < 20 ? 10 : 900]);
            assertNotNull(store.load("filler " + i));
            assertTrue(store.entries().size() <= LIMITS.files());
            assertTrue(store.entries().stream().mapToLong(BlobStore.Entry::size).sum() <= LIMITS.totalBytes());
        }
        assertTrue(Files.exists(bystander));
    }

    @Test
    void aBlobPastTheLimitIsRefused() {
        assertThrows(IOException.class, () -> store.save("large", new byte[LIMITS.blobBytes() + 1]));
    }

    @Test
    void onlyOldTemporaryFilesAreCleaned() throws IOException {
        Path stale = Files.setLastModifiedTime(Files.createFile(folder.resolve("1.brume-tmp")), FileTime.fromMillis(0));
        Path fresh = Files.createFile(folder.resolve("2.brume-tmp"));
        new BlobStore(folder, LIMITS).save("next", BLOB);
        assertFalse(Files.exists(stale));
        assertTrue(Files.exists(fresh));
    }
}
