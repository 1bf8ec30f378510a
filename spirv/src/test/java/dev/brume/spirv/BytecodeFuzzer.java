package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.D3DException;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.ShaderInspector;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The fuzz target for bytecode: it is refused, or else it translates and survives a trip through assembly text. */
public final class BytecodeFuzzer {
    private BytecodeFuzzer() {}

    /** Writes the seeds to the folder that is named. */
    public static void main(String[] arguments) throws IOException {
        for (Profile profile : Profile.values()) {
            int[] tokens = RandomShaders.generate(profile, 1);
            ByteBuffer bytes =
                    ByteBuffer.allocate(tokens.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asIntBuffer().put(tokens);
            Files.write(Path.of(arguments[0], profile.name()), bytes.array());
        }
    }

    /** Loads the classes, which would otherwise count against the first input's time. */
    public static void fuzzerInitialize() {
        checkAccepted(Shaders.assemble("ps_1_1 \n tex t0 \n mul r0, t0, v0"));
        checkAccepted(Shaders.assemble("vs_3_0 \n dcl_position o0 \n mov o0, c0"));
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        int[] tokens = new int[input.length / Integer.BYTES];
        ByteBuffer.wrap(input).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(tokens);
        try {
            ShaderInspector.inspect("fuzz", tokens);
        } catch (D3DException refusal) {
            return;
        }
        checkAccepted(tokens);
    }

    /** Nothing may refuse a shader that was accepted once. */
    static void checkAccepted(int[] tokens) {
        Shaders.translate(tokens);
        String text = Shaders.disassemble(tokens);
        assertEquals(text, Shaders.disassemble(Shaders.assemble(text)));
    }
}
