package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds included files beside the file that asks for them, and then in a list of folders. As on Windows, letter case
 * does not matter. An instance serves one shader.
 */
public final class FolderIncluder implements Includer {
    private final List<Path> folders;
    private final Map<String, Path> folderOfFile = new HashMap<>();

    /** Takes the folders in the order to search them. */
    public FolderIncluder(List<Path> folders) {
        this.folders =
                folders.stream().map(Path::toAbsolutePath).map(Path::normalize).toList();
    }

    @Override
    public SourceFile open(String name, SourceFile from) throws IOException {
        if (name.startsWith("//")) {
            throw new IOException("it names another computer; give its folder as an include folder instead");
        }
        Set<Path> places = new LinkedHashSet<>();
        Stream.ofNullable(folderOfFile.get(from.name())).forEach(places::add);
        places.addAll(folders);
        try {
            for (Path folder : places) {
                Path file = match(folder.resolve(name).normalize());
                // Reading a device or a pipe might never end.
                if (file != null && Files.isRegularFile(file)) {
                    return read(file);
                }
            }
        } catch (InvalidPathException e) {
            throw new IOException("no file can have this name; correct it", e);
        } catch (AccessDeniedException e) {
            throw new IOException(e.getFile() + " may not be read; change its permissions", e);
        }
        throw new IOException(
                places.isEmpty()
                        ? "this text is in no folder; give a ShaderAssembler an include folder or a resolver"
                        : "it is in none of the folders " + places + "; add its folder to the include folders");
    }

    private SourceFile read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.TEXT_LENGTH + 1);
            if (bytes.length > Limits.TEXT_LENGTH) {
                throw new IOException("it is longer than " + Limits.TEXT_LENGTH + " bytes, which no shader is");
            }
            folderOfFile.put(file.toString(), Objects.requireNonNull(file.getParent()));
            return new SourceFile(file.toString(), AssemblyText.decode(bytes));
        }
    }

    /** Returns what exists under an absolute path but for letter case, or null. The exact spelling wins. */
    private static @Nullable Path match(Path path) throws IOException {
        Path found = Objects.requireNonNull(path.getRoot());
        for (Path part : path) {
            Path exact = found.resolve(part);
            if (Files.exists(exact)) {
                found = exact;
                continue;
            }
            List<Path> alike = Files.isDirectory(found) ? entriesLike(found, part.toString()) : List.of();
            if (alike.isEmpty()) {
                return null;
            }
            if (alike.size() > 1) {
                throw new IOException("it could mean any of " + alike + "; spell it in the letter case of one");
            }
            found = alike.get(0);
        }
        return found;
    }

    private static List<Path> entriesLike(Path folder, String name) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name))
                    .sorted()
                    .toList();
        }
    }
}
