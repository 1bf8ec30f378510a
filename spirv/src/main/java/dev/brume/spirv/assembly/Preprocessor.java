package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.ShaderFault;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * C's preprocessor, for shader assembly. A preprocessor for C itself will not do: here {@code ;} starts a comment, which
 * may hold any quote or directive, {@code 1.#INF} is a number, and expansion must be bounded. An instance serves one shader.
 */
final class Preprocessor {
    private static final Pattern DIRECTIVE = Pattern.compile("(?s)(\\w*+) *+(.*)");
    private static final Pattern FILE_NAME = Pattern.compile("\"[^\"]++\"|<[^>]++>");

    /** A part of the result from {@code start} on: text copied from a place, or what the macro at that place gave. */
    private record Piece(int start, int source, boolean copied) {}

    /** An open {@code #if}: whether its present branch is read, and whether all later ones are ruled out. */
    private record Branch(int position, boolean reading, boolean settled, boolean inElse) {}

    private final Sources sources;
    private final Includer includer;
    private final Macros macros = new Macros();
    private final StringBuilder result = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<String> openFiles = new ArrayList<>();
    private final Set<String> includedOnce = new HashSet<>();
    private int directives;

    Preprocessor(Sources sources, Includer includer) {
        this.sources = sources;
        this.includer = includer;
    }

    /**
     * Returns the text that is left to assemble. Call once.
     *
     * @param definitions what would follow {@code #define}, for each of the caller's macros
     * @throws ShaderFault at a place of the sources
     */
    String run(List<String> definitions) {
        String text = sources.main().text();
        if (definitions.isEmpty() && text.indexOf('#') < 0) {
            return text;
        }
        definitions.forEach(macros::define);
        new Pass(sources.main(), 0).run();
        return result.toString();
    }

    /** Returns the place in the sources of an index in the result. What a macro gave is traced to the macro's use. */
    int sourceOf(int position) {
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            if (position >= piece.start()) {
                return piece.source() + (piece.copied() ? position - piece.start() : 0);
            }
        }
        return position;
    }

    static void requireShallow(int depth, String what) {
        if (depth > Limits.PREPROCESSOR_DEPTH) {
            throw new ShaderFault(0, what + " nest more than " + Limits.PREPROCESSOR_DEPTH + " deep");
        }
    }

    /** The reading of one file. */
    private final class Pass {
        private final SourceFile file;
        private final int base;
        private final Scanner scanner;
        private final Deque<Branch> branches = new ArrayDeque<>();

        /** The index up to which the text is dealt with. */
        private int done;

        /** The index of the present directive or word. */
        private int position;

        Pass(SourceFile file, int base) {
            this.file = file;
            this.base = base;
            this.scanner = new Scanner(file.text());
        }

        void run() {
            openFiles.add(file.name());
            for (Pass next = runToInclude(); next != null; next = runToInclude()) {
                next.run();
                append("\n", false); // The file may end inside a line's comment.
            }
            if (!branches.isEmpty()) {
                throw new ShaderFault(base + branches.element().position(), "this condition has no #endif");
            }
            position = file.text().length();
            copy();
            openFiles.remove(openFiles.size() - 1);
        }

        /** Reads on to the next file that must be included, or returns null at the end. */
        private @Nullable Pass runToInclude() {
            Pass included = null;
            while (included == null && !atEnd()) {
                position = scanner.position();
                try {
                    included = step();
                } catch (ShaderFault fault) {
                    throw new ShaderFault(base + position, fault.reason());
                }
            }
            return included;
        }

        private boolean atEnd() {
            try {
                return scanner.atEnd();
            } catch (ShaderFault fault) {
                throw new ShaderFault(base + fault.position(), fault.reason());
            }
        }

        private @Nullable Pass step() {
            if (scanner.accept(Scanner.BLOCK_START)) {
                scanner.restOfLine();
            } else if (scanner.accept("#")) {
                copy();
                String line = scanner.restOfLine();
                done = scanner.end();
                return obey(line);
            } else {
                String word = scanner.word();
                if (reading() && macros.isDefined(word)) {
                    copy();
                    append(macros.expandUse(word, scanner), false);
                    done = scanner.end();
                }
            }
            return null;
        }

        private void copy() {
            if (reading()) {
                append(file.text().substring(done, position), true);
            }
        }

        private void append(String text, boolean copied) {
            if (Scanner.wouldJoin(result, text)) {
                result.append(' ');
            }
            pieces.add(new Piece(result.length(), base + (copied ? done : position), copied));
            result.append(text);
        }

        private boolean reading() {
            return branches.isEmpty() || branches.element().reading();
        }

        private @Nullable Pass obey(String line) {
            if (++directives > Limits.DIRECTIVES) {
                throw new ShaderFault(0, "the text has more than " + Limits.DIRECTIVES + " directives");
            }
            Matcher parts = DIRECTIVE.matcher(line);
            String name = parts.matches() ? parts.group(1) : "";
            String argument = parts.group(2);
            switch (name) {
                case "if", "ifdef", "ifndef" -> {
                    boolean holds = reading() && holds(name, argument);
                    branches.push(new Branch(position, holds, holds || !reading(), false));
                    requireShallow(branches.size(), "conditions");
                }
                case "elif", "else" -> {
                    Branch open = close(name);
                    if (open.inElse()) {
                        throw new ShaderFault(0, "#" + name + " cannot follow #else");
                    }
                    boolean holds = !open.settled() && holds(name, argument);
                    branches.push(new Branch(open.position(), holds, holds || open.settled(), name.equals("else")));
                }
                case "endif" -> close(name);
                case "include" -> {
                    return reading() ? include(argument) : null;
                }
                default -> {
                    if (reading()) {
                        obeyUnconditional(name, argument);
                    }
                }
            }
            return null;
        }

        private void obeyUnconditional(String name, String argument) {
            switch (name) {
                case "define" -> macros.define(argument);
                case "undef" -> macros.undefine(Macro.name(new Scanner(argument)));
                case "pragma" -> {
                    if (argument.equals("once")) {
                        includedOnce.add(file.name());
                    }
                }
                case "error" -> throw new ShaderFault(0, "#error " + Scanner.quote(argument));
                default -> {
                    // A C preprocessor leaves lines with a number for a name, which mean what #line does.
                    if (!name.equals("line") && !name.chars().allMatch(Character::isDigit)) {
                        throw new ShaderFault(0, "there is no directive " + Scanner.quote("#" + name));
                    }
                }
            }
        }

        private boolean holds(String directive, String argument) {
            return switch (directive) {
                case "else" -> true;
                case "ifdef" -> macros.isDefined(Macro.name(new Scanner(argument)));
                case "ifndef" -> !macros.isDefined(Macro.name(new Scanner(argument)));
                default -> Condition.holds(macros.expandDirective(argument));
            };
        }

        private Branch close(String directive) {
            if (branches.isEmpty()) {
                throw new ShaderFault(0, "#" + directive + " has no #if");
            }
            return branches.pop();
        }

        /** Returns the pass over the file that is asked for, or null if {@code #pragma once} keeps it out. */
        private @Nullable Pass include(String argument) {
            Matcher quoted = FILE_NAME.matcher(argument);
            if (!quoted.lookingAt()
                    && !quoted.reset(macros.expandDirective(argument)).lookingAt()) {
                throw new ShaderFault(0, "#include needs a file's name in quotes, not " + Scanner.quote(argument));
            }
            String name = quoted.group().substring(1, quoted.group().length() - 1);
            SourceFile found;
            try {
                found = includer.open(name.replace('\\', '/').replaceAll("(?<=[^/])/++", "/"), file);
            } catch (IOException e) {
                throw new ShaderFault(0, "cannot include " + Scanner.quote(name) + ": " + e.getMessage());
            }
            // A file that is kept out counts against the limits too, since it had to be read.
            int start = sources.add(found, base + position);
            if (includedOnce.contains(found.name())) {
                return null;
            }
            // Files may include each other if a guard stops them the second time round.
            if (Collections.frequency(openFiles, found.name()) > 1) {
                throw new ShaderFault(0, found.name() + " includes itself without end; guard it with #pragma once");
            }
            requireShallow(openFiles.size(), "included files");
            return new Pass(found, start);
        }
    }
}
