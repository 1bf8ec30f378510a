package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.ShaderFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One {@code #define}.
 *
 * @param name what it replaces
 * @param parameters the place of each parameter, or null if the name stands without parentheses
 * @param body what it is replaced with
 * @param length the characters of the whole definition
 */
record Macro(String name, @Nullable Map<String, Integer> parameters, List<Token> body, int length) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final String REST = "__VA_ARGS__";
    private static final String PASTE = "##";

    static boolean isName(String word) {
        return NAME.matcher(word).matches();
    }

    /** Takes the name that must come next. */
    static String name(Scanner scanner) {
        if (!scanner.comesNext(NAME)) {
            throw scanner.expected("a macro's name");
        }
        return scanner.word();
    }

    /** Reads what follows {@code #define}. */
    static Macro parse(String definition) {
        Scanner scanner = new Scanner(definition);
        String name = name(scanner);
        Map<String, Integer> parameters = scanner.acceptAdjacent("(") ? parameters(scanner) : null;
        List<Token> body = Token.split(definition.substring(scanner.end()));
        if (!body.isEmpty()
                && (body.get(0).is(PASTE) || body.get(body.size() - 1).is(PASTE))) {
            throw new ShaderFault(0, "## needs something to join on each side");
        }
        return new Macro(name, parameters, body, definition.length());
    }

    private static Map<String, Integer> parameters(Scanner scanner) {
        Map<String, Integer> parameters = new HashMap<>();
        if (!scanner.comesNext(")")) {
            do {
                String parameter = scanner.accept("...") ? REST : name(scanner);
                if (parameters.put(parameter, parameters.size()) != null) {
                    throw new ShaderFault(0, "two parameters are named " + Scanner.quote(parameter));
                }
            } while (!parameters.containsKey(REST) && scanner.accept(","));
        }
        scanner.expect(")");
        return parameters;
    }

    /** Returns whether the parameter at this place is {@code ...}. */
    boolean takesTheRest(int place) {
        return placeOf(REST) == place;
    }

    /**
     * Returns the body with the arguments put in.
     *
     * @param expand replaces the macros of an argument, which is not done next to {@code #} and {@code ##}
     * @param charge is told of the characters that are made
     */
    List<Token> substitute(List<List<Token>> given, UnaryOperator<List<Token>> expand, IntConsumer charge) {
        List<List<Token>> arguments = counted(given);
        List<Token> result = new ArrayList<>();
        int operandStart = 0;
        for (int i = 0; i < body.size(); i++) {
            boolean pasted = body.get(i).is(PASTE);
            Token token = body.get(pasted ? ++i : i);
            String after = i + 1 < body.size() ? body.get(i + 1).text() : "";
            List<Token> part = List.of(token);
            if (token.is("#") && placeOf(after) >= 0) {
                part = List.of(new Token('"' + Token.spell(arguments.get(placeOf(after))) + '"', false));
                i++;
            } else if (placeOf(token.text()) >= 0) {
                part = arguments.get(placeOf(token.text()));
                part = pasted || after.equals(PASTE) ? part : expand.apply(part);
            }
            operandStart = pasted ? operandStart : result.size();
            for (int j = 0; j < part.size(); j++) {
                Token next = j == 0 ? part.get(j).spaced(token.spaced()) : part.get(j);
                if (j == 0 && result.size() > operandStart) {
                    Token left = result.remove(result.size() - 1);
                    next = new Token(left.text() + next.text(), left.spaced());
                }
                charge.accept(next.equals(token) ? 0 : next.text().length());
                result.add(next);
            }
        }
        return result;
    }

    private List<List<Token>> counted(List<List<Token>> given) {
        int count = parameters == null ? 0 : parameters.size();
        List<List<Token>> arguments = new ArrayList<>(given);
        if (takesTheRest(given.size())) {
            arguments.add(List.of());
        }
        if (arguments.size() != count && !(count == 0 && given.equals(List.of(List.of())))) {
            throw new ShaderFault(
                    0,
                    "%s takes %d argument%s, but has %d"
                            .formatted(Scanner.quote(name), count, count == 1 ? "" : "s", given.size()));
        }
        return arguments;
    }

    private int placeOf(String word) {
        return parameters == null ? -1 : parameters.getOrDefault(word, -1);
    }
}
