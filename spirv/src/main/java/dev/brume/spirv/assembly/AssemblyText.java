package dev.brume.spirv.assembly;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of an assembly file into text, and a position in text into a line and a column. */
public final class AssemblyText {
    private AssemblyText() {}

    /**
     * Decodes UTF-8, or UTF-16 of either byte order with or without a mark. A legacy code page needs no guess: outside
     * comments, assembly is ASCII.
     */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes));
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Returns "line L, column C", both from 1. A line ends with LF, CRLF or CR, and a tab is one column. */
    public static String locate(String text, int position) {
        int line = 1;
        int lineStart = text.startsWith("\uFEFF") ? 1 : 0;
        for (int i = 0; i < position; i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return "line " + line + ", column " + (Math.max(position - lineStart, 0) + 1);
    }
}
