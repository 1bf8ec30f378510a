package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.ShaderFault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of C's preprocessor that shader assembly leans on: macros without parameters, and conditions of one term.
 * Directives and skipped text turn into as many spaces, so only macros move the text. An instance serves one text.
 */
final class Preprocessor {
    private static final String NAME = "[A-Za-z_]\\w*+";
    private static final Pattern DIRECTIVE = Pattern.compile("(?s)(\\w*+) *+(.*)");
    private static final Pattern MACRO = Pattern.compile("(?s)(" + NAME + ")(.*)");
    private static final Pattern DEFINED = Pattern.compile("\\bdefined\\b *+(\\( *+)?(" + NAME + ")");
    private static final Pattern TERM = Pattern.compile("[( ]*+(!?)[( ]*+(?:0++|([1-9]\\d*+)|" + NAME + ")[) ]*+");

    /** Where a macro's name stands in the source, and where its replacement does in the result. */
    private record Use(int sourceStart, int sourceEnd, int start, int end) {}

    /** An open {@code #if}: whether its present branch is read, and whether all later ones are ruled out. */
    private record Condition(int position, boolean reading, boolean settled, boolean inElse) {}

    private final String source;
    private final StringBuilder result = new StringBuilder();
    private final Map<String, String> macros = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private final Deque<Condition> conditions = new ArrayDeque<>();
    private final List<Use> uses = new ArrayList<>();
    private int copied;
    private int directives;
    private int macroText;

    Preprocessor(String source) {
        this.source = source;
    }

    /**
     * Returns the text that is left to assemble. Call once.
     *
     * @throws ShaderFault at an index of the source
     */
    String run() {
        if (source.indexOf('#') < 0) {
            return source;
        }
        Scanner scanner = new Scanner(source);
        while (!scanner.atEnd()) {
            int position = scanner.position();
            if (scanner.accept(Scanner.BLOCK_START)) {
                scanner.restOfLine();
            } else if (scanner.accept("#")) {
                advance(position, reading());
                obey(scanner.restOfLine(), position);
                advance(scanner.end(), false);
            } else {
                replace(scanner.word(), position);
            }
        }
        if (!conditions.isEmpty()) {
            throw new ShaderFault(conditions.element().position(), "this condition has no #endif");
        }
        advance(source.length(), true);
        return result.toString();
    }

    /** Returns the index in the source of an index in the result. What a macro gave is traced to the macro's use. */
    int sourceOf(int position) {
        for (int i = uses.size() - 1; i >= 0; i--) {
            Use use = uses.get(i);
            if (position >= use.start()) {
                return position < use.end() ? use.sourceStart() : use.sourceEnd() + position - use.end();
            }
        }
        return position;
    }

    private boolean reading() {
        return conditions.isEmpty() || conditions.element().reading();
    }

    private void advance(int end, boolean keep) {
        result.append(keep ? source.substring(copied, end) : " ".repeat(end - copied));
        copied = end;
    }

    private void replace(String word, int position) {
        if (reading() && macros.containsKey(word)) {
            advance(position, true);
            int start = result.length();
            expand(word, position, result);
            copied += word.length();
            uses.add(new Use(position, copied, start, result.length()));
        }
    }

    /** Appends a text with its macros replaced. As in C, a macro's name means nothing within its own replacement. */
    private void expand(String text, int position, StringBuilder out) {
        Scanner scanner = new Scanner(text);
        while (true) {
            int blanks = scanner.end();
            out.append(text, blanks, scanner.position());
            if (scanner.atEnd()) {
                return;
            }
            String word = scanner.word();
            String body = macros.get(word);
            if (body == null || !expanding.add(word)) {
                out.append(word);
            } else {
                requireShallow(expanding.size(), "macros", position);
                countMacroText(word, body, position);
                expand(body, position, out);
                expanding.remove(word);
            }
        }
    }

