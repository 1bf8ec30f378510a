package dev.brume.spirv.assembly;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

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

    /** Returns the line of a position, from 1. A line ends with LF, CRLF or CR. */
    static int line(String text, int position) {
        return 1
                + (int) IntStream.range(0, position)
                        .filter(i -> endsLine(text, i))
                        .count();
    }

    /** Returns the column of a position, from 1. A tab is one column. */
    static int column(String text, int position) {
        int start = position;
        while (start > 0 && !endsLine(text, start - 1) && text.charAt(start - 1) != '\uFEFF') {
            start--;
        }
        return position - start + 1;
    }

    private static boolean endsLine(String text, int at) {
        return text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1));
    }
}
