package dev.brume.internal.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;

/**
 * What a key list's file held when it was read, and the one way to add to such a file.
 *
 * @param state whether it is a list that this release may rewrite
 * @param keys its whole entries
 * @param damaged how many entries were not whole
 */
public record KeyListFile(State state, KeyList keys, int damaged) {
    /** The list's name in a cache folder. A later format takes another name, so that both releases keep their keys. */
    public static final String NAME = "pipelines-" + KeyListText.FORMAT + ".keys";

    /** What kind of file it is. */
    public enum State {
        USABLE(""),
        FOREIGN("is not a list of pipeline keys; name a cache folder or a " + NAME + " file"),
        NEWER("has a newer format than " + KeyListText.FORMAT + "; use a newer Brume"),
        TOO_LARGE("is past the limit of " + KeyList.MAX_KEYS + " keys or " + (KeyList.MAX_BYTES >> 20)
                + " MiB; use a smaller list");

        private final String problem;

        State(String problem) {
            this.problem = problem;
        }

        /** Says what is wrong with a file in this state, and the fix. */
        String describe(Path file) {
            return file + " " + problem;
        }
    }

    /** Returns the list of a cache folder, or the path itself if it is no folder. */
    public static Path locate(Path folderOrList) {
        return Files.isDirectory(folderOrList) ? folderOrList.resolve(NAME) : folderOrList;
    }

    /** Reads a file, which is an empty list if it does not exist. */
    public static KeyListFile read(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(State.FOREIGN.describe(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(KeyList.MAX_BYTES);
            return KeyListText.read(bytes, in.read() >= 0);
        } catch (NoSuchFileException e) {
            return new KeyListFile(State.USABLE, new KeyList(), 0);
        }
    }

    /** Returns this, or throws with the reason why {@code file}, from which it was read, is not usable. */
    public KeyListFile requireUsable(Path file) throws IOException {
        if (state != State.USABLE) {
            throw new IOException(state.describe(file));
        }
        return this;
    }

    /**
     * Adds keys to a file atomically, and returns how many were new. No key that the file has is ever dropped.
     *
     * @param automatic whether a device is saving, which sets a foreign file aside and adds as many keys as fit. Otherwise
     *     either is an error that changes nothing.
     */
    public static int add(Path file, KeyList more, boolean automatic) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null) {
            throw new IOException(State.FOREIGN.describe(file));
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // No device writes to a list of another name, and a lock file beside it would be litter.
        if (!automatic && !target.endsWith(NAME)) {
            return rewrite(target, more, false);
        }
        return FolderLock.holding(folder, () -> {
            AtomicFile.deleteLeftovers(folder, Duration.ZERO);
            return rewrite(target, more, automatic);
        });
    }

    private static int rewrite(Path file, KeyList more, boolean automatic) throws IOException {
        KeyListFile stored = read(file);
        if (automatic && stored.state == State.FOREIGN) {
            Files.move(file, file.resolveSibling(NAME + ".unreadable"), StandardCopyOption.REPLACE_EXISTING);
        } else {
            stored = stored.requireUsable(file);
        }
        KeyList list = stored.keys;
        int before = list.size();
        list.addAll(more);
        if ((automatic || !list.overflowed()) && (list.size() > before || stored.damaged > 0 || !Files.exists(file))) {
            AtomicFile.write(file, true, out -> KeyListText.write(list, out));
        }
        if (list.overflowed()) {
            throw new IOException(file + " has no room for more keys: the limit is " + KeyList.MAX_KEYS + " keys or "
                    + (KeyList.MAX_BYTES >> 20) + " MiB; give each program a list of its own");
        }
        return list.size() - before;
    }
}