    private void obey(String line, int position) {
        if (++directives > Limits.DIRECTIVES) {
            throw new ShaderFault(position, "the text has more than " + Limits.DIRECTIVES + " directives");
        }
        Matcher parts = require(DIRECTIVE, line, "a directive", position);
        String name = parts.group(1);
        String argument = parts.group(2);
        switch (name) {
            case "if", "ifdef", "ifndef" -> {
                boolean holds = reading() && holds(name, argument, position);
                conditions.push(new Condition(position, holds, holds || !reading(), false));
                requireShallow(conditions.size(), "conditions", position);
            }
            case "elif", "else" -> {
                Condition open = close(name, position);
                if (open.inElse()) {
                    throw new ShaderFault(position, "#" + name + " cannot follow #else");
                }
                boolean holds = !open.settled() && holds(name, argument, position);
                conditions.push(new Condition(open.position(), holds, holds || open.settled(), name.equals("else")));
            }
            case "endif" -> close(name, position);
            default -> {
                if (reading()) {
                    obeyUnconditional(name, argument, position);
                }
            }
        }
    }

    private void obeyUnconditional(String name, String argument, int position) {
        switch (name) {
            case "define" -> define(macro(argument, position), position);
            case "undef" -> macros.remove(macro(argument, position).group(1));
            case "line", "pragma" -> {}
            case "error" -> throw new ShaderFault(position, "#error " + Scanner.quote(argument));
            case "include" ->
                throw new ShaderFault(position, "#include is not implemented; put the file's text in its place");
            default -> {
                // A C preprocessor leaves lines with a number for a name, which mean what #line does.
                if (!name.chars().allMatch(Character::isDigit)) {
                    throw new ShaderFault(position, "there is no directive " + Scanner.quote("#" + name));
                }
            }
        }
    }

    private void define(Matcher macro, int position) {
        if (macro.group(2).startsWith("(")) {
            throw unimplemented("a #define with parameters", position);
        }
        String body = macro.group(2).strip();
        countMacroText(macro.group(1), body, position);
        macros.put(macro.group(1), body);
    }

    private boolean holds(String directive, String argument, int position) {
        return switch (directive) {
            case "else" -> true;
            case "ifdef" -> macros.containsKey(macro(argument, position).group(1));
            case "ifndef" -> !macros.containsKey(macro(argument, position).group(1));
            default -> {
                countMacroText(directive, argument, position);
                String tested = DEFINED.matcher(argument)
                        .replaceAll(test ->
                                (test.group(1) == null ? "" : "(") + (macros.containsKey(test.group(2)) ? 1 : 0));
                StringBuilder expanded = new StringBuilder();
                expand(tested, position, expanded);
                Matcher term = TERM.matcher(expanded);
                if (!term.matches()) {
                    throw unimplemented(
                            "an #" + directive + " with other than one number, macro or defined(NAME)", position);
                }
                // A name that is no macro counts as 0.
                yield term.group(1).isEmpty() == (term.group(2) != null);
            }
        };
    }

    private Condition close(String directive, int position) {
        if (conditions.isEmpty()) {
            throw new ShaderFault(position, "#" + directive + " has no #if");
        }
        return conditions.pop();
    }

    private void countMacroText(String name, String body, int position) {
        macroText += name.length() + body.length();
        if (macroText > Limits.MACRO_TEXT) {
            throw new ShaderFault(
                    position, "macros and conditions come to more than " + Limits.MACRO_TEXT + " characters");
        }
    }

    private static Matcher macro(String argument, int position) {
        return require(MACRO, argument, "a macro's name", position);
    }

    private static Matcher require(Pattern pattern, String text, String description, int position) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw new ShaderFault(position, "expected " + description + ", but found " + Scanner.quote(text));
        }
        return matcher;
    }

    private static void requireShallow(int depth, String what, int position) {
        if (depth > Limits.PREPROCESSOR_DEPTH) {
            throw new ShaderFault(position, what + " nest more than " + Limits.PREPROCESSOR_DEPTH + " deep");
        }
    }

    private static ShaderFault unimplemented(String what, int position) {
        return new ShaderFault(position, what + " is not implemented; run the text through a C preprocessor");
    }
}
