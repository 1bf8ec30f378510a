package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Checker;
import dev.brume.spirv.bytecode.Declaration;
import dev.brume.spirv.bytecode.Destination;
import dev.brume.spirv.bytecode.Direct3D8;
import dev.brume.spirv.bytecode.Encoder;
import dev.brume.spirv.bytecode.Instruction;
import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.RegisterType;
import dev.brume.spirv.bytecode.ShaderFault;
import dev.brume.spirv.bytecode.Source;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads assembly text into a program, has {@link Checker} judge it, and encodes it. Positions in the program are
 * character indexes, so the checker's faults point into the text as well. An instance serves one call.
 */
public final class Assembler {
    static final Pattern VERSION = Pattern.compile("(?i)[vp]s[._]\\d[._]\\w{1,2}(?!\\w)");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w{0,63}");
    private static final Pattern PREDICATE_AHEAD = Pattern.compile("(?=!|[pP]0)");
    private static final Pattern BLOCK_WORD = Pattern.compile("\\p{XDigit}{8}");

    /** The instruction numbers of {@code fxc /Ni} and the byte offsets of {@code fxc /No}, which mean nothing. */
    private static final Pattern MARGIN = Pattern.compile("(?:(?:0[xX]\\p{XDigit}{1,8}|\\d{1,9}):[ \\t]*+){1,2}");

    private final Scanner scanner;
    private final Profile profile;
    private final OperandParser operands;
    private int commentTokens;

    private Assembler(Scanner scanner, Profile profile) {
        this.scanner = scanner;
        this.profile = profile;
        this.operands = new OperandParser(scanner, profile);
    }

    /**
     * Returns the bytecode of a shader's text.
     *
     * @param definitions the caller's macros, each from {@link #definition}
     * @throws ShaderFault at the place in the sources of the first faulty character
     */
    public static int[] assemble(Sources sources, List<String> definitions, Includer includer) {
        String text = sources.main().text();
        if (text.length() > Limits.TEXT_LENGTH) {
            throw new ShaderFault(0, "the text is longer than " + Limits.TEXT_LENGTH + " characters");
        }
        Preprocessor preprocessor = new Preprocessor(sources, includer);
        Scanner scanner;
        try {
            scanner = new Scanner(preprocessor.run(definitions));
        } catch (ShaderFault fault) {
            return ForeignText.read(text, fault);
        }
        Profile profile = null;
        try {
            profile = version(scanner);
            Program program = Direct3D8.declareInputs(new Assembler(scanner, profile).program());
            Checker.check(program);
            return Encoder.encode(program);
        } catch (ShaderFault fault) {
            ShaderFault placed = new ShaderFault(preprocessor.sourceOf(fault.position()), fault.reason());
            if (profile == null) {
                return ForeignText.read(text, placed);
            }
            throw placed;
        }
    }

    /**
     * Returns a macro of the caller's as it would follow {@code #define}.
     *
     * @throws ShaderFault if it is not valid
     */
    public static String definition(String name, String value) {
        if (!Macro.parse(name).body().isEmpty()) {
            throw new ShaderFault(0, "more than a name is given; pass the value separately");
        }
        String definition = name + " " + value;
        new Macros().define(definition);
        return definition;
    }

    private static Profile version(Scanner scanner) {
        int position = scanner.position();
        String version = scanner.require(VERSION, "a version such as vs_1_1 or ps_2_0");
        // The HLSL compiler's targets 2_a and 2_b are both 2_x in bytecode.
        String name = version.replace('.', '_').replaceFirst("2_[ab1]$", "2_x");
        for (Profile profile : Profile.values()) {
            if (profile.toString().equals(name)) {
                return profile;
            }
        }
        throw new ShaderFault(position, version + " is not implemented; use " + Profile.CHOICES);
    }

