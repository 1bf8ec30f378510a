package dev.brume;

import org.jspecify.annotations.Nullable;

/** A call that Direct3D would have failed. The message names the call, the value and the fix. */
public final class D3DException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The result code. */
    private final int code;

    /** Creates an exception with a {@code D3DERR} code. */
    public D3DException(int code, String message) {
        this(code, message, null);
    }

    /** Creates an exception with a {@code D3DERR} code and a cause. */
    public D3DException(int code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** Returns the result code, such as {@link D3D9#D3DERR_INVALIDCALL}. */
    public int code() {
        return code;
    }
}
