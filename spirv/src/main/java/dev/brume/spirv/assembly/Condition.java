package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.ShaderFault;
import java.util.List;
import java.util.regex.Pattern;

/** Evaluates the expression of an {@code #if} as C does, in 64 bits. An instance serves one expression. */
final class Condition {
    /** From the loosest to the tightest. */
    private static final List<Pattern> OPERATORS =
            List.of("\\|\\|", "&&", "\\|(?!\\|)", "\\^", "&(?!&)", "[=!]=", "[<>]=?", "<<|>>", "[-+]", "[*/%]").stream()
                    .map(Pattern::compile)
                    .toList();

    private static final Pattern UNARY = Pattern.compile("[-+!~]");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern CHARACTER = Pattern.compile("'(?=[^\\\\]')");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:0x\\p{XDigit}++|0[0-7]*+|[1-9]\\d*+)[ul]{0,3}(?![\\w.])");

    private record Value(long bits, boolean unsigned) {
        static Value of(boolean truth) {
            return new Value(truth ? 1 : 0, false);
        }

        boolean holds() {
            return bits != 0;
        }
    }

    private final String text;
    private final Scanner scanner;
    private int depth;

    private Condition(String text) {
        this.text = text;
        this.scanner = new Scanner(text);
    }

    /** Returns whether an expression, whose macros are already replaced, is other than 0. */
    static boolean holds(String text) {
        Condition condition = new Condition(text);
        Value value = condition.choice(true);
        if (!condition.scanner.atEnd()) {
            throw condition.scanner.expected("an operator");
        }
        return value.holds();
    }

    /** Here and below, {@code live} is false in an operand that C passes over, where dividing by 0 is no fault. */
    private Value choice(boolean live) {
        Preprocessor.requireShallow(++depth, "expressions");
        Value value = binary(0, live);
        if (scanner.accept("?")) {
            Value first = choice(live && value.holds());
            scanner.expect(":");
            Value second = choice(live && !value.holds());
            value = new Value(value.holds() ? first.bits : second.bits, first.unsigned || second.unsigned);
        }
        depth--;
        return value;
    }

    private Value binary(int level, boolean live) {
        if (level == OPERATORS.size()) {
            return unary(live);
        }
        Value left = binary(level + 1, live);
        for (String operator; (operator = scanner.match(OPERATORS.get(level))) != null; ) {
            boolean settled = operator.equals(left.holds() ? "||" : "&&");
            Value right = binary(level + 1, live && !settled);
            if (!right.holds() && (operator.equals("/") || operator.equals("%"))) {
                if (live) {
                    throw new ShaderFault(0, "the condition divides by 0");
                }
                right = new Value(1, right.unsigned);
            }
            left = apply(operator, left, right);
        }
        return left;
    }

    private static Value apply(String operator, Value left, Value right) {
        long a = left.bits;
        long b = right.bits;
        boolean unsigned = left.unsigned || right.unsigned;
        int order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
        return switch (operator) {
            case "||" -> Value.of(left.holds() || right.holds());
            case "&&" -> Value.of(left.holds() && right.holds());
            case "==" -> Value.of(order == 0);
            case "!=" -> Value.of(order != 0);
            case "<" -> Value.of(order < 0);
            case ">" -> Value.of(order > 0);
            case "<=" -> Value.of(order <= 0);
            case ">=" -> Value.of(order >= 0);
            case "<<" -> new Value(a << b, left.unsigned);
            case ">>" -> new Value(left.unsigned ? a >>> b : a >> b, left.unsigned);
            case "|" -> new Value(a | b, unsigned);
            case "^" -> new Value(a ^ b, unsigned);
            case "&" -> new Value(a & b, unsigned);
            case "+" -> new Value(a + b, unsigned);
            case "-" -> new Value(a - b, unsigned);
            case "*" -> new Value(a * b, unsigned);
            case "/" -> new Value(unsigned ? Long.divideUnsigned(a, b) : a / b, unsigned);
            default -> new Value(unsigned ? Long.remainderUnsigned(a, b) : a % b, unsigned);
        };
    }

    private Value unary(boolean live) {
        String operator = scanner.match(UNARY);
        if (operator == null) {
            return operand(live);
        }
        Preprocessor.requireShallow(++depth, "expressions");
        Value value = unary(live);
        depth--;
        return switch (operator) {
            case "!" -> Value.of(!value.holds());
            case "-" -> new Value(-value.bits, value.unsigned);
            case "~" -> new Value(~value.bits, value.unsigned);
            default -> value;
        };
    }

    private Value operand(boolean live) {
        if (scanner.accept("(")) {
            Value value = choice(live);
            scanner.expect(")");
            return value;
        }
        if (scanner.match(CHARACTER) != null) {
            char character = text.charAt(scanner.end());
            scanner.acceptAdjacent(character + "'");
            return new Value(character, false);
        }
        if (scanner.match(NAME) != null) {
            return Value.of(false); // A name that is no macro counts as 0.
        }
        String number = scanner.require(NUMBER, "a whole number, a macro or '('");
        try {
            long bits = integer(number);
            return new Value(bits, bits < 0 || number.contains("u"));
        } catch (NumberFormatException e) {
            throw new ShaderFault(0, Scanner.quote(number) + " does not fit in 64 bits");
        }
    }

    /** Returns the bits of a C integer in lower case, which may be hexadecimal or octal and have a suffix. */
    static long integer(String literal) {
        String digits = literal.replace("u", "").replace("l", "");
        return digits.startsWith("0x")
                ? Long.parseUnsignedLong(digits.substring(2), 16)
                : Long.parseUnsignedLong(digits, digits.startsWith("0") ? 8 : 10);
    }
}
