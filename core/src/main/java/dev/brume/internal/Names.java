package dev.brume.internal;

import dev.brume.D3D9;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Gives Direct3D constants their names back, for messages. Slow, so not for the path of a draw. */
public final class Names {
    private static final Map<String, Map<Integer, String>> BY_PREFIX = new ConcurrentHashMap<>();

    private Names() {}

    /** Returns the constant that begins with {@code prefix} and has this value, or the number if there is none. */
    public static String of(String prefix, int value) {
        String name = all(prefix).get(value);
        return name != null ? name : Integer.toString(value);
    }

    /** Returns the constants that begin with {@code prefix} by value; of several with one value, the shortest. */
    public static Map<Integer, String> all(String prefix) {
        return BY_PREFIX.computeIfAbsent(prefix, Names::find);
    }

    private static Map<Integer, String> find(String prefix) {
        Map<Integer, String> names = new TreeMap<>();
        for (Field field : D3D9.class.getFields()) {
            if (field.getName().startsWith(prefix)) {
                names.merge(valueOf(field), field.getName(), (a, b) -> a.length() <= b.length() ? a : b);
            }
        }
        return Collections.unmodifiableMap(names);
    }

    private static int valueOf(Field field) {
        try {
            return field.getInt(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError("D3D9's constants are public", e);
        }
    }
}
