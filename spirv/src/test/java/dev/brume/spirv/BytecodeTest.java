package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.spirv.bytecode.Limits;
import dev.brume.spirv.bytecode.Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the decoder and the checker refuse, and what they let through. */
class BytecodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fffe0400 0000ffff                            | 0 | not the version token
            43425844 0000ffff                            | 0 | Direct3D 10
            fffe0101 00000031 0000ffff                   | 1 | 0x00000031 is not an instruction
            fffe0101 00000001 800f0000 0000ffff          | 3 | expected an operand of mov
            fffe0101 0005fffe 00000000 0000ffff          | 4 | cut short before the comment's end
            fffe0101 00000042 800f0000 0000ffff          | 1 | vs_1_1 has no texld
            fffe0200 03000001 800f0000 a0e40000 0000ffff | 1 | states a length of 3
            fffe0200 02000001 800f0000 aee40000 0000ffff | 3 | no source modifier 14
            ffff0300 02000001 800f0000 a0e400e0 0000ffff | 3 | no register c224
            ffff0300 02000001 800f0000 b0e40800 0000ffff | 3 | c2048
            fffe0200 02000001 80000000 a0e40000 0000ffff | 2 | write mask is empty
            fffe0200 02000001 c00f0003 a0e40000 0000ffff | 2 | the last of its kind is oPts
            fffe0300 02070029 80000000 80000000 0000ffff | 1 | no comparison 7
            ffff0200 0200001f b8000000 a00f0800 0000ffff | 1 | no texture type 7
            """)
    void malformedBytecodeIsRefusedWithOffsetAndReason(String words, int token, String reason) {
        assertRefused("token " + token + " (byte offset " + token * 4 + "): ", () -> Shaders.disassemble(hex(words)));
        assertRefused(reason, () -> Shaders.disassemble(hex(words)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_2_0 m4x4 r0, r1, c8189                             | no register c8192
            vs_2_0 mov c0, r0                                     | mov cannot take c0
            vs_2_0 mov r0, oPos                                   | mov cannot take oPos
            vs_2_0 mov a0.x, r0                                   | mov cannot take a0
            vs_2_0 mov r0, r1[a0.x]                               | cannot address r1
            vs_2_0 mov r0, r1_bias                                | modifier of r1_bias
            vs_2_0 mov_x2 r0, r1                                  | only ps_1_x can scale
            vs_2_0 mov r0, r1 +mov r2, r1                         | only ps_1_x can co-issue
            vs_2_0 dcl_color v0 dcl_normal v0                     | v0 is declared twice
            vs_2_0 def i0, 0, 0, 0, 0                             | def defines a c# register
            vs_2_0 if b0                                          | if is not closed
            vs_2_0 if b0 else else endif                          | else has no if
            vs_2_0 rep i0 if b0 endrep endif                      | endrep has no rep
            vs_2_0 if b0 ret endif                                | if is not closed
            vs_2_0 call l0                                        | no label l0
            vs_2_0 ret mov r0, r1                                 | only a label or the end
            vs_2_0 label l0 ret                                   | must follow the ret
            vs_2_0 ret label l0 nop                               | has no ret
            vs_2_0 ret label l0 ret label l0 ret                  | defined twice
            vs_2_0 ret label l0 call l1 ret label l1 call l0 ret  | recursive
            vs_3_0 rep i0 call l0 endrep ret label l0 break ret   | break is outside
            vs_3_0 mov o1, r0                                     | o1 is not declared
            vs_3_0 dcl_color o0 dcl_color o1                      | two outputs are declared as color
            vs_3_0 (p0) rep i0 endrep                             | cannot be predicated
            ps_1_1 +mov r0.a, v0                                  | exactly two
            ps_1_1 mov r0, v0 +mov r0.a, v0 +mov r1.a, v0         | exactly two
            ps_1_1 tex t0 texm3x2tex t2, t0                       | must directly follow 1 texm3x2pad
            ps_1_1 texm3x3pad t0, t0 texm3x3tex t1, t0            | must directly follow 2 texm3x3pad
            ps_1_4 phase phase                                    | at most one phase
            ps_1_4 texdepth r0                                    | takes r5
            ps_2_0 texld r0, r0, s0                               | s0 is not declared
            ps_3_0 dcl_position v0                                | vPos
            """)
    void aShaderWithoutAMeaningIsRefused(String text, String reason) {
        assertRefused(reason, () -> Shaders.assemble(text));
    }

    @Test
    void bytecodeCutAnywhereIsRefusedAtTheCut() {
        int[] whole = RandomShaders.generate(Profile.PS_3_0, 7);
        for (int length = 0; length < whole.length; length++) {
            int[] cut = Arrays.copyOf(whole, length);
            assertRefused("token " + length + " ", () -> Shaders.disassemble(cut));
        }
    }

    @Test
    void commentsSurviveAndWhatFollowsTheEndIsIgnored() {
        String shader = "ffff0200 0002fffe 42415443 0000ffff 02000001 800f0800 a0e40000 0000ffff";
        assertArrayEquals(hex(shader), Shaders.assemble(Shaders.disassemble(hex(shader + " deadbeef"))));
    }

    @Test
    void aShaderMayExceedItsProfilesInstructionSlots() {
        assertEquals(2 + 3 * 500, Shaders.assemble("ps_1_1" + " mov r0, v0".repeat(500)).length);
    }

    @Test
    void sizeAndNestingAreLimited() {
        int[] nops = new int[Limits.INSTRUCTIONS + 2];
        nops[0] = Profile.VS_3_0.token();
        assertRefused("more than 40000 instructions", () -> Shaders.disassemble(nops));
        assertRefused("more than 40000 instructions", () -> Shaders.assemble("vs_3_0" + " nop".repeat(40_001)));
        assertRefused("more than 64 terms", () -> Shaders.assemble("vs_3_0 mov r0, c[" + "1+".repeat(64) + "1]"));
        assertRefused("blocks nest more than 64", () -> Shaders.assemble("vs_3_0" + " if b0".repeat(65)));
        assertRefused("loops nest more than 4", () -> Shaders.assemble(chain(5, "rep i0 call l%1$d endrep")));
        assertRefused("calls nest more than 16", () -> Shaders.assemble(chain(2000, "call l%1$d")));
        assertRefused("calls expand", () -> Shaders.assemble(chain(16, "call l%1$d call l%1$d call l%1$d")));
        assertEquals(Profile.VS_3_0.token(), Shaders.assemble(chain(4, "rep i0 call l%1$d endrep"))[0]);

        int[] comments = new int[Limits.TOKENS + 0x8000];
        Arrays.fill(comments, 0x7FFFFFFE);
        comments[0] = Profile.VS_3_0.token();
        assertRefused("longer than 1048576 tokens", () -> Shaders.disassemble(comments));
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void damagedBytecodeIsRefusedOrStillAShader(Profile profile) {
        int[] whole = RandomShaders.generate(profile, 3);
        Random random = new Random(profile.token());
        for (int i = 0; i < 200; i++) {
            int[] tokens = whole.clone();
            tokens[random.nextInt(tokens.length)] ^= 1 << random.nextInt(32);
            String text;
            try {
                text = Shaders.disassemble(tokens);
            } catch (D3DException e) {
                assertTrue(e.getMessage().contains("byte offset"), e.getMessage());
                continue;
            }
            assertEquals(text, Shaders.disassemble(Shaders.assemble(text)));
        }
    }

    @Test
    void aFileOfBytecodeIsReadAsLittleEndianTokens(@TempDir Path folder) throws IOException {
        int[] tokens = Shaders.assemble("ps_1_1 mov r0, v0");
        ByteBuffer bytes = ByteBuffer.allocate(tokens.length * 4 + 1).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(tokens);
        assertArrayEquals(tokens, Shaders.read(Files.write(folder.resolve("whole.pso"), bytes.array())));
        Path cut = Files.write(folder.resolve("cut.pso"), Arrays.copyOf(bytes.array(), 10));
        assertRefused("cut.pso: token 2 (byte offset 8)", () -> Shaders.read(cut));
    }

    /** Returns a shader whose main program and subroutines each have this body, given the next one's label. */
    private static String chain(int length, String body) {
        StringBuilder text = new StringBuilder("vs_3_0 ");
        for (int label = 0; label < length; label++) {
            text.append((body + " ret label l%1$d ").formatted(label));
        }
        return text + "ret";
    }

    private static int[] hex(String words) {
        return Arrays.stream(words.split(" "))
                .mapToInt(HexFormat::fromHexDigits)
                .toArray();
    }

    private static void assertRefused(String part, Executable call) {
        String message = assertThrows(D3DException.class, call).getMessage();
        assertTrue(message.contains(part), message);
    }
}
