package dev.brume.spirv.assembly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name, number or symbol in the expansion of a macro.
 *
 * @param text how it is written
 * @param spaced whether white space stands before it
 * @param role what expansion does with it
 */
record Token(String text, boolean spaced, Role role) {
    enum Role {
        PLAIN,
        /** A macro's name that must not be replaced. */
        INERT,
        /** No text, but the place where the replacement of the macro of this name ends. */
        END_OF_MACRO
    }

    Token(String text, boolean spaced) {
        this(text, spaced, Role.PLAIN);
    }

    /** Takes the next token, or returns null at the end. */
    static @Nullable Token next(Scanner scanner) {
        int end = scanner.end();
        boolean spaced = scanner.position() > end;
        return scanner.atEnd() ? null : new Token(scanner.accept("##") ? "##" : scanner.word(), spaced);
    }

    static List<Token> split(String text) {
        Scanner scanner = new Scanner(text);
        List<Token> tokens = new ArrayList<>();
        for (Token token = next(scanner); token != null; token = next(scanner)) {
            tokens.add(token);
        }
        return tokens;
    }

    static String spell(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            if (!text.isEmpty() && (token.spaced || Scanner.wouldJoin(text, token.text))) {
                text.append(' ');
            }
            text.append(token.text);
        }
        return text.toString();
    }

    boolean is(String other) {
        return text.equals(other);
    }

    Token spaced(boolean value) {
        return new Token(text, value, role);
    }
}
