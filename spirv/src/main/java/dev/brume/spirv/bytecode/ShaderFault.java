package dev.brume.spirv.bytecode;

/** Why a shader is refused, and where. It stays inside the module: each entry point words it for its caller. */
public final class ShaderFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int position;
    private final String reason;

    /** Creates a fault whose reason says what is wrong and, where that is not plain, what to do. */
    public ShaderFault(int position, String reason) {
        super(reason, null, false, false); // It is always caught, so its stack trace would never be read.
        this.position = position;
        this.reason = reason;
    }

    /** Returns the index of the faulty token in bytecode, or of the faulty character in assembly text. */
    public int position() {
        return position;
    }

    /** Returns the reason, without the position. */
    public String reason() {
        return reason;
    }

    /** Returns position and reason, for a fault in bytecode. */
    public String inBytecode() {
        return "token " + position + " (byte offset " + (long) position * Integer.BYTES + "): " + reason;
    }
}
