package dev.brume.tools.trace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Reads values, and charges each to its reader's budgets before it is allocated. Used on that reader's thread. */
final class ValueReader {
    static final int NEGATIVE = 3;
    static final int POSITIVE = 4;

    private static final int NULL = 0;
    private static final int FALSE = 1;
    private static final int TRUE = 2;
    private static final int FLOAT = 5;
    private static final int DOUBLE = 6;
    private static final int STRING = 7;
    private static final int BLOB = 8;
    private static final int ENUMERATOR = 9;
    private static final int BIT_MASK = 10;
    private static final int ARRAY = 11;
    private static final int STRUCTURE = 12;
    private static final int POINTER = 13;
    private static final int TWO_FORMS = 14;
    private static final int WIDE_STRING = 15;
    private static final int FIRST_VERSION_WITH_WHOLE_ENUMERATIONS = 3;

    private final TraceInput input;
    private final Definitions definitions;
    private final Budget values;
    private final Budget dataBytes;
    private final boolean wholeEnumerations;

    ValueReader(TraceInput input, Definitions definitions, Budget values, Budget dataBytes, int version) {
        this.input = input;
        this.definitions = definitions;
        this.values = values;
        this.dataBytes = dataBytes;
        this.wholeEnumerations = version >= FIRST_VERSION_WITH_WHOLE_ENUMERATIONS;
    }

    /** Reads one value, which the caller has charged for. */
    Value read() throws IOException {
        return read(0);
    }

    private Value read(int depth) throws IOException {
        Limit.NESTING.check(depth);
        int type = input.readByte();
        return switch (type) {
            case NULL -> Value.Address.NULL;
            case FALSE -> new Value.Whole(0);
            case TRUE -> new Value.Whole(1);
            case NEGATIVE -> new Value.Whole(-input.readUnsigned());
            case POSITIVE -> new Value.Whole(input.readUnsigned());
            case FLOAT -> new Value.Real(Float.intBitsToFloat((int) input.readFixed(Float.BYTES)));
            case DOUBLE -> new Value.Real((float) Double.longBitsToDouble(input.readFixed(Double.BYTES)));
            case STRING -> new Value.Text(input.readText(dataBytes.take(stringLength())));
            case BLOB -> new Value.Blob(ByteBuffer.wrap(input.readBytes(dataBytes.take(input.readUnsigned()))));
            case ENUMERATOR ->
                new Value.Whole(wholeEnumerations ? definitions.enumerator() : definitions.singleEnumerator());
            case BIT_MASK -> new Value.Whole(definitions.bitMask());
            case ARRAY -> sequence(input.readUnsigned(), depth);
            case STRUCTURE -> sequence(definitions.structure(), depth);
            case POINTER -> new Value.Address(input.readUnsigned());
            case TWO_FORMS -> sequence(2, depth).item(1); // The first is for people, such as a disassembly.
            case WIDE_STRING -> wideString();
            default -> throw new TraceException("a value has the unknown type " + type + "; the file is damaged");
        };
    }

    private Value sequence(long length, int depth) throws IOException {
        Value[] items = new Value[values.take(length)];
        for (int i = 0; i < items.length; i++) {
            items[i] = read(depth + 1);
        }
        return new Value.Sequence(List.of(items));
    }

    private Value wideString() throws IOException {
        char[] text = new char[dataBytes.take((long) stringLength() * Character.BYTES) / Character.BYTES];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) input.readUnsigned();
        }
        return new Value.Text(new String(text));
    }

    private int stringLength() throws IOException {
        return Limit.STRING_BYTES.check(input.readUnsigned());
    }
}
