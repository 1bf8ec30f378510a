package dev.brume.spirv;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Supplies the files of {@code #include} from somewhere other than folders, as {@code ID3DXInclude} does. */
@FunctionalInterface
public interface IncludeResolver {
    /**
     * Returns an included file, or null if there is none of this name.
     *
     * @param name what stands between the quotes or angle brackets, with a slash for each backslash
     * @param includer the {@link Include#name()} of the file that asks; for the shader itself its path, or "" if it has none
     * @throws IOException to refuse the shader with this exception's message
     */
    @Nullable
    Include resolve(String name, String includer) throws IOException;

    /**
     * An included file.
     *
     * @param name stands in error messages, and tells the file from others for {@code #pragma once} and in cycles
     * @param text its contents
     */
    record Include(String name, String text) {}
}
