package dev.brume;

import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.cache.DefaultFolder;
import dev.brume.internal.cache.KeyList;
import dev.brume.internal.cache.KeyListFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pipeline cache held when it was read, and the means to merge caches. None of it needs a GPU, and all of it is
 * safe while devices use the cache. To compile a cache's pipelines, use {@link DeviceBuilder#warmUp}. Immutable.
 */
public final class PipelineCache {
    private final Path keyList;
    private final KeyListFile list;
    private final CacheFolder.Compiled compiled;

    private PipelineCache(Path keyList, KeyListFile list, CacheFolder.Compiled compiled) {
        this.keyList = keyList;
        this.list = list;
        this.compiled = compiled;
    }

    /**
     * Returns the folder that a device uses unless it is given one: that of the environment variable
     * {@code BRUME_CACHE}, and without that the running program's own, under {@code brume/programs} in the platform's
     * cache folder. It need not exist.
     */
    public static Path defaultFolder() {
        Path chosen = chosenFolder();
        return chosen == null ? DefaultFolder.ofProgram() : chosen;
    }

    /**
     * Returns the default folders of all programs: that of {@code BRUME_CACHE} alone, or without that {@code brume} in the
     * platform's cache folder, and then each program's own below it. The first need not exist.
     */
    public static List<Path> defaultFolders() throws IOException {
        Path chosen = chosenFolder();
        return chosen == null ? DefaultFolder.all() : List.of(chosen);
    }

    private static @Nullable Path chosenFolder() {
        String chosen = System.getenv("BRUME_CACHE");
        return chosen == null || chosen.isBlank() ? null : Path.of(chosen);
    }

    /**
     * Reads a cache folder, or a key list alone. Damaged entries are counted and left out.
     *
     * @throws IOException if the path does not exist, or the list is unreadable, foreign, newer or past the limits
     */
    public static PipelineCache read(Path folderOrKeyList) throws IOException {
        if (!Files.exists(folderOrKeyList)) {
            throw new NoSuchFileException(folderOrKeyList.toString());
        }
        Path file = KeyListFile.locate(folderOrKeyList);
        KeyListFile list = KeyListFile.read(file).requireUsable(file);
        return new PipelineCache(file, list, new CacheFolder(folderOrKeyList).compiled());
    }

    /**
     * Adds the keys of some caches to another, atomically, and returns how many were new to it.
     *
     * @param destination a cache folder that exists, or else a key list, which is created if need be
     * @throws IOException if the destination is foreign, newer or not writable, or the keys do not fit; it is then unchanged
     */
    public static int merge(Path destination, List<PipelineCache> sources) throws IOException {
        KeyList keys = new KeyList();
        sources.forEach(source -> keys.addAll(source.list.keys()));
        return KeyListFile.add(KeyListFile.locate(destination), keys, false);
    }

    /** Returns the key list's file, which is the one to ship. In a folder without keys it may not exist. */
    public Path keyList() {
        return keyList;
    }

    /** Returns each pipeline's key as {@code name=value} pairs, oldest first. */
    public List<String> keys() {
        return list.keys().texts();
    }

    /** Returns how many of the keys were written by a later release, with state that this one does not know. */
    public int unknownKeys() {
        return list.keys().unknownCount();
    }

    /** Returns how many entries of the list were damaged. */
    public int damagedEntries() {
        return list.damaged();
    }

    /** Returns the number of vertex and pixel shaders that the keys use. */
    public int shaders() {
        return list.keys().shaderCount();
    }

    /** Returns the number of SPIR-V modules in the folder; 0 for a key list alone. */
    public int spirvModules() {
        return compiled.modules();
    }

    /** Returns the number of GPUs and drivers that have a blob in the folder; 0 for a key list alone. */
    public int driverBlobs() {
        return compiled.drivers();
    }

    /** Returns the bytes on disk of the SPIR-V modules and the drivers' blobs. */
    public long compiledBytes() {
        return compiled.bytes();
    }
}
