package dev.brume.internal.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes little-endian words at any place in an array of bytes. Stateless. */
final class LittleEndian {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private LittleEndian() {}

    static int getShort(byte[] bytes, int at) {
        return bytes[at] & 0xFF | (bytes[at + 1] & 0xFF) << 8;
    }

    static int getInt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    static void putInt(byte[] bytes, int at, int value) {
        INTS.set(bytes, at, value);
    }

    /** Reads an unsigned word of one to eight bytes. */
    static long get(byte[] bytes, int at, int size) {
        long word = 0;
        for (int i = 0; i < size; i++) {
            word |= (bytes[at + i] & 0xFFL) << i * Byte.SIZE;
        }
        return word;
    }

    /** Writes the low one to eight bytes of a word. */
    static void put(byte[] bytes, int at, int size, long word) {
        for (int i = 0; i < size; i++) {
            bytes[at + i] = (byte) (word >>> i * Byte.SIZE);
        }
    }
}
