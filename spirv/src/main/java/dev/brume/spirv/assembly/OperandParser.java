package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Register;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.ShaderFault;
import dev.brume.spirv.bytecode.Source;
import dev.brume.spirv.bytecode.SourceModifier;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads registers with their addresses, modifiers, swizzles and masks, and the values of a {@code def}. */
final class OperandParser {
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]+\\d*");
    private static final Pattern INDEX = Pattern.compile("\\d{1,6}(?!\\d)");
    private static final Pattern SUFFIX = Pattern.compile("_[A-Za-z\\d]+");
    /** What follows the first letter of a name such as {@code V_POSITION}, but not of {@code c_abs[3]}. */
    private static final Pattern REST_OF_MACRO = Pattern.compile("_\\w*+(?!\\s*+\\[)");

    private static final Pattern COMPLEMENT = Pattern.compile("1(?:\\.0*+)?[fF]?[ \\t]*+-");
    private static final Pattern BITS = Pattern.compile("0[xX]\\p{XDigit}{1,8}(?!\\w)");
    private static final Pattern INTEGER = Pattern.compile("\\d{1,10}(?![\\w.])");
    private static final Pattern TRUTH = Pattern.compile("(?i)(?:true|false)(?!\\w)");
    private static final Pattern DECIMAL =
            Pattern.compile("(?:\\d{1,99}+(?:\\.\\d{0,99}+)?|\\.\\d{1,99}+)(?:[eE][-+]?\\d{1,9}+)?[fF]?(?![\\w.])");
    /** Infinity and NaN in a listing, as the older and the newer of Microsoft's C libraries print them. */
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)(?:1\\.#(?:inf|ind|qnan|snan)0{0,99}+|inf|nan(?:\\((?:ind|snan)\\))?)(?!\\w)");

    private static final Map<String, String> SUFFIX_ALIASES = Map.of("_db", "_dz", "_da", "_dw");
    private static final int MAX_INDEX = 999_999;
    private static final int HEXADECIMAL = 16;

    private final Scanner scanner;
    private final Profile profile;

    OperandParser(Scanner scanner, Profile profile) {
        this.scanner = scanner;
        this.profile = profile;
    }

    Destination destination(Mnemonic mnemonic) {
        int position = scanner.position();
        Register register = bracketed(register());
        int mask = scanner.accept(".") ? mask() : Destination.ALL;
        return new Destination(position, register, mask, mnemonic.flags(), mnemonic.shift());
    }

    /** Reads a source. Its modifier may stand after the name, after the brackets or after the swizzle. */
    Source source() {
        int position = scanner.position();
        String prefix = prefix();
        Register named = register();
        String suffix = suffix();
        Register register = bracketed(named);
        suffix += suffix();
        int swizzle = swizzle();
        suffix += suffix();
        for (SourceModifier modifier : SourceModifier.values()) {
            if (modifier.prefix().equals(prefix) && modifier.suffix().equals(suffix)) {
                return new Source(position, register, swizzle, modifier);
            }
        }
        throw new ShaderFault(
                position, "there is no source modifier " + Scanner.quote(prefix + register.name() + suffix));
    }

    /** Reads one value of a {@code def}, {@code defi} or {@code defb}, as its token. Hexadecimal gives the bits. */
    int value(Opcode opcode) {
        int position = scanner.position();
        String bits = scanner.match(BITS);
        if (bits != null) {
            return Integer.parseUnsignedInt(bits.substring(2), HEXADECIMAL);
        }
        String truth = opcode == Opcode.DEFB ? scanner.match(TRUTH) : null;
        if (truth != null) {
            return truth.equals("true") ? 1 : 0;
        }
        String sign = scanner.accept("+") || !scanner.accept("-") ? "" : "-";
        if (opcode == Opcode.DEF) {
            return Float.floatToRawIntBits(magnitude()) | (sign.isEmpty() ? 0 : Integer.MIN_VALUE);
        }
        long value = Long.parseLong(
                sign + scanner.require(INTEGER, opcode == Opcode.DEFB ? "true or false" : "a whole number"));
        if (value != (int) value) {
            throw new ShaderFault(position, value + " does not fit in 32 bits");
        }
        return (int) value;
    }

    private float magnitude() {
        String word = scanner.match(NOT_FINITE);
        if (word == null) {
            return Float.parseFloat(scanner.require(DECIMAL, "a number"));
        }
        return word.contains("inf") ? Float.POSITIVE_INFINITY : Float.NaN;
    }

    private String prefix() {
        if (scanner.match(COMPLEMENT) != null) {
            return "1-";
        }
        if (scanner.accept("-")) {
            return "-";
        }
        return scanner.accept("!") ? "!" : "";
    }

    private String suffix() {
        String suffix = scanner.match(SUFFIX);
        return suffix == null ? "" : SUFFIX_ALIASES.getOrDefault(suffix, suffix);
    }

    /** Reads a name. One without its number, as in {@code c[3]}, comes back with index -1 for the brackets to fill. */
    private Register register() {
        int position = scanner.position();
        String name = scanner.require(NAME, "a register");
        for (RegisterType type : RegisterType.values()) {
            for (int i = 0; i < type.names().size(); i++) {
                if (type.names().get(i).equalsIgnoreCase(name)) {
                    return new Register(type, i);
                }
            }
            String prefix = type.prefix();
            if (!prefix.isEmpty() && name.regionMatches(true, 0, prefix, 0, prefix.length())) {
                String digits = name.substring(prefix.length());
                if (digits.isEmpty() && !scanner.comesNext(REST_OF_MACRO)) {
                    return new Register(type, -1);
                }
                if (INDEX.matcher(digits).matches()) {
                    return new Register(type, Integer.parseInt(digits));
                }
            }
        }
        throw new ShaderFault(
                position,
                "there is no register " + Scanner.quote(scanner.wordFrom(position)) + ", nor a macro of that name");
    }

    /** Reads the brackets after a name, if there are any: arithmetic on numbers, plus at most one address register. */
    private Register bracketed(Register named) {
        int position = scanner.position();
        if (!scanner.accept("[")) {
            if (named.index() < 0) {
                throw scanner.expected("a number or '[' after " + named.type().prefix());
            }
            return named;
        }
        Address address = new Address(position);
        long index = Math.max(named.index(), 0) + address.sum(true);
        scanner.expect("]");
        if (index < 0 || index > MAX_INDEX) {
            throw new ShaderFault(position, "the numbers add up to " + index + ", which is no register's number");
        }
        return new Register(named.type(), (int) index, address.register);
    }

    /** What stands between one pair of brackets. Macros bring products and parentheses into it. */
    private final class Address {
        private final int position;
        private @Nullable Source register;
        private int terms;

        Address(int position) {
            this.position = position;
        }

        /** Returns the value of the numbers. The address register can only stand where it is {@code added}. */
        long sum(boolean added) {
            long sum = 0;
            boolean subtract = scanner.accept("-");
            do {
                long product = product(added && !subtract);
                sum += subtract ? -product : product;
                subtract = scanner.accept("-");
            } while (subtract || scanner.accept("+"));
            return sum;
        }

        private long product(boolean added) {
            boolean absolute = register == null;
            long product = factor(added);
            while ((register == null) == absolute && scanner.accept("*")) {
                product *= factor(false);
                if (Math.abs(product) > MAX_INDEX) {
                    throw new ShaderFault(
                            position, "the numbers multiply to " + product + ", which is no register's number");
                }
            }
            return product;
        }

        private long factor(boolean added) {
            if (++terms > Limits.ADDRESS_TERMS) {
                throw new ShaderFault(position, "an address has more than " + Limits.ADDRESS_TERMS + " terms");
            }
            if (scanner.accept("(")) {
                long sum = sum(added);
                scanner.expect(")");
                return sum;
            }
            String number = scanner.match(INDEX);
            if (number != null) {
                return Long.parseLong(number);
            }
            if (register != null || !added) {
                throw scanner.expected("a number");
            }
            register = addressRegister();
            return 0;
        }
    }

    private Source addressRegister() {
        int position = scanner.position();
        Register register = register();
        if (register.index() < 0) {
            throw new ShaderFault(position, "a relative address is aL or a component of a0");
        }
        Source address = new Source(position, register, swizzle(), SourceModifier.NONE);
        if (profile.major() == 1 && address.component(0) != 0) {
            throw new ShaderFault(position, "shader model 1 addresses by a0.x alone");
        }
        return address;
    }

    private int swizzle() {
        if (!scanner.accept(".")) {
            return Source.IDENTITY;
        }
        int[] components = components();
        int swizzle = 0;
        for (int lane = 0; lane < 4; lane++) {
            swizzle |= components[Math.min(lane, components.length - 1)] << 2 * lane;
        }
        return swizzle;
    }

    private int mask() {
        int position = scanner.position();
        int mask = 0;
        for (int component : components()) {
            if (mask >> component != 0) {
                throw new ShaderFault(position, "a write mask names each component once, in the order xyzw");
            }
            mask |= 1 << component;
        }
        return mask;
    }

    private int[] components() {
        int position = scanner.position();
        String letters = scanner.require(LETTERS, "components such as xyzw or rgba");
        if (letters.length() > 4 || letters.chars().anyMatch(letter -> "xyzwrgba".indexOf(letter) < 0)) {
            throw new ShaderFault(position, Scanner.quote(letters) + " is not one to four of xyzw or rgba");
        }
        return letters.chars().map(letter -> "xyzwrgba".indexOf(letter) % 4).toArray();
    }
}
