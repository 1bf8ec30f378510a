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
import org.jspecify.annotations.Nullable;

/**
 * Holds macros and expands them by the rules of C. All work is charged to one budget, so no text can make it run long.
 * A fault has position 0, because only the caller knows where the text stands. An instance serves one shader.
 */
final class Macros {
    private final Map<String, Macro> macros = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private int spent;
    private int argumentDepth;

    /** Takes what follows {@code #define}. A later definition replaces an earlier one. */
    void define(String definition) {
        charge(definition.length());
        Macro macro = Macro.parse(definition);
        macros.put(macro.name(), macro);
    }

    void undefine(String name) {
        macros.remove(name);
    }

    boolean isDefined(String name) {
        return macros.containsKey(name);
    }

    /** Returns what a macro's name stands for. Any arguments are taken from the text that follows it. */
    String expandUse(String name, Scanner following) {
        return Token.spell(new Expansion(List.of(new Token(name, false)), following, false).run());
    }

    /** Returns the rest of a directive with its macros replaced, and each {@code defined} by 1 or 0. */
    String expandDirective(String text) {
        charge(text.length());
        return Token.spell(new Expansion(Token.split(text), new Scanner(""), true).run());
    }

    private void charge(int characters) {
        spent += characters;
        if (spent > Limits.MACRO_TEXT) {
            throw new ShaderFault(0, "macros and conditions come to more than " + Limits.MACRO_TEXT + " characters");
        }
    }

    /** One pass over some tokens. A macro's replacement is put back in front of them, to be read again. */
    private final class Expansion {
        private final Deque<Token> pending;
        private final Scanner following;
        private final boolean inDirective;

        Expansion(List<Token> tokens, Scanner following, boolean inDirective) {
            this.pending = new ArrayDeque<>(tokens);
            this.following = following;
            this.inDirective = inDirective;
        }

        List<Token> run() {
            List<Token> result = new ArrayList<>();
            while (hasPending()) {
                Token token = take();
                Macro macro = token.role() == Token.Role.PLAIN ? macros.get(token.text()) : null;
                if (inDirective && token.is("defined")) {
                    result.add(new Token(testDefined() ? "1" : "0", true));
                } else if (macro == null || (macro.parameters() != null && !accept("("))) {
                    result.add(token);
                } else {
                    replace(macro, token.spaced());
                }
            }
            return result;
        }

        private void replace(Macro macro, boolean spaced) {
            List<List<Token>> arguments = macro.parameters() == null ? List.of() : arguments(macro);
            charge(macro.length());
            List<Token> replacement = macro.substitute(arguments, this::expandArgument, Macros.this::charge);
            expanding.add(macro.name());
            Preprocessor.requireShallow(expanding.size(), "macros");
            pending.push(new Token(macro.name(), false, Token.Role.END_OF_MACRO));
            for (int i = replacement.size() - 1; i >= 0; i--) {
                pending.push(i == 0 ? replacement.get(i).spaced(spaced) : replacement.get(i));
            }
        }

        private List<Token> expandArgument(List<Token> argument) {
            Preprocessor.requireShallow(++argumentDepth, "macros");
            charge(argument.size());
            List<Token> expanded = new Expansion(argument, new Scanner(""), inDirective).run();
            argumentDepth--;
            return expanded;
        }

        /** Takes the arguments, from after the opening parenthesis. */
        private List<List<Token>> arguments(Macro macro) {
            List<List<Token>> arguments = new ArrayList<>();
            List<Token> argument = new ArrayList<>();
            int depth = 0;
            while (true) {
                Token token = next();
                if (token == null) {
                    throw new ShaderFault(0, "the arguments of " + Scanner.quote(macro.name()) + " have no ')'");
                }
                charge(token.text().length());
                if (depth == 0 && token.is(")")) {
                    arguments.add(argument);
                    return arguments;
                } else if (depth == 0 && token.is(",") && !macro.takesTheRest(arguments.size())) {
                    arguments.add(argument);
                    argument = new ArrayList<>();
                } else {
                    depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
                    argument.add(token);
                }
            }
        }

        private boolean testDefined() {
            boolean enclosed = accept("(");
            Token name = next();
            if (name == null || !Macro.isName(name.text()) || (enclosed && !accept(")"))) {
                throw new ShaderFault(0, "'defined' needs a macro's name, as in defined(FOG)");
            }
            return isDefined(name.text());
        }

        private boolean accept(String symbol) {
            boolean found = hasPending() ? pending.element().is(symbol) : following.comesNext(symbol);
            if (found) {
                next();
            }
            return found;
        }

        private @Nullable Token next() {
            return hasPending() ? take() : Token.next(following);
        }

        /** As in C, a macro's name within its own replacement is never replaced, then or later. */
        private Token take() {
            Token token = pending.pop();
            return expanding.contains(token.text()) ? new Token(token.text(), token.spaced(), Token.Role.INERT) : token;
        }

        private boolean hasPending() {
            while (!pending.isEmpty() && pending.element().role() == Token.Role.END_OF_MACRO) {
                expanding.remove(pending.pop().text());
            }
            return !pending.isEmpty();
        }
    }
}