    private Program program() {
        List<Instruction> instructions = new ArrayList<>();
        while (!scanner.atEnd()) {
            scanner.match(MARGIN);
            int position = scanner.position();
            if (instructions.size() == Limits.INSTRUCTIONS) {
                throw new ShaderFault(position, "the shader has more than " + Limits.INSTRUCTIONS + " instructions");
            }
            instructions.add(scanner.accept(Scanner.BLOCK_START) ? commentBlock(position) : instruction(position));
        }
        return new Program(profile, List.copyOf(instructions), scanner.position());
    }

    private Instruction commentBlock(int position) {
        List<Integer> words = new ArrayList<>();
        do {
            for (String word = scanner.wordInLine(); !word.isEmpty(); word = scanner.wordInLine()) {
                if (!BLOCK_WORD.matcher(word).matches()) {
                    throw new ShaderFault(
                            position,
                            "a comment block holds tokens of 8 hexadecimal digits, not " + Scanner.quote(word));
                }
                if (words.size() == Instruction.MAX_COMMENT_TOKENS || ++commentTokens > Limits.TOKENS) {
                    throw new ShaderFault(position, "the comment block is too long for bytecode");
                }
                words.add(HexFormat.fromHexDigits(word));
            }
        } while (scanner.acceptBlockContinuation());
        return Instruction.comment(position, List.copyOf(words));
    }

    private Instruction instruction(int position) {
        boolean coissued = scanner.accept("+");
        Source predicate = null;
        if (scanner.accept("(")) {
            predicate = operands.source();
            scanner.expect(")");
        }
        int wordPosition = scanner.position();
        Mnemonic mnemonic = Mnemonic.parse(scanner.require(WORD, "an instruction"), wordPosition, profile);
        Opcode opcode = mnemonic.opcode();
        if (opcode == Opcode.BREAK && scanner.match(PREDICATE_AHEAD) != null) {
            opcode = Opcode.BREAKP;
        }
        Destination destination = opcode.hasDestination() ? operands.destination(mnemonic) : null;
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < opcode.sourceCount(profile); i++) {
            if (i > 0 || destination != null) {
                comma(opcode, wordPosition);
            }
            sources.add(operands.source());
        }
        List<Integer> literals = new ArrayList<>();
        for (int i = 0; i < opcode.valueCount(); i++) {
            comma(opcode, wordPosition);
            literals.add(operands.value(opcode));
        }
        if (opcode == Opcode.DCL && destination != null) {
            literals.add(declaration(mnemonic, destination, wordPosition).token());
        }
        int end = scanner.position();
        if (scanner.accept(",")) {
            throw new ShaderFault(end, operandCount(opcode) + ", but more follow");
        }
        return new Instruction(
                position,
                opcode,
                mnemonic.control(),
                coissued,
                destination,
                predicate,
                List.copyOf(sources),
                List.copyOf(literals));
    }

    private void comma(Opcode opcode, int position) {
        if (!scanner.accept(",")) {
            String found = scanner.expected("',' and another").reason();
            throw new ShaderFault(position, operandCount(opcode) + ": " + found);
        }
    }

    private String operandCount(Opcode opcode) {
        int count = (opcode.hasDestination() ? 1 : 0) + opcode.sourceCount(profile) + opcode.valueCount();
        return "%s takes %d operand%s in %s".formatted(opcode.mnemonic(profile), count, count == 1 ? "" : "s", profile);
    }

    private Declaration declaration(Mnemonic mnemonic, Destination target, int position) {
        Declaration declaration = mnemonic.declaration();
        if (target.type() == RegisterType.SAMPLER) {
            if (!mnemonic.declares() || declaration.usage() != 0 || declaration.usageIndex() != 0) {
                throw new ShaderFault(position, "a sampler is declared with dcl_2d, dcl_cube or dcl_volume");
            }
        } else if (declaration.textureType() != 0) {
            throw new ShaderFault(position, "only a sampler has a texture type");
        } else if (!profile.pixel() && !mnemonic.declares()) {
            throw new ShaderFault(position, "a vertex shader's dcl needs a semantic, as in dcl_position");
        }
        return declaration;
    }
}
