package dev.brume.internal.cache;

import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A device's view of the folder that holds its pipeline cache. Safe on any thread, and beside other devices and
 * processes that use the same folder. It keeps no file open, so it needs no closing.
 *
 * <p>No load or save fails, whatever the folder holds: what is not whole is absent, and the first save that cannot be done
 * is logged. All of them wait for the disk, so saves belong on a background thread.
 */
public final class CacheFolder {
    private static final System.Logger LOG = System.getLogger("dev.brume.cache");
    private static final String SPIRV_FOLDER = "spirv-1";
    private static final BlobStore.Limits SPIRV_LIMITS = new BlobStore.Limits(8 << 20, 8192, 128L << 20);
    private static final BlobStore.Limits DRIVER_LIMITS = new BlobStore.Limits(64 << 20, 8, 256L << 20);

    private final Path folder;
    private final BlobStore spirv;
    private final BlobStore drivers;
    private final AtomicBoolean warned = new AtomicBoolean();

    /** The keys of saves that failed, for the next to try again. Guarded by this. */
    private KeyList unsaved = new KeyList();

    /**
     * The compiled part of a cache.
     *
     * @param modules the number of SPIR-V modules
     * @param drivers the number of drivers' blobs
     * @param bytes the size of both
     */
    public record Compiled(int modules, int drivers, long bytes) {}

    /** Touches nothing: the folder is created by the first save. */
    public CacheFolder(Path folder) {
        this.folder = folder;
        spirv = new BlobStore(folder.resolve(SPIRV_FOLDER), SPIRV_LIMITS);
        drivers = new BlobStore(folder.resolve("driver-1"), DRIVER_LIMITS);
    }

    /**
     * Returns the keys of a shipped list, or of a folder's list, as {@link #loadKeys} does. A missing one is logged.
     */
    public static List<PipelineKey> readKeyList(Path folderOrList, Function<int[], ShaderCode> inspector) {
        Path file = KeyListFile.locate(folderOrList);
        if (!Files.exists(file)) {
            LOG.log(Level.WARNING, "The pipeline key list " + file + " does not exist; starting without it");
        }
        return read(file, inspector);
    }

    /**
     * Returns the saved keys, oldest first, without those that this release does not understand. Each field is within its
     * range, but the fields need not fit together or suit this GPU: a list is untrusted input.
     *
     * @param inspector checks bytecode, and throws {@link dev.brume.D3DException} to have its keys left out
     */
    public List<PipelineKey> loadKeys(Function<int[], ShaderCode> inspector) {
        return read(folder.resolve(KeyListFile.NAME), inspector);
    }

    /** Returns the keys of the list that all programs once shared, if this is a program's default folder, and else none. */
    public List<PipelineKey> loadSharedKeys(Function<int[], ShaderCode> inspector) {
        Path shared = DefaultFolder.sharedAbove(folder);
        return shared == null ? List.of() : read(shared.resolve(KeyListFile.NAME), inspector);
    }

    private static List<PipelineKey> read(Path file, Function<int[], ShaderCode> inspector) {
        try {
            KeyListFile list = KeyListFile.read(file);
            if (list.state() != KeyListFile.State.USABLE) {
                LOG.log(Level.WARNING, list.state().describe(file));
            } else if (list.damaged() > 0) {
                LOG.log(Level.WARNING, file + " has " + list.damaged() + " damaged entries; using the rest");
            }
            return list.keys().resolve(inspector);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot read " + file + " (" + e + "); starting without its pipelines");
            return List.of();
        }
    }

    /**
     * Adds keys to the list; those that it has, and generic ones, are passed over. This rewrites the file, so pass the keys
     * of some seconds at once. Keys that could not be saved are tried again by the next call, even an empty one.
     */
    public synchronized void saveKeys(Collection<PipelineKey> keys) {
        keys.forEach(unsaved::add);
        if (unsaved.size() > 0) {
            attempt(() -> {
                KeyListFile.add(folder.resolve(KeyListFile.NAME), unsaved, true);
                unsaved = new KeyList();
            });
        }
    }

    /**
     * Returns the module that was saved for this source, or null.
     *
     * @param source the whole GLSL, with whatever else decides the result, such as the stage and the compiler's options
     */
    public byte @Nullable [] loadSpirv(String source) {
        return spirv.load(source);
    }

    /** Returns whether any key was ever saved here. */
    public boolean hasKeys() {
        return Files.exists(folder.resolve(KeyListFile.NAME));
    }

    /** Returns whether any module was ever saved here. */
    public boolean hasSpirv() {
        return Files.isDirectory(folder.resolve(SPIRV_FOLDER));
    }

    /** Saves the module that was compiled from this source. */
    public void saveSpirv(String source, byte[] module) {
        attempt(() -> spirv.save(source, module));
    }

    /**
     * Returns the blob that was saved for this GPU, or null.
     *
     * @param gpu any text that tells GPUs and drivers apart: vendor, device, driver version and pipeline cache UUID
     */
    public byte @Nullable [] loadDriverBlob(String gpu) {
        return drivers.load(gpu);
    }

    /** Replaces this GPU's blob. One of more than 64 MiB is not saved. */
    public void saveDriverBlob(String gpu, byte[] blob) {
        attempt(() -> drivers.save(gpu, blob));
    }

    /** Counts the files of the compiled part. */
    public Compiled compiled() throws IOException {
        List<BlobStore.Entry> modules = spirv.entries();
        List<BlobStore.Entry> blobs = drivers.entries();
        return new Compiled(modules.size(), blobs.size(), size(modules) + size(blobs));
    }

    private static long size(List<BlobStore.Entry> entries) {
        return entries.stream().mapToLong(BlobStore.Entry::size).sum();
    }

    private void attempt(Save save) {
        // A pending interrupt would close the channel, and a device is often closed by an interrupted thread.
        boolean interrupted = Thread.interrupted();
        try {
            save.run();
        } catch (IOException | DirectoryIteratorException e) {
            if (!warned.getAndSet(true)) {
                LOG.log(
                        Level.WARNING,
                        "Cannot save to the pipeline cache in " + folder + " (" + e
                                + "). Drawing goes on; choose another folder with pipelineCache or BRUME_CACHE");
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @FunctionalInterface
    private interface Save {
        void run() throws IOException;
    }
}
