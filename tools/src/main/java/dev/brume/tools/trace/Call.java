package dev.brume.tools.trace;

import java.util.List;

/**
 * A call that returned.
 *
 * @param number its place in the recording, from 0, as {@code apitrace dump} shows it
 * @param name a function, or a method such as {@code IDirect3DDevice9::Clear}
 * @param arguments in order, a method's {@code this} first; those that the call filled in are as it left them
 * @param result what it returned, or {@link Value.Address#NULL}
 */
public record Call(long number, String name, List<Value> arguments, Value result) {
    /** Returns an argument, or {@link Value.Address#NULL} if the recording has none there. */
    public Value argument(int index) {
        return index < arguments.size() ? arguments.get(index) : Value.Address.NULL;
    }

    /** Returns an integer argument. */
    public int integer(int index) {
        return argument(index).asInt();
    }

    /** Returns a {@code BOOL} argument. */
    public boolean flag(int index) {
        return integer(index) != 0;
    }

    /** Returns a pointer argument. */
    public long address(int index) {
        return argument(index).asLong();
    }
}
