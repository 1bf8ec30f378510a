package dev.brume.spirv.assembly;

import dev.brume.spirv.bytecode.Decoder;
import dev.brume.spirv.bytecode.Direct3D8;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.ShaderFault;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises what else is found in shader files: a C header of bytecode is read, and source code is named. Stateless. */
public final class ForeignText {
    /** What to do with an effect, whether it is source or compiled. */
    public static final String EFFECT = "this is an effect, which Brume does not run; compile each of its shaders, as"
            + " with \"fxc /T vs_2_0 /E NAME /Fo\", or copy out its asm blocks, and set its states on the device";

    private static final String HLSL = "this is HLSL source, which Brume does not compile; compile it, as with"
            + " \"fxc /T vs_2_0 /E NAME /Fo\", and load the bytecode";
    private static final String GLSL = "this is GLSL source, which is for OpenGL; give Direct3D 9 assembly or bytecode";

    private static final Pattern EFFECT_WORD = Pattern.compile("(?i)technique(?:9|10|11)?|asm");
    private static final Pattern GLSL_WORD = Pattern.compile("gl_\\w++|[ib]?vec[234]|mat[34]");
    private static final Pattern HLSL_WORD = Pattern.compile(
            "(?:float|half)[1-4](?:x[1-4])?|sampler(?:[123]D|CUBE)?|tex(?:[123]D|CUBE)|cbuffer|POSITION0?|COLOR0?");
    private static final Pattern ELEMENT =
            Pattern.compile("(?i)-?(?:0x\\p{XDigit}{1,8}|0[0-7]{0,11}|[1-9]\\d{0,9})[ul]{0,2}(?![\\w.])");

    private ForeignText() {}

    /**
     * Returns the bytecode of a C header such as {@code fxc /Fh} writes.
     *
     * @param notAssembly why the text could not be read as assembly, which is thrown if it is nothing else either
     */
    static int[] read(String text, ShaderFault notAssembly) {
        // In C, a semicolon starts no comment.
        int[] tokens = onlyArray(new Scanner(text.replace(';', ' ')));
        if (tokens != null) {
            return tokens;
        }
        ShaderFault source = sourceCode(new Scanner(text));
        throw source == null ? notAssembly : source;
    }

    private static @Nullable ShaderFault sourceCode(Scanner scanner) {
        String language = null;
        int start = hasCode(scanner) ? scanner.position() : 0;
        if (!hasCode(scanner) || scanner.comesNext(Assembler.VERSION)) {
            return null;
        }
        while (hasCode(scanner)) {
            String word = scanner.word();
            if (EFFECT_WORD.matcher(word).matches()) {
                return new ShaderFault(start, EFFECT);
            } else if (GLSL_WORD.matcher(word).matches()) {
                language = GLSL;
            } else if (language == null && HLSL_WORD.matcher(word).matches()) {
                language = HLSL;
            }
        }
        return language == null ? null : new ShaderFault(start, language);
    }

    private static int @Nullable [] onlyArray(Scanner scanner) {
        int[] found = null;
        while (hasCode(scanner)) {
            int position = scanner.position();
            int[] tokens = scanner.word().equals("{") ? bytecode(elements(scanner)) : null;
            if (tokens != null && found != null) {
                throw new ShaderFault(position, "this C header holds a second shader; put each array in its own file");
            }
            found = tokens == null ? found : checked(tokens, position);
        }
        return found;
    }

    private static int[] elements(Scanner scanner) {
        IntStream.Builder values = IntStream.builder();
        while (hasCode(scanner)) {
            String number = scanner.match(ELEMENT);
            if (number == null) {
                break;
            }
            values.add((int)
                    (number.startsWith("-") ? -Condition.integer(number.substring(1)) : Condition.integer(number)));
            if (hasCode(scanner)) {
                scanner.accept(",");
            }
        }
        return values.build().toArray();
    }

    /** Returns the tokens of an array of DWORDs or of bytes, or null if it does not start as a shader does. */
    private static int @Nullable [] bytecode(int[] values) {
        if (values.length > 0 && Decoder.startsBytecode(values[0])) {
            return values;
        }
        int[] tokens = new int[values.length / Integer.BYTES];
        for (int i = 0; i < tokens.length * Integer.BYTES; i++) {
            if (values[i] < Byte.MIN_VALUE || values[i] > 0xFF) {
                return null;
            }
            tokens[i / Integer.BYTES] |= (values[i] & 0xFF) << i % Integer.BYTES * Byte.SIZE;
        }
        return tokens.length > 0 && Decoder.startsBytecode(tokens[0]) ? tokens : null;
    }

    private static int[] checked(int[] array, int position) {
        try {
            int[] tokens = Direct3D8.declareInputs(array);
            return Arrays.copyOf(tokens, Program.read(tokens).end() + 1);
        } catch (ShaderFault fault) {
            throw new ShaderFault(position, "in this array of bytecode, " + fault.inBytecode());
        }
    }

    /** Passes over directives, and returns whether anything follows. A comment that is never closed ends the text. */
    private static boolean hasCode(Scanner scanner) {
        try {
            while (scanner.accept("#")) {
                scanner.restOfLine();
            }
            return !scanner.atEnd();
        } catch (ShaderFault unclosedComment) {
            return false;
        }
    }
}
