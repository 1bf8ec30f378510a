package dev.brume.internal.format;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Little-endian access to byte arrays, and their allocation. */
public final class Bytes {
    /** The largest scratch array that is kept for the next use. */
    public static final int KEPT_SCRATCH = 16 << 20;

    private static final long MAX_SIZE = 1L << 30;
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle FLOATS =
            MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    /** Allocates an array whose size a program chose, so that running out of heap fails the call and nothing else. */
    public static byte[] allocate(String call, long size) {
        checkSize(call, size);
        try {
            return new byte[(int) size];
        } catch (OutOfMemoryError e) {
            throw new D3DException(
                    E_OUTOFMEMORY,
                    call + ": the Java heap has no room for " + size + " bytes; close resources or raise -Xmx",
                    e);
        }
    }

    /** Refuses a size that no array of Brume's may have. */
    public static void checkSize(String call, long size) {
        if (size > MAX_SIZE) {
            throw new D3DException(
                    E_OUTOFMEMORY, call + ": " + size + " bytes are needed in one piece; stay within " + MAX_SIZE);
        }
    }

    /** Returns {@code array}, or a longer copy of it that has room for {@code size} bytes. */
    public static byte[] atLeast(byte[] array, int size) {
        if (size <= array.length) {
            return array;
        }
        byte[] longer = allocate("growing a buffer", Math.max(size, Math.min(2L * array.length, KEPT_SCRATCH)));
        System.arraycopy(array, 0, longer, 0, array.length);
        return longer;
    }

    /** Readies a buffer that is handed out again: a program may have moved or reordered it. */
    public static ByteBuffer rewind(ByteBuffer buffer, int size) {
        return buffer.clear().limit(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static short getShort(byte[] bytes, int offset) {
        return (short) SHORTS.get(bytes, offset);
    }

    public static int getInt(byte[] bytes, int offset) {
        return (int) INTS.get(bytes, offset);
    }

    public static long getLong(byte[] bytes, int offset) {
        return (long) LONGS.get(bytes, offset);
    }

    public static float getFloat(byte[] bytes, int offset) {
        return (float) FLOATS.get(bytes, offset);
    }

    public static void putInt(byte[] bytes, int offset, int value) {
        INTS.set(bytes, offset, value);
    }

    public static void putLong(byte[] bytes, int offset, long value) {
        LONGS.set(bytes, offset, value);
    }

    public static void putFloat(byte[] bytes, int offset, float value) {
        FLOATS.set(bytes, offset, value);
    }
}
