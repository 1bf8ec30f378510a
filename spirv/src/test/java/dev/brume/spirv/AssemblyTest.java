package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import dev.brume.spirv.bytecode.Opcode;
import dev.brume.spirv.bytecode.Profile;
import dev.brume.spirv.bytecode.Program;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Assembly text. Expected tokens are worked out from the token formats of Microsoft's driver documentation. */
class AssemblyTest {
    private static final String SAMPLE = """
            // Fog by height, für Wasser
            vs_1_1
            dcl_position v0
            def c4, 0.5, -1e1, 2.f, 0x7f800000 ; one more comment
            m4x4 oPos, v0, c0
            /* the factor
               itself */ mul oFog, v0.y, c4.x
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_1_1 dcl_texcoord1 v2                 | fffe0101 0000001f 80010005 900f0002
            vs.1.1 mov oPos, -c[a0.x + 3].wzyx      | fffe0101 00000001 c00f0000 a11b2003
            vs_1_1 mov oFog, r0.y                   | fffe0101 00000001 c00f0001 80550000
            vs_1_1 mov oT1.xy, c2                   | fffe0101 00000001 e0030001 a0e40002
            vs_2_0 mov oD1, c5[a0.y]                | fffe0200 03000001 d00f0001 a0e42005 b0550000
            vs_2_0 loop aL, i1 endloop              | fffe0200 0200001b f0e40800 f0e40001 0000001d
            vs_2_0 defb b2, true                    | fffe0200 0200002f e00f0802 00000001
            vs_2_0 defi i0, 3, -1, 2, 0             | fffe0200 05000030 f00f0000 00000003 ffffffff 00000002 00000000
            vs_2_x setp_le p0.x, r0, r1             | fffe0201 0306005e b0011000 80e40000 80e40001
            vs_3_0 (!p0.x) add r0, r1_abs, -r2_abs  | fffe0300 14000002 800f0000 bd001000 8be40001 8ce40002
            vs_3_0 call l1 ret label l1 ret         | fffe0300 01000019 a0e41001 0000001c 0100001e a0e41001 0000001c
            ps_1_1 tex t1                           | ffff0101 00000042 b00f0001
            ps_1_1 def c0, 1, -2, .5, 0             | ffff0101 00000051 a00f0000 3f800000 c0000000 3f000000 00000000
            ps_1_1 mul_x2_sat r0.rgb, 1-v0, t0_bx2  | ffff0101 00000005 81170000 96e40000 b4e40000
            ps_1_3 mov r0, c0 +mov_d2 r0.a, v1.b    | ffff0103 00000001 800f0000 a0e40000 40000001 8f080000 90aa0001
            ps_1_4 texld r1, t0_dw.xyw phase        | ffff0104 00000042 800f0001 baf40000 0000fffd
            ps_2_0 dcl_cube s3                      | ffff0200 0200001f 98000000 a00f0803
            ps_2_0 dcl_pp_centroid t1.xy            | ffff0200 0200001f 80000000 b0630001
            ps_2_0 dcl_2d s0 texldp r0, r1, s0      | ffff0200 0200001f 90000000 a00f0800 03010042 800f0000 80e40001 a0e40800
            ps_2_0 mov oDepth, r0.z                 | ffff0200 02000001 900f0800 80aa0000
            ps_3_0 dcl vFace                        | ffff0300 0200001f 80000000 900f1001
            ps_3_0 if_gt r0.x, c1.w endif           | ffff0300 02010029 80000000 a0ff0001 0000002b
            """)
    void textGivesTheDocumentedTokens(String text, String expected) {
        int[] tokens = Arrays.stream((expected + " 0000ffff").split(" "))
                .mapToInt(HexFormat::fromHexDigits)
                .toArray();
        assertArrayEquals(tokens, Shaders.assemble(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vs_2_0 mov r0, c[10]                     | vs_2_0 mov r0, c10
            vs_2_0 mov r0, c8[ 3 + a0.w + 5 - 1 ]    | vs_2_0 mov r0, c15[a0.w]
            vs_2_0 mov r0, c[(a0.x + 1) + 3 * (5 - 1)] | vs_2_0 mov r0, c13[a0.x]
            vs.1.1 m3x2 r0.xy, v0, v3                | vs_1_1 dcl_position v0 dcl_normal v3 dcl_psize v4 m3x2 r0.xy, v0, v3
            vs_2_0 mov r0.rga, r1.bg                 | vs_2_0 mov r0.xyw, r1.zyyy
            vs_3_0 mov r0, c1[a0.x]_abs.y            | vs_3_0 mov r0, c1_abs[a0.x].y
            vs_3_0 rep i0 break !p0.y endrep         | vs_3_0 rep i0 breakp !p0.y endrep
            vs_2_0 dcl_normal0 v1                    | vs_2_0 dcl_normal v1
            ps_1_1 0: mov r0, v0 12: + mov r0.a, c0  | ps_1_1 mov r0, v0 +mov r0.a, c0
            vs_2_0 0x0000003C: defb b0, 1 0x00000048: nop | vs_2_0 defb b0, true nop
            ps_2_a nop                               | ps_2_x nop
            ps.1.4 texcrd r0.rg, t0_da.rga           | ps_1_4 texcrd r0.xy, t0_dw.xyw
            ps_1_1 mov_sat_x2 r0, 1 - r1.a           | ps_1_1 mov_x2_sat r0, 1-r1.w
            ps_1_1 mov r0, r1.a_bias                 | ps_1_1 mov r0, r1_bias.a
            ps_2_0 def c0, 1.#INF, -1.#INF00, -0, 1e+010 | ps_2_0 def c0, 0x7f800000, 0xff800000, 0x80000000, 1e10
            ps_2_0 def c0, 1.#QNAN, -1.#IND, 0, 0    | ps_2_0 def c0, 0x7fc00000, 0xffc00000, 0, 0
            ps_2_0 def c0, inf, -inf, nan, -nan(ind) | ps_2_0 def c0, 0x7f800000, 0xff800000, 0x7fc00000, 0xffc00000
            ps_2_0 def c0, +1.0f, - 2., 25E-2, 3     | ps_2_0 def c0, 1, -2, 0.25, 3.0
            """)
    void otherSpellingsGiveTheSameTokens(String spelling, String plain) {
        assertArrayEquals(Shaders.assemble(plain), Shaders.assemble(spelling));
    }

    @ParameterizedTest
    @CsvSource({
        "0, position",
        "1, blendweight",
        "2, blendindices",
        "3, normal",
        "4, psize",
        "5, color0",
        "6, color1",
        "7, texcoord0",
        "14, texcoord7",
        "15, position1"
    })
    void aDirect3d8InputHasTheMeaningOfItsNumber(int register, String semantic) {
        int[] expected = Shaders.assemble("vs_1_1 dcl_%s v%2$d mov oPos, v%2$d".formatted(semantic, register));
        assertArrayEquals(expected, Shaders.assemble("vs.1.1 mov oPos, v" + register));
        ByteBuffer bytecode = ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN);
        bytecode.asIntBuffer().put(new int[] {0xFFFE0101, 1, 0xC00F0000, 0x90E40000 | register, 0xFFFF});
        assertArrayEquals(expected, Shaders.read(bytecode.array()));
    }

    @Test
    void lineEndsSpacingAndLetterCaseDoNotMatter() {
        int[] expected = Shaders.assemble(SAMPLE);
        assertArrayEquals(expected, Shaders.assemble(SAMPLE.replace("\n", "\r\n")));
        assertArrayEquals(expected, Shaders.assemble(SAMPLE.replace('\n', '\r')));
        assertArrayEquals(expected, Shaders.assemble(SAMPLE.replace(' ', '\t')));
        assertArrayEquals(expected, Shaders.assemble(SAMPLE.replace(' ', '\u00A0')));
        assertArrayEquals(expected, Shaders.assemble(SAMPLE.toUpperCase(Locale.ROOT)));
        assertArrayEquals(expected, Shaders.assemble("\uFEFF" + SAMPLE + "\0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aFileReadsTheSameInAnyEncodingWithOrWithoutAMark(String name, @TempDir Path folder) throws IOException {
        Charset charset = Charset.forName(name);
        for (String mark : new String[] {"", name.startsWith("UTF") ? "\uFEFF" : ""}) {
            Path file = Files.write(folder.resolve("water.vsh"), (mark + SAMPLE).getBytes(charset));
            assertArrayEquals(Shaders.assemble(SAMPLE), Shaders.read(file));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float4 main() : COLOR             | line 1, column 1  | HLSL
            vs_3_sw                           | line 1, column 1  | vs_3_sw is not implemented
            vs_1_1~  move r0, c0              | line 2, column 3  | no instruction 'move'
            vs_1_1~mov_sta r0, c0             | line 2, column 4  | '_sta'
            vs_1_1~~add r0, c0~mov r1, r0     | line 3, column 1  | add takes 3 operands
            vs_1_1~mov r0, c0, c1             | line 2, column 11 | mov takes 2 operands
            vs_1_1~mov r0, q1                 | line 2, column 9  | no register 'q1'
            vs_1_1~mov r12, c0                | line 2, column 5  | the last of its kind is r11
            vs_1_1~mov r0.yx, c0              | line 2, column 8  | write mask
            vs_1_1~mov r0, c0.xq              | line 2, column 12 | 'xq'
            vs_1_1~mov r0, c[a0.y]            | line 2, column 11 | a0.x
            vs_1_1~mov r0, c[a0.x - 1]        | line 2, column 10 | add up to -1
            vs_2_0~mov r0, v3                 | line 2, column 9  | v3 is not declared
            vs_1_1 dcl_color v0~mov r0, v3    | line 2, column 9  | v3 is not declared
            vs_1_1~mov r0, v16                | line 2, column 9  | the last of its kind is v15
            vs_1_1~mov r0, c[2 * a0.x]        | line 2, column 15 | expected a number
            vs_1_1~mov r0, c[(a0.x + 1) * 2]  | line 2, column 22 | expected ']'
            vs_1_1~mov r0, c[9 - (1 + a0.x)]  | line 2, column 20 | expected a number
            vs_1_1~mov r0, c[CV_ONE]          | line 2, column 11 | 'CV_ONE', nor a macro
            vs_1_1~mov r0, V_POSITION         | line 2, column 9  | 'V_POSITION', nor a macro
            vs_1_1~pow r0, c0.x, c0.y         | line 2, column 1  | vs_1_1 has no pow
            vs_1_1~dcl v0                     | line 2, column 1  | needs a semantic
            vs_1_1~def c0, 1, 2, 3, four      | line 2, column 18 | expected a number, but found 'four'
            vs_1_1~def c0, 0,5, 1,5, 2,5, 3,5 | line 2, column 17 | def takes 5 operands
            vs_1_1 /* open                    | line 1, column 8  | never closed
            vs_2_0~defi i0, 1.5, 0, 0, 0      | line 2, column 10 | whole number
            ps_2_0~dcl s0                     | line 2, column 1  | dcl_2d
            ps_1_1~mov r0, 1-r1_bias          | line 2, column 9  | no source modifier
            ps_3_0~setp p0, r0, r1            | line 2, column 1  | _gt
            """)
    void anErrorNamesLineColumnAndReason(String text, String place, String reason) {
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            String message = assertThrows(D3DException.class, () -> Shaders.assemble(text.replace("~", lineEnd)))
                    .getMessage();
            assertTrue(message.contains(place + ":") && message.contains(reason), message);
        }
    }

    @ParameterizedTest
    @EnumSource(Profile.class)
    void assemblingADisassemblyGivesTheSameTokens(Profile profile) {
        Set<Opcode> missing = EnumSet.allOf(Opcode.class);
        missing.removeIf(opcode -> !opcode.existsIn(profile));
        for (int seed = 0; seed < 6; seed++) {
            int[] tokens = RandomShaders.generate(profile, seed);
            String text = Shaders.disassemble(tokens);
            assertArrayEquals(tokens, Shaders.assemble(text), text);
            Program.read(tokens).instructions().forEach(instruction -> missing.remove(instruction.opcode()));
        }
        assertEquals(Set.of(), missing, "instructions that the property never met");
    }

    @Test
    void damagedTextIsAssembledOrRefusedWithItsPlace() {
        String whole = Shaders.disassemble(RandomShaders.generate(Profile.VS_3_0, 1));
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 1000; i++) {
            StringBuilder text = new StringBuilder(whole);
            int at = random.nextInt(whole.length() - 3);
            text.replace(at, at + random.nextInt(3), Character.toString(' ' + random.nextInt(95)));
            try {
                Program.read(Shaders.assemble(text.toString()));
            } catch (D3DException e) {
                assertTrue(e.getMessage().contains(", column "), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 500, "only " + refused + " were refused");
    }
}
