package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Comparison;
import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.ShaderFault;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An instruction's first word taken apart, such as {@code mul_x2_sat}, {@code if_gt} or {@code dcl_texcoord1}. */
final class Mnemonic {
    private static final Map<String, Opcode> OPCODES = opcodes();
    private static final Map<String, Integer> FLAGS =
            Map.of("sat", Destination.SATURATE, "pp", Destination.PARTIAL_PRECISION, "centroid", Destination.CENTROID);
    private static final Map<String, Integer> SHIFTS = Map.of("x2", 1, "x4", 2, "x8", 3, "d2", -1, "d4", -2, "d8", -3);
    private static final Pattern SEMANTIC = Pattern.compile("([a-z]+)(\\d{0,2})");

    private Opcode opcode;
    private int control;
    private int flags;
    private int shift;
    private Declaration declaration = Declaration.PLAIN;
    private boolean declares;

    private Mnemonic(Opcode opcode, int control) {
        this.opcode = opcode;
        this.control = control;
    }

    /** Reads a word in lower case that stands at {@code position}. */
    static Mnemonic parse(String word, int position, Profile profile) {
        String[] parts = word.split("_", -1);
        Opcode opcode = OPCODES.get(parts[0]);
        if (opcode == null) {
            throw new ShaderFault(position, "there is no instruction " + Scanner.quote(parts[0]));
        }
        int control =
                switch (parts[0]) {
                    case "texldp" -> Instruction.PROJECT;
                    case "texldb" -> Instruction.BIAS;
                    default -> 0;
                };
        Mnemonic mnemonic = new Mnemonic(opcode, control);
        int suffixPosition = position + parts[0].length();
        for (int i = 1; i < parts.length; i++) {
            if (!mnemonic.addSuffix(parts[i])) {
                throw new ShaderFault(
                        suffixPosition, parts[0] + " cannot take the suffix " + Scanner.quote("_" + parts[i]));
            }
            suffixPosition += parts[i].length() + 1;
        }
        if (mnemonic.opcode.compares() && mnemonic.control == 0) {
            throw new ShaderFault(position, parts[0] + " needs one of the suffixes _gt, _lt, _ge, _le, _eq and _ne");
        }
        mnemonic.opcode.requireIn(profile, position);
        return mnemonic;
    }

    private static Map<String, Opcode> opcodes() {
        Map<String, Opcode> opcodes = new HashMap<>();
        for (Opcode opcode : Opcode.values()) {
            opcodes.put(opcode.name().toLowerCase(Locale.ROOT), opcode);
        }
        opcodes.remove("comment");
        opcodes.putAll(
                Map.of("texld", Opcode.TEX, "texldp", Opcode.TEX, "texldb", Opcode.TEX, "texcrd", Opcode.TEXCOORD));
        return Map.copyOf(opcodes);
    }

    private boolean addSuffix(String suffix) {
        if (opcode.hasDestination() && FLAGS.containsKey(suffix)) {
            flags |= FLAGS.get(suffix);
            return true;
        }
        if (opcode.hasDestination() && shift == 0 && SHIFTS.containsKey(suffix)) {
            shift = SHIFTS.get(suffix);
            return true;
        }
        return opcode == Opcode.DCL ? addDeclaration(suffix) : addComparison(suffix);
    }

    private boolean addComparison(String suffix) {
        Opcode comparing =
                switch (opcode) {
                    case IF -> Opcode.IFC;
                    case BREAK -> Opcode.BREAKC;
                    default -> opcode;
                };
        for (Comparison comparison : Comparison.values()) {
            if (comparing.compares() && control == 0 && comparison.suffix().equals(suffix)) {
                opcode = comparing;
                control = comparison.code();
                return true;
            }
        }
        return false;
    }

    private boolean addDeclaration(String suffix) {
        if (declares) {
            return false;
        }
        declares = true;
        int textureType = Declaration.TEXTURE_TYPES.indexOf(suffix.equals("3d") ? "volume" : suffix);
        if (textureType >= 0) {
            declaration = new Declaration(0, 0, textureType);
            return true;
        }
        Matcher semantic = SEMANTIC.matcher(suffix);
        if (!semantic.matches()) {
            return false;
        }
        int usage = Declaration.USAGES.indexOf(semantic.group(1));
        int index = semantic.group(2).isEmpty() ? 0 : Integer.parseInt(semantic.group(2));
        declaration = new Declaration(usage, index, 0);
        return usage >= 0 && index <= Declaration.MAX_USAGE_INDEX;
    }

    Opcode opcode() {
        return opcode;
    }

    int control() {
        return control;
    }

    int flags() {
        return flags;
    }

    int shift() {
        return shift;
    }

    Declaration declaration() {
        return declaration;
    }

    /** Returns whether a {@code dcl} names a semantic or a texture type. */
    boolean declares() {
        return declares;
    }
}
