package dev.brume.tools.trace;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Streams the calls of an apitrace recording of version 0 to 6, in the order in which they returned. It keeps only
 * definitions and unfinished calls, so its memory does not grow with the recording. The file is untrusted: see
 * {@link Limit}. Whoever opens a reader closes it, and uses it from one thread.
 */
public final class TraceReader implements Closeable {
    private static final int FIRST_VERSION_WITH_THREADS = 4;
    private static final int FIRST_VERSION_WITH_PROPERTIES = 6;
    private static final int NEWEST_VERSION = 6;

    private static final int EVENT_ENTER = 0;
    private static final int EVENT_LEAVE = 1;

    private static final int DETAIL_END = 0;
    private static final int DETAIL_ARGUMENT = 1;
    private static final int DETAIL_RESULT = 2;
    private static final int DETAIL_THREAD = 3;
    private static final int DETAIL_BACKTRACE = 4;
    private static final int DETAIL_FLAGS = 5;

    /** A call that was entered and has not returned, with its share of the budgets. */
    private static final class Unfinished {
        final String name;
        final Value[] arguments;
        Value result = Value.Address.NULL;
        int values;
        int dataBytes;

        Unfinished(Definitions.Function function) {
            name = function.name();
            arguments = new Value[function.arity()];
            Arrays.fill(arguments, Value.Address.NULL);
        }
    }

    private final Container container;
    private final TraceInput input;
    private final Definitions definitions;
    private final ValueReader valueReader;
    private final Budget values = new Budget(Limit.VALUES);
    private final Budget dataBytes = new Budget(Limit.DATA_BYTES);
    private final Map<Long, Unfinished> unfinished = new HashMap<>();
    private final int version;
    private long entered;
    private boolean cutOff;

    private TraceReader(Container container) throws IOException {
        this.container = container;
        input = new TraceInput(container.contents());
        definitions = new Definitions(input);
        version = readHeader(input);
        valueReader = new ValueReader(input, definitions, values, dataBytes, version);
    }

    /**
     * Opens a recording that is compressed with snappy, gzip or brotli.
     *
     * @throws TraceException if the file is not one
     */
    public static TraceReader open(Path file) throws IOException {
        Container container = Container.open(file);
        try {
            return new TraceReader(container);
        } catch (IOException e) {
            container.close();
            throw container.badHeader(e);
        }
    }

    /**
     * Returns the next call, or null at the end of the recording or where it was cut off.
     *
     * @throws TraceException if the file is damaged or exceeds a limit
     */
    public @Nullable Call next() throws IOException {
        try {
            while (!cutOff && !input.atEnd()) {
                int event = input.readByte();
                if (event == EVENT_LEAVE) {
                    return leave();
                }
                if (event != EVENT_ENTER) {
                    throw new TraceException("an event has the unknown type " + event + "; the file is damaged");
                }
                enter();
            }
            cutOff |= !unfinished.isEmpty();
        } catch (EOFException e) {
            cutOff = true;
        } catch (TraceException e) {
            throw new TraceException("near call " + Math.max(0, entered - 1) + ", " + e.getMessage(), e);
        }
        return null;
    }

    /** Returns whether {@link #next} found the recording to end inside a call or inside its compression. */
    public boolean wasCutOff() {
        return cutOff;
    }

    /** Returns how much of the file has been read, from 0 to 1; 0 if its size is unknown. */
    public double progress() {
        return container.progress();
    }

    @Override
    public void close() throws IOException {
        container.close();
    }

    private static int readHeader(TraceInput input) throws IOException {
        long version = input.readUnsigned();
        if (Long.compareUnsigned(version, NEWEST_VERSION) > 0) {
            throw new TraceException("its format is version %s, and only versions 0 to %d can be read"
                    .formatted(Long.toUnsignedString(version), NEWEST_VERSION));
        }
        if (version >= FIRST_VERSION_WITH_PROPERTIES) {
            input.readUnsigned(); // The version of the calls' meaning, which has only ever changed for OpenGL.
            Budget properties = new Budget(Limit.PROPERTIES);
            Budget bytes = new Budget(Limit.TOTAL_NAME_BYTES);
            while (input.readBytes(Limit.NAME_BYTES.check(input.readUnsigned())).length > 0) {
                properties.take(1);
                input.readBytes(bytes.take(Limit.STRING_BYTES.check(input.readUnsigned())));
            }
        }
        return (int) version;
    }

    private void enter() throws IOException {
        long number = entered++;
        Limit.UNFINISHED_CALLS.check(unfinished.size() + 1L);
        if (version >= FIRST_VERSION_WITH_THREADS) {
            input.readUnsigned();
        }
        Unfinished call = new Unfinished(definitions.function());
        readDetails(call);
        unfinished.put(number, call);
    }

    private Call leave() throws IOException {
        long number = input.readUnsigned();
        Unfinished call = unfinished.remove(number);
        if (call == null) {
            throw new TraceException(
                    "call " + Long.toUnsignedString(number) + " returns but never began; the file is damaged");
        }
        readDetails(call);
        values.giveBack(call.values);
        dataBytes.giveBack(call.dataBytes);
        return new Call(number, call.name, List.of(call.arguments), call.result);
    }

    private void readDetails(Unfinished call) throws IOException {
        int valuesBefore = values.used();
        int bytesBefore = dataBytes.used();
        for (int detail = input.readByte(); detail != DETAIL_END; detail = input.readByte()) {
            values.take(1);
            switch (detail) {
                case DETAIL_ARGUMENT -> readArgument(call);
                case DETAIL_RESULT -> call.result = valueReader.read();
                case DETAIL_THREAD, DETAIL_FLAGS -> input.readUnsigned();
                case DETAIL_BACKTRACE -> skipBacktrace();
                default ->
                    throw new TraceException("a call has the unknown detail " + detail + "; the file is damaged");
            }
        }
        call.values += values.used() - valuesBefore;
        call.dataBytes += dataBytes.used() - bytesBefore;
    }

    private void readArgument(Unfinished call) throws IOException {
        long index = input.readUnsigned();
        if (Long.compareUnsigned(index, call.arguments.length) >= 0) {
            throw new TraceException(
                    call.name + " has no argument " + Long.toUnsignedString(index) + "; the file is damaged");
        }
        call.arguments[(int) index] = valueReader.read();
    }

    private void skipBacktrace() throws IOException {
        for (int left = values.take(input.readUnsigned()); left > 0; left--) {
            definitions.skipStackFrame();
        }
    }
}
