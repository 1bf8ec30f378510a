package dev.brume.internal.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key as a list holds it. Its fields stay text, so that those of a later release survive a rewrite by this one.
 *
 * @param fields as {@link dev.brume.internal.key.KeyText} writes them
 * @param vertexShader the name of the vertex shader, or null
 * @param pixelShader the name of the pixel shader, or null
 */
record StoredKey(
        String fields,
        @Nullable String vertexShader,
        @Nullable String pixelShader) {
    private static final String VERTEX_SHADER = " vertex_shader=";
    private static final String PIXEL_SHADER = " pixel_shader=";

    /** Reads what {@link #text} wrote. */
    static StoredKey parse(String text) {
        String rest = " " + text;
        int pixel = rest.indexOf(PIXEL_SHADER);
        String pixelShader = pixel < 0 ? null : rest.substring(pixel + PIXEL_SHADER.length());
        rest = pixel < 0 ? rest : rest.substring(0, pixel);
        int vertex = rest.indexOf(VERTEX_SHADER);
        String vertexShader = vertex < 0 ? null : rest.substring(vertex + VERTEX_SHADER.length());
        return new StoredKey((vertex < 0 ? rest : rest.substring(0, vertex)).strip(), vertexShader, pixelShader);
    }

    /** Returns the fields, followed by the shaders' names. */
    String text() {
        String vertex = vertexShader == null ? "" : VERTEX_SHADER + vertexShader;
        String pixel = pixelShader == null ? "" : PIXEL_SHADER + pixelShader;
        return (fields + vertex + pixel).strip();
    }

    /** Returns the names of its shaders. */
    List<String> shaders() {
        List<String> names = new ArrayList<>(2);
        if (vertexShader != null) {
            names.add(vertexShader);
        }
        if (pixelShader != null) {
            names.add(pixelShader);
        }
        return names;
    }

    // A record's own two methods are slow to set up, and a list is read as a device opens.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredKey key
                && fields.equals(key.fields)
                && Objects.equals(vertexShader, key.vertexShader)
                && Objects.equals(pixelShader, key.pixelShader);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fields, vertexShader, pixelShader);
    }
}
