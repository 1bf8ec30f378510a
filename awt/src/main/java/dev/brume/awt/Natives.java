package dev.brume.awt;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.*;
import static org.lwjgl.system.libffi.LibFFI.*;

import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Library;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.libffi.FFICIF;

/**
 * Calls the functions of a system library through libffi, since LWJGL's own bindings for them differ between its
 * versions. An argument is a {@code Double}, or else an integer or pointer; on the 64-bit systems served here each of
 * those takes a whole register or stack slot. A result narrower than 64 bits must be cast. Thread-safe.
 */
final class Natives {
    private final SharedLibrary library;

    Natives(String file) {
        library = Library.loadNative(Natives.class, "dev.brume.awt", file);
    }

    long address(String function) {
        return library.getFunctionAddress(function);
    }

    long call(String function, Number... arguments) {
        return invoke(function, address(function), arguments);
    }

    static long invoke(String function, long address, Number... arguments) {
        if (address == NULL) {
            throw Pane.unavailable("the system lacks " + function + "; update it and its graphics driver", null);
        }
        try (MemoryStack stack = stackPush()) {
            PointerBuffer types = stack.mallocPointer(arguments.length);
            PointerBuffer values = stack.mallocPointer(arguments.length);
            for (int i = 0; i < arguments.length; i++) {
                boolean real = arguments[i] instanceof Double;
                long bits = real ? Double.doubleToRawLongBits(arguments[i].doubleValue()) : arguments[i].longValue();
                types.put(i, real ? ffi_type_double : ffi_type_pointer);
                values.put(i, memAddress(stack.longs(bits)));
            }
            FFICIF signature = FFICIF.calloc(stack);
            if (ffi_prep_cif(signature, FFI_DEFAULT_ABI, ffi_type_pointer, types) != FFI_OK) {
                throw Pane.unavailable("libffi cannot call " + function + " on this system", null);
            }
            ByteBuffer result = stack.calloc(Long.BYTES, Long.BYTES);
            ffi_call(signature, address, result, values);
            return result.getLong(0);
        }
    }
}
