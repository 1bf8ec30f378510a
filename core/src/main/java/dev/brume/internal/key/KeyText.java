package dev.brume.internal.key;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text form of a key's fields, which stays the same from release to release: {@code name=value} for each field that
 * is not 0, separated by spaces, and with commas between the values of a field that has several. Shaders are no part of it.
 */
public final class KeyText {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");
    private static final Map<String, KeyField> FIELDS =
            Arrays.stream(KeyField.values()).collect(Collectors.toUnmodifiableMap(KeyText::name, field -> field));

    private KeyText() {}

    /** Returns the text of a key's fields. */
    public static String format(PipelineKey key) {
        StringJoiner text = new StringJoiner(" ");
        for (KeyField field : KeyField.values()) {
            int used = field.count();
            while (used > 0 && key.get(field, used - 1) == 0) {
                used--;
            }
            StringJoiner values = new StringJoiner(",", name(field) + "=", "");
            for (int i = 0; i < used; i++) {
                values.add(Integer.toString(key.get(field, i)));
            }
            if (used > 0) {
                text.add(values.toString());
            }
        }
        return text.toString();
    }

    /**
     * Reads the text of a key's fields. Each value is within its field's range, but they need not fit together.
     *
     * @throws IllegalArgumentException naming the first field that is unknown or out of range
     */
    public static KeyBuilder parse(String text) {
        KeyBuilder key = new KeyBuilder();
        SPACES.splitAsStream(text.strip()).filter(item -> !item.isEmpty()).forEach(item -> parseField(item, key));
        return key;
    }

    private static void parseField(String item, KeyBuilder key) {
        int equals = item.indexOf('=');
        KeyField field = FIELDS.get(item.substring(0, Math.max(equals, 0)).toLowerCase(Locale.ROOT));
        if (field == null) {
            throw new IllegalArgumentException(
                    "'" + item + "' is no field of a key; write name=value, as in fog_source=2");
        }
        String[] values = item.substring(equals + 1).split(",", field.count() + 1);
        for (int i = 0; i < values.length; i++) {
            int value = NUMBER.matcher(values[i]).matches() ? Integer.parseInt(values[i]) : -1;
            if (i >= field.count() || value < 0 || value > field.max()) {
                throw new IllegalArgumentException("'" + item + "' is out of range; give up to " + field.count()
                        + " values of 0 to " + field.max());
            }
            key.set(field, i, value);
        }
    }

    private static String name(KeyField field) {
        return field.name().toLowerCase(Locale.ROOT);
    }
}
