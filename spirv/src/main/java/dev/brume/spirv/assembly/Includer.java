package dev.brume.spirv.assembly;

import java.io.IOException;

/** Where the preprocessor gets the file of an {@code #include}. */
@FunctionalInterface
public interface Includer {
    /**
     * Returns the file that another one asks for by a name with forward slashes.
     *
     * @throws IOException whose message goes on from "cannot include the file:"
     */
    SourceFile open(String name, SourceFile from) throws IOException;
}
