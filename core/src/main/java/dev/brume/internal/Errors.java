package dev.brume.internal;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds the exceptions of refused calls. Each message reads "call: what is wrong, with the value; the fix". */
public final class Errors {
    private Errors() {}

    /** Returns a {@code D3DERR_INVALIDCALL}. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
    public static D3DException invalid(String format, @Nullable Object... values) {
        return new D3DException(D3DERR_INVALIDCALL, String.format(Locale.ROOT, format, values));
    }

    /** Returns a {@code D3DERR_NOTAVAILABLE}, for what Brume or this GPU does not do. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static D3DException unavailable(String format, @Nullable Object... values) {
        return new D3DException(D3DERR_NOTAVAILABLE, String.format(Locale.ROOT, format, values));
    }

    /** Returns {@code value}, refusing a null that came from code without nullness checks. */
    public static <T> T present(String call, String name, @Nullable T value) {
        if (value == null) {
            throw invalid("%s: %s is null; pass one", call, name);
        }
        return value;
    }

    /** Refuses a value outside {@code min} to {@code max}, both included. */
    public static void inRange(String call, String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw invalid("%s: %s is %d; use %d to %d", call, name, value, min, max);
        }
    }
}
