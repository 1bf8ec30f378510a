package dev.brume.internal.cache;

import static dev.brume.internal.cache.Keys.keys;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.PipelineCache;
import dev.brume.internal.key.PipelineKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
    private final Logger logger = Logger.getLogger("dev.brume.cache");
    private final List<String> logged = new ArrayList<>();

    @TempDir
    private Path folder;

    private Path list;

    @BeforeEach
    void listen() {
        list = folder.resolve(KeyListFile.NAME);
        logger.setFilter(record -> !logged.add(record.getMessage()));
    }

    @AfterEach
    void stopListening() {
        logger.setFilter(null);
    }

    private List<PipelineKey> load() {
        return new CacheFolder(folder).loadKeys(Keys::inspect);
    }

    @Test
    void keysComeBackOnceEachInTheOrderOfTheirFirstUse() {
        assertEquals(List.of(), load());
        new CacheFolder(folder).saveKeys(keys(0, 20));
        new CacheFolder(folder).saveKeys(keys(10, 30));
        assertEquals(keys(0, 30), load());
        assertEquals(List.of(), logged);
    }

    @Test
    void devicesOfOneProcessLoseNoneOfEachOthersKeys() throws InterruptedException {
        List<Thread> threads = IntStream.range(0, 4)
                .mapToObj(device -> new Thread(() -> {
                    CacheFolder cache = new CacheFolder(folder);
                    keys(device * 10, device * 10 + 10).forEach(key -> cache.saveKeys(List.of(key)));
                }))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        assertEquals(Set.copyOf(keys(0, 40)), Set.copyOf(load()));
    }

    @Test
    void anInterruptedThreadStillSaves() {
        Thread.currentThread().interrupt();
        new CacheFolder(folder).saveKeys(keys(0, 2));
        assertTrue(Thread.interrupted());
        assertEquals(keys(0, 2), load());
    }

    @Test
    void aNewerListIsNeitherUsedNorOverwritten() throws IOException {
        String newer = "brume-pipeline-keys 2\n" + Keys.line("key topology=4");
        Files.writeString(list, newer);
        assertEquals(List.of(), load());
        new CacheFolder(folder).saveKeys(keys(0, 2));
        assertEquals(newer, Files.readString(list));
        assertTrue(logged.get(0).contains("newer format"), logged.toString());
    }

    @Test
    void aForeignFileIsSetAside() throws IOException {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        Files.write(list, noise);
        assertEquals(List.of(), load());
        new CacheFolder(folder).saveKeys(keys(0, 2));
        assertEquals(keys(0, 2), load());
        assertArrayEquals(noise, Files.readAllBytes(folder.resolve(KeyListFile.NAME + ".unreadable")));
    }

    @Test
    void theNextSaveMendsADamagedList() throws IOException {
        new CacheFolder(folder).saveKeys(keys(1, 3));
        Files.writeString(list, Files.readString(list).replace("brume-", "\0\0").replace("samples=1", "samples=7"));
        assertEquals(keys(2, 3), load());
        new CacheFolder(folder).saveKeys(keys(3, 4));
        assertEquals(keys(2, 4), load());
        assertEquals(0, PipelineCache.read(folder).damagedEntries());
    }

    @Test
    void aFolderThatCannotBeWrittenIsLoggedOnceAndItsKeysAreSavedLater() throws IOException {
        Path blocked = Files.createFile(folder.resolve("blocked"));
        CacheFolder cache = new CacheFolder(blocked);
        cache.saveKeys(keys(0, 2));
        cache.saveSpirv("void main() {}", new byte[4]);
        cache.saveDriverBlob("gpu", new byte[4]);
        assertNull(cache.loadSpirv("void main() {}"));
        assertEquals(1, logged.size());

        Files.delete(blocked);
        cache.saveKeys(List.of());
        assertEquals(keys(0, 2), cache.loadKeys(Keys::inspect));
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
        Files.writeString(list, "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(list, true, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(list));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(list), files.toList());
        }
    }

    @Test
    void aFullListKeepsItsKeysAndSaysSo() throws IOException {
        CacheFolder cache = new CacheFolder(folder);
        cache.saveKeys(keys(0, KeyList.MAX_KEYS - 1));
        cache.saveKeys(keys(KeyList.MAX_KEYS - 1, KeyList.MAX_KEYS + 5));
        assertEquals(keys(0, KeyList.MAX_KEYS), load());
        assertTrue(logged.get(0).contains("no room"), logged.toString());
    }

    @Test
    void aMissingShippedListIsLogged() {
        assertEquals(List.of(), CacheFolder.readKeyList(folder.resolve("game.keys"), Keys::inspect));
        assertTrue(logged.get(0).contains("game.keys does not exist"));
    }

    @Test
    void mergingUnitesFoldersAndListsAndLeavesOnlyTheList() throws IOException {
        new CacheFolder(folder).saveKeys(keys(0, 5));
        Path other = Files.write(folder.resolve("other.keys"), Keys.formatOne());
        Path merged = folder.resolve("game/game.keys");
        List<PipelineCache> sources = List.of(PipelineCache.read(folder), PipelineCache.read(other));
        assertEquals(9, PipelineCache.merge(merged, sources));
        assertEquals(0, PipelineCache.merge(merged, sources));
        assertEquals(keys(0, 5), CacheFolder.readKeyList(merged, Keys::inspect).subList(0, 5));
        assertEquals(4, PipelineCache.read(merged).shaders());
        try (Stream<Path> files = Files.list(merged.getParent())) {
            assertEquals(List.of(merged), files.toList());
        }
    }

    @Test
    void mergingNeverOverwritesAFileThatIsNoList() throws IOException {
        new CacheFolder(folder).saveKeys(keys(0, 5));
        for (String content : List.of("Dear diary,\n", "# Notes\n", "brume-pipeline-keys 7\n")) {
            Path file = Files.writeString(folder.resolve("notes.txt"), content);
            List<PipelineCache> sources = List.of(PipelineCache.read(folder));
            assertThrows(IOException.class, () -> PipelineCache.merge(file, sources), content);
            assertEquals(content, Files.readString(file));
        }
    }
}
