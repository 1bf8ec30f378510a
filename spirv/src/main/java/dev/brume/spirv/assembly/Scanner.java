package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.ShaderFault;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over assembly text that passes over white space and comments. Like Microsoft's assembler, it gives the end
 * of a line no meaning except to end a comment or a directive. An instance serves one text.
 */
final class Scanner {
    /** Starts a line of hexadecimal tokens that make a comment block in bytecode. Other assemblers pass over it. */
    static final String BLOCK_START = "//!block";

    /** Starts a line that continues a comment block. */
    static final String BLOCK_MORE = "//!     ";

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char END_OF_FILE_MARK = 0x1A;
    private static final int LONGEST_QUOTE = 40;

    private final String text;
    private int at;

    Scanner(String text) {
        this.text = text;
    }

    /** Returns the index of the next character that means something. */
    int position() {
        boolean blank = true;
        while (blank && at < text.length()) {
            blank = skipBlank();
        }
        return at;
    }

    /** Returns the index after what was last taken or passed over. */
    int end() {
        return at;
    }

    boolean atEnd() {
        return position() == text.length();
    }

    /** Takes the symbol if it comes next. */
    boolean accept(String symbol) {
        position();
        return acceptAdjacent(symbol);
    }

    /** Takes the symbol if it comes next with no space before it. */
    boolean acceptAdjacent(String symbol) {
        boolean found = startsWith(symbol);
        at += found ? symbol.length() : 0;
        return found;
    }

    /** Takes the mark of a comment block's next line, if that is what follows. */
    boolean acceptBlockContinuation() {
        run(Scanner::isSpace);
        return !startsWith(BLOCK_START) && acceptAdjacent(BLOCK_MORE.strip());
    }

    /** Takes the next word of this line, or nothing at its end. */
    String wordInLine() {
        run(c -> isSpace(c) && !isLineEnd(c));
        return run(c -> !isSpace(c));
    }

    /** Takes the next name, number or other character as it is written. The text must not be at its end. */
    String word() {
        char first = text.charAt(position());
        if (!isNamePart(first)) {
            return text.substring(at, ++at);
        }
        boolean number = first <= '9';
        return run(c -> isNamePart(c) || (number && (c == '.' || (c == '#' && text.charAt(at - 1) == '.'))));
    }

    /**
     * Takes the rest of this line and of those that a backslash joins to it, with a space for each comment. Nothing in
     * quotes is a comment, and the lines of a long macro may have comments before their backslashes.
     */
    String restOfLine() {
        StringBuilder line = new StringBuilder();
        boolean joined = false;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            char first = text.charAt(at);
            if (first == '"') {
                at++;
                line.append(first).append(run(c -> c != '"' && !isLineEnd(c))).append(acceptAdjacent("\"") ? "\"" : "");
            } else if (skipBlank()) {
                line.append(' ');
                joined |= first == '\\';
                if (joined && text.charAt(at - 1) == '\\' && at < text.length()) {
                    at--;
                }
            } else {
                line.append(text.charAt(at++));
            }
        }
        return line.toString().strip();
    }

    /** Returns whether the symbol comes next, and takes nothing, not even the space before it. */
    boolean comesNext(String symbol) {
        int start = at;
        boolean found = accept(symbol);
        at = start;
        return found;
    }

    /** Returns whether what the pattern matches comes next, and takes nothing. */
    boolean comesNext(Pattern pattern) {
        int start = at;
        boolean found = match(pattern) != null;
        at = start;
        return found;
    }

    /** Returns whether two texts need a space between them, lest their ends be read as one word or as a comment. */
    static boolean wouldJoin(CharSequence left, String right) {
        if (left.isEmpty() || right.isEmpty()) {
            return false;
        }
        char last = left.charAt(left.length() - 1);
        char first = right.charAt(0);
        return isNamePart(last) ? isNamePart(first) : last == '/' && (first == '/' || first == '*');
    }

    /** Takes the rest of the name that starts at an earlier position, and returns all of it as it is written. */
    String wordFrom(int position) {
        run(Scanner::isNamePart);
        return text.substring(position, at);
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** Takes what the pattern matches next, in lower case, or returns null. */
    @Nullable
    String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position(), text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group().toLowerCase(Locale.ROOT);
    }

    /** Takes what the pattern must match next, in lower case. */
    String require(Pattern pattern, String description) {
        String found = match(pattern);
        if (found == null) {
            throw expected(description);
        }
        return found;
    }

    /** Returns the fault of finding something other than what is described. */
    ShaderFault expected(String description) {
        int position = position();
        String found = atEnd() ? "the end of the text" : quote(run(c -> !isSpace(c)));
        return new ShaderFault(position, "expected " + description + ", but found " + found);
    }

    /** Returns text for a message: in quotes, short and printable. */
    static String quote(String word) {
        String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    /** Passes over one space, comment or backslash with its line end, and returns whether there was any. */
    private boolean skipBlank() {
        char c = text.charAt(at);
        if (isSpace(c)) {
            at++;
        } else if (c == ';' || (text.startsWith("//", at) && !startsWith(BLOCK_START))) {
            run(next -> !isLineEnd(next));
        } else if (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            if (close < 0) {
                throw new ShaderFault(at, "this comment is never closed");
            }
            at = close + 2;
        } else {
            return c == '\\' && skipJoint();
        }
        return true;
    }

    /** Passes over a backslash that ends its line, even if an editor left spaces after it. */
    private boolean skipJoint() {
        int start = at++;
        run(c -> c == ' ' || c == '\t');
        boolean joins = acceptAdjacent("\r\n") || acceptAdjacent("\n") || acceptAdjacent("\r");
        at = joins ? at : start;
        return joins;
    }

    private boolean startsWith(String symbol) {
        return text.regionMatches(true, at, symbol, 0, symbol.length());
    }

    private String run(IntPredicate belongs) {
        int start = at;
        while (at < text.length() && belongs.test(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private static boolean isNamePart(int c) {
        return c == '_' || (c <= 'z' && Character.isLetterOrDigit(c));
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    /** Text from the web has no-break spaces, text from a resource ends in NUL, and text from DOS in Ctrl-Z. */
    private static boolean isSpace(int c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == BYTE_ORDER_MARK
                || c == 0
                || c == END_OF_FILE_MARK;
    }
}
