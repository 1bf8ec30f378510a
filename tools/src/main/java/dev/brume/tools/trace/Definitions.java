package dev.brume.tools.trace;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a recording spells out once and then refers to by number: functions, enumerations, bit masks, structures and
 * stack frames. Each method reads one reference, with its definition if it is the first. Belongs to one reader and its
 * thread.
 */
final class Definitions {
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");
    private static final int FRAME_END = 0;
    private static final int FRAME_LAST_STRING = 3;
    private static final int FRAME_LAST_NUMBER = 5;

    /** A function's name and its number of arguments. */
    record Function(String name, int arity) {}

    private final TraceInput input;
    private final Budget names = new Budget(Limit.NAMES);
    private final Budget nameBytes = new Budget(Limit.TOTAL_NAME_BYTES);
    private final Map<Long, Function> functions = new HashMap<>();
    private final Map<Long, Integer> structureSizes = new HashMap<>();
    private final Map<Long, Long> singleEnumerators = new HashMap<>();
    private final Set<Long> enumerations = new HashSet<>();
    private final Set<Long> bitMasks = new HashSet<>();
    private final Set<Long> frames = new HashSet<>();

    Definitions(TraceInput input) {
        this.input = input;
    }

    Function function() throws IOException {
        long id = input.readUnsigned();
        Function function = functions.get(id);
        if (function == null) {
            // The name is shown on the user's terminal, which control characters could command.
            String name = UNPRINTABLE.matcher(name()).replaceAll("?");
            function = new Function(name, Limit.ARGUMENTS.check(input.readUnsigned()));
            skipNames(function.arity());
            functions.put(id, function);
        }
        return function;
    }

    /** Returns a structure's number of members. */
    int structure() throws IOException {
        long id = input.readUnsigned();
        Integer members = structureSizes.get(id);
        if (members == null) {
            name();
            members = Limit.NAMES.check(input.readUnsigned());
            skipNames(members);
            structureSizes.put(id, members);
        }
        return members;
    }

    /** Returns the value of an enumerator as versions before 3 wrote it, each with a definition of its own. */
    long singleEnumerator() throws IOException {
        long id = input.readUnsigned();
        Long value = singleEnumerators.get(id);
        if (value == null) {
            name();
            value = signed();
            singleEnumerators.put(id, value);
        }
        return value;
    }

    /** Returns the value of an enumerator. */
    long enumerator() throws IOException {
        if (isNew(enumerations)) {
            for (int left = Limit.NAMES.check(input.readUnsigned()); left > 0; left--) {
                name();
                signed();
            }
        }
        return signed();
    }

    /** Returns the value of a bit mask. */
    long bitMask() throws IOException {
        if (isNew(bitMasks)) {
            for (int left = Limit.NAMES.check(input.readUnsigned()); left > 0; left--) {
                name();
                input.readUnsigned();
            }
        }
        return input.readUnsigned();
    }

    void skipStackFrame() throws IOException {
        if (!isNew(frames)) {
            return;
        }
        for (int detail = input.readByte(); detail != FRAME_END; detail = input.readByte()) {
            if (detail <= FRAME_LAST_STRING) {
                name();
            } else if (detail <= FRAME_LAST_NUMBER) {
                names.take(1);
                input.readUnsigned();
            } else {
                throw new TraceException("a stack frame has the unknown detail " + detail + "; the file is damaged");
            }
        }
    }

    private boolean isNew(Set<Long> known) throws IOException {
        boolean added = known.add(input.readUnsigned());
        if (added) {
            names.take(1);
        }
        return added;
    }

    private long signed() throws IOException {
        int type = input.readByte();
        return switch (type) {
            case ValueReader.NEGATIVE -> -input.readUnsigned();
            case ValueReader.POSITIVE -> input.readUnsigned();
            default -> throw new TraceException("an enumerator has the type " + type + "; the file is damaged");
        };
    }

    private void skipNames(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            name();
        }
    }

    private String name() throws IOException {
        names.take(1);
        return input.readText(nameBytes.take(Limit.NAME_BYTES.check(input.readUnsigned())));
    }
}
