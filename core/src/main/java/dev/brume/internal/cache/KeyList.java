package dev.brume.internal.cache;

import dev.brume.D3DException;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyText;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A bounded set of keys in the order of their first use, with the bytecode of their shaders. Not thread-safe. */
public final class KeyList {
    /** The most keys in a list. */
    public static final int MAX_KEYS = 32_768;
    /** The most bytes in a list's file. */
    public static final int MAX_BYTES = 32 << 20;

    private final Set<StoredKey> keys = new LinkedHashSet<>();
    private final Map<String, byte[]> shaders = new HashMap<>();
    private long bytes = KeyListText.LINE_OVERHEAD;
    private boolean overflowed;

    /** Returns the number of keys. */
    public int size() {
        return keys.size();
    }

    /** Returns the number of shaders. */
    public int shaderCount() {
        return shaders.size();
    }

    /** Returns the text of each key. */
    public List<String> texts() {
        return keys.stream().map(StoredKey::text).toList();
    }

    /** Returns how many keys have a field or value that this release does not know. */
    public int unknownCount() {
        return (int) keys.stream().filter(key -> fields(key) == null).count();
    }

    /** Returns whether a key was left out because the list was full. */
    public boolean overflowed() {
        return overflowed;
    }

    /** Adds the keys of another list, as far as they fit. */
    public void addAll(KeyList other) {
        other.keys.forEach(key -> add(key, other.shaders));
        overflowed |= other.overflowed;
    }

    /** Adds a key, unless it is that of a generic pipeline, which follows from the others. */
    void add(PipelineKey key) {
        if (!key.has(KeyField.GENERIC)) {
            Map<String, byte[]> code = new HashMap<>();
            add(
                    new StoredKey(KeyText.format(key), name(key.vertexShader(), code), name(key.pixelShader(), code)),
                    code);
        }
    }

    /** Adds a key, if it fits, with those of its shaders in {@code code} that the list lacks. */
    void add(StoredKey key, Map<String, byte[]> code) {
        if (keys.contains(key)) {
            return;
        }
        long growth = (long) KeyListText.LINE_OVERHEAD + key.text().length();
        for (String name : key.shaders()) {
            growth +=
                    shaders.containsKey(name) ? 0 : KeyListText.shaderLineBytes(Objects.requireNonNull(code.get(name)));
        }
        if (keys.size() == MAX_KEYS || bytes + growth > MAX_BYTES) {
            overflowed = true;
            return;
        }
        bytes += growth;
        keys.add(key);
        key.shaders().forEach(name -> shaders.computeIfAbsent(name, code::get));
    }

    Set<StoredKey> keys() {
        return Collections.unmodifiableSet(keys);
    }

    byte[] shader(String name) {
        return Objects.requireNonNull(shaders.get(name));
    }

    /**
     * Returns the keys that this release can compile.
     *
     * @param inspector checks bytecode, once for each shader, and throws {@link D3DException} if it is malformed
     */
    List<PipelineKey> resolve(Function<int[], ShaderCode> inspector) {
        Map<String, Optional<ShaderCode>> inspected = new HashMap<>();
        Function<String, Optional<ShaderCode>> inspect = name -> inspect(shader(name), inspector);
        Set<PipelineKey> resolved = new LinkedHashSet<>();
        for (StoredKey key : keys) {
            KeyBuilder fields = fields(key);
            ShaderCode vertex = null;
            ShaderCode pixel = null;
            if (key.vertexShader() != null) {
                vertex = inspected.computeIfAbsent(key.vertexShader(), inspect).orElse(null);
                fields = vertex == null || vertex.isPixelShader() ? null : fields;
            }
            if (key.pixelShader() != null) {
                pixel = inspected.computeIfAbsent(key.pixelShader(), inspect).orElse(null);
                fields = pixel == null || !pixel.isPixelShader() ? null : fields;
            }
            if (fields != null) {
                resolved.add(fields.shaders(vertex, pixel).build());
            }
        }
        return List.copyOf(resolved);
    }

    private static @Nullable KeyBuilder fields(StoredKey key) {
        try {
            KeyBuilder fields = KeyText.parse(key.fields());
            return fields.get(KeyField.GENERIC) == 0 ? fields : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static Optional<ShaderCode> inspect(byte[] code, Function<int[], ShaderCode> inspector) {
        int[] tokens = new int[code.length / Integer.BYTES];
        ByteBuffer.wrap(code).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(tokens);
        try {
            return Optional.of(inspector.apply(tokens));
        } catch (D3DException e) {
            return Optional.empty();
        }
    }

    private static @Nullable String name(@Nullable ShaderCode shader, Map<String, byte[]> code) {
        if (shader == null) {
            return null;
        }
        int[] tokens = shader.tokens();
        ByteBuffer bytes = ByteBuffer.allocate(tokens.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(tokens);
        String name = Digests.name(bytes.array());
        code.put(name, bytes.array());
        return name;
    }
}
