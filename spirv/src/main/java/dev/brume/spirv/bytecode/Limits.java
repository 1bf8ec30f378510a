package dev.brume.spirv.bytecode;

/**
 * The bounds on a shader's size. Each is at or above what any Direct3D 9 driver accepts; together they bound the time
 * and memory that checking and translation take.
 */
public final class Limits {
    /** Tokens up to the end token, comments included: 4 MiB. */
    public static final int TOKENS = 1 << 20;

    /** Instructions, declarations and comment blocks. Direct3D's caps cannot promise more than 32,768 slots. */
    public static final int INSTRUCTIONS = 40_000;

    /** Instructions once each call is replaced by its subroutine, as drivers do. */
    public static final int INLINED_INSTRUCTIONS = 65_536;

    /** Nested {@code if}, {@code loop} and {@code rep} blocks, counted through calls. */
    public static final int BLOCK_DEPTH = 64;

    /** Nested {@code loop} and {@code rep} blocks, counted through calls. */
    public static final int LOOP_DEPTH = 4;

    /** Nested calls. */
    public static final int CALL_DEPTH = 16;

    /** Characters of assembly text, with all that it includes. */
    public static final int TEXT_LENGTH = 16 << 20;

    /** Included files. One that is included again counts again. */
    public static final int INCLUDES = 1024;

    /** Terms and pairs of parentheses between a register's brackets in assembly text. */
    public static final int ADDRESS_TERMS = 64;

    /** Preprocessor directives. A listing with debug information has up to one for each instruction. */
    public static final int DIRECTIVES = 100_000;

    /** Characters of conditions and of macros, which count at their definition and again at each use. */
    public static final int MACRO_TEXT = 1 << 20;

    /** The nesting of macros, of {@code #if}, of included files and of the parts of an expression. */
    public static final int PREPROCESSOR_DEPTH = 64;

    private Limits() {}
}
