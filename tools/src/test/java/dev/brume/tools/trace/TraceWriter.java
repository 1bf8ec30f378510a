package dev.brume.tools.trace;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the uncompressed stream of a recording, from the format's grammar and sharing nothing with the reader. Java
 * values stand for recorded ones: a list is an array, a {@code byte[]} a blob, and null a null pointer.
 */
public final class TraceWriter {
    /** An opaque pointer. */
    public record Pointer(long address) {}

    /** A structure. */
    public record Structure(List<?> members) {}

    record Enumerator(String name, long value) {}

    record BitMask(long value) {}

    record TwoForms(Object human, Object machine) {}

    record Wide(String text) {}

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<String, Map<String, Integer>> ids = new HashMap<>();
    private final int version;
    private int calls;

    /** Starts a recording of the given format version. */
    public TraceWriter(int version) {
        this.version = version;
        unsigned(version);
        if (version >= 6) {
            unsigned(version).string("process.name").string("test.exe").string("");
        }
    }

    /** Returns a structure of the given members. */
    public static Structure structure(Object... members) {
        return new Structure(Arrays.asList(members));
    }

    /** Returns a pointer to one recorded value. */
    public static List<?> to(Object value) {
        return Arrays.asList(new Object[] {value});
    }

    /** Writes a whole call and returns its number. */
    public int call(String name, Object result, Object... arguments) {
        int number = enter(name, arguments.length);
        for (int i = 0; i < arguments.length; i++) {
            argument(i, arguments[i]);
        }
        raw(0).leave(number, result);
        return number;
    }

    /** Returns all that was written. */
    public byte[] bytes() {
        return out.toByteArray();
    }

    /** Opens a call, and leaves its details and their terminator to the caller. */
    int enter(String name, int arity) {
        raw(0);
        if (version >= 4) {
            unsigned(7);
        }
        if (defines("function", name + arity)) {
            string(name).names(arity);
        }
        if (version < 4) {
            raw(3).unsigned(7);
        }
        return calls++;
    }

    TraceWriter argument(int index, Object value) {
        return raw(1).unsigned(index).value(value);
    }

    TraceWriter leave(int number, Object result) {
        raw(1).unsigned(number);
        if (result != null) {
            raw(2).value(result);
        }
        return raw(0);
    }

    TraceWriter raw(int... bytes) {
        Arrays.stream(bytes).forEach(out::write);
        return this;
    }

    TraceWriter unsigned(long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        return raw((int) rest);
    }

    TraceWriter string(String text) {
        return counted(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private TraceWriter value(Object value) {
        if (value == null) {
            raw(0);
        } else if (value instanceof Boolean flag) {
            raw(flag ? 2 : 1);
        } else if (value instanceof Float number) {
            raw(5).out.writeBytes(littleEndian(4).putFloat(number).array());
        } else if (value instanceof Double number) {
            raw(6).out.writeBytes(littleEndian(8).putDouble(number).array());
        } else if (value instanceof Number number) {
            raw(number.longValue() < 0 ? 3 : 4).unsigned(Math.abs(number.longValue()));
        } else if (value instanceof String text) {
            raw(7).string(text);
        } else if (value instanceof byte[] blob) {
            raw(8).counted(blob);
        } else if (value instanceof Pointer pointer) {
            raw(13).unsigned(pointer.address());
        } else {
            compound(value);
        }
        return this;
    }

    private void compound(Object value) {
        if (value instanceof Enumerator enumerator) {
            enumerator(enumerator);
        } else if (value instanceof BitMask mask) {
            if (raw(10).defines("mask", "")) {
                unsigned(2).string("ONE").unsigned(1).string("MANY").unsigned(300);
            }
            unsigned(mask.value());
        } else if (value instanceof List<?> items) {
            raw(11).unsigned(items.size());
            items.forEach(this::value);
        } else if (value instanceof Structure structure) {
            if (raw(12).defines("structure", "of " + structure.members().size())) {
                string("STRUCTURE").names(structure.members().size());
            }
            structure.members().forEach(this::value);
        } else if (value instanceof TwoForms forms) {
            raw(14).value(forms.human()).value(forms.machine());
        } else {
            String text = ((Wide) value).text();
            raw(15).unsigned(text.length());
            text.chars().forEach(this::unsigned);
        }
    }

    private void enumerator(Enumerator enumerator) {
        if (version < 3) {
            if (raw(9).defines("enumerator", enumerator.name())) {
                string(enumerator.name()).value(enumerator.value());
            }
            return;
        }
        if (raw(9).defines("enumeration", "")) {
            unsigned(2).string("OTHER").value(-1).string(enumerator.name()).value(enumerator.value());
        }
        value(enumerator.value());
    }

    /** Writes the number of a definition, and returns whether the definition must follow. */
    private boolean defines(String kind, String name) {
        Map<String, Integer> known = ids.computeIfAbsent(kind, unused -> new HashMap<>());
        boolean first = known.putIfAbsent(name, known.size()) == null;
        unsigned(known.get(name));
        return first;
    }

    private void names(int count) {
        unsigned(count);
        for (int i = 0; i < count; i++) {
            string("name" + i);
        }
    }

    private TraceWriter counted(byte[] bytes) {
        unsigned(bytes.length).out.writeBytes(bytes);
        return this;
    }

    private static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
